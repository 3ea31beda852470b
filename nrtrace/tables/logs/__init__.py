"""The logs in which other tools leave their scores: a module for each tool, and what finds, names and joins them."""
