"""The methods of the four papers. docs/papers.md says where they depart from those."""
