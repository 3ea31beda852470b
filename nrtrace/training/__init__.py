"""Fits networks to numbers, with Keras, scikit-learn or SciPy. Those are slow to load, and predicting needs none."""
