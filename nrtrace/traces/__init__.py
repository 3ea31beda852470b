"""Opening inputs, the XML dialects, and the picture batches that every reader yields."""
