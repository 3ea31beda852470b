"""The seam between readers and features: batches of whole pictures, and the record that describes a codec."""
