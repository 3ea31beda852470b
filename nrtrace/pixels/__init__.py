"""Decoded pictures: full-reference metrics, artifact measures, and encoding."""
