"""The XML dialects, their readers and writers, and the picture batches that every reader yields."""
