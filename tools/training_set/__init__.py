"""Derives, encodes and labels the clips that the default models are trained and tested on."""
