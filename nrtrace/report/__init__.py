"""The HTML pages: self-contained, offline, and with every name escaped."""
