"""From an input to its frame rows, by one plan: traces, videos, playlists, feeds, samples and split files."""
