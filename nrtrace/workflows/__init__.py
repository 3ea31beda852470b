"""What each command does, from inputs to tables or files. These tie the other packages together, and print nothing."""
