"""Trains the two networks of `frame-ann`."""

import numpy as np
import polars as pl

from nrtrace.arrays import Floats, Mask
from nrtrace.errors import NrtraceError
from nrtrace.features.pooling import video_slices
from nrtrace.models import frame_ann
from nrtrace.models.levenberg import fit_perceptron
from nrtrace.models.network import Member, matrix

# Slanina's hidden layers.
_INTRA_LAYERS = ((5, "tanh"), (8, "sigmoid"))
_INTER_LAYERS = ((17, "tanh"), (3, "sigmoid"))
_MOST_ROWS = 4000  # Levenberg-Marquardt's cost grows with the rows, and a few hundred weights need no more


def _true_reference_psnr(rows: pl.DataFrame, target: Floats, wanted: Mask) -> Floats:
    """(wanted rows, inter classes): the PSNR of each frame's references, from their labels."""
    decode_indices = rows["decode_index"].to_list()
    texts = rows["references"].to_list()
    fed = np.full((rows.height, len(frame_ann.REFERENCE_INPUTS)), np.nan)
    for video in video_slices(rows):
        psnr = dict(zip(decode_indices[video], target[video].tolist(), strict=True))
        for row in video.start + np.flatnonzero(wanted[video]):
            fed[row] = frame_ann.reference_psnr(texts[row], decode_indices[row], psnr)
    return fed[wanted]


def fit_networks(rows: pl.DataFrame, target: Floats, validating: Mask, rng: np.random.Generator) -> Member:
    """The intra network learns from every I frame, and the inter network from a sample of the others."""
    intra = (rows["frame_type"] == "I").to_numpy()
    if intra.all() or not intra.any():
        raise NrtraceError("frame-ann needs both intra and predicted frames to train on")
    sampled = rng.random(rows.height) < _MOST_ROWS / rows.height
    inter = sampled & ~intra

    inputs = frame_ann.intra_inputs(rows)
    values = matrix(rows, inputs)[intra]
    intra_network = fit_perceptron(values, target[intra], inputs, _INTRA_LAYERS, validating[intra], rng)

    own_inputs = frame_ann.own_inputs(rows)
    inputs = own_inputs + frame_ann.REFERENCE_INPUTS
    values = np.hstack([matrix(rows, own_inputs)[inter], _true_reference_psnr(rows, target, inter)])
    inter_network = fit_perceptron(values, target[inter], inputs, _INTER_LAYERS, validating[inter], rng)
    return {"intra": intra_network, "inter": inter_network}
