"""Folds, statistics, and the training that rests on them."""
