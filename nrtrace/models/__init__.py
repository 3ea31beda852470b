"""Estimators, their trainers, and model files. Only training imports TensorFlow and scikit-learn."""
