"""From picture batches to slice, frame and video rows."""
