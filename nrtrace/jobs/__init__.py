"""Many inputs: working on them in processes or on Dask, and resuming."""
