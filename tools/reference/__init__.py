"""The parts of tools/write_reference.py. A page is a series of Markdown blocks."""
