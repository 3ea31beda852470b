"""Many inputs: finding them, working on them in processes or on Dask, and resuming."""
