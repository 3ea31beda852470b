"""Reading and writing feature and label tables, joining them, and the bundled data."""
