"""From video files to picture batches: demuxing, and feeding the native parsers."""
