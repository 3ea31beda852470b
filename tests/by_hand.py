"""Traces, tables and models that are simple enough for their results to be worked out by hand."""

import json

import numpy as np
import polars as pl

VECTOR = '<MotionVector list="0"><RefPOC>0</RefPOC><X>0</X><Y>0</Y></MotionVector>'
UNIT_GAIN_SIZE = 128  # a traced coefficient is this over its transform's size times the orthonormal one
FRAME_MARGIN = 4
VIDEO_MARGIN = 1
TRAINED_QPS = [10, 40]


def _unit(x, size, body):
    return f'<CU X="{x}" Y="0" Size="{size}">{body}</CU>'


def _transform(x, size, amplitudes):
    if not amplitudes:
        return ""
    pairs = ";".join(f"{position},{amplitude * UNIT_GAIN_SIZE // size}" for position, amplitude in amplitudes.items())
    return f'<TU X="{x}" Y="0" Size="{size}"><Coeffs>{pairs}</Coeffs></TU>'


def intra(qp, amplitudes=None, x=0, size=32):
    """`amplitudes` are of an orthonormal transform, by position."""
    return _unit(x, size, f"<PredMode>INTRA</PredMode><QP>{qp}</QP>{_transform(x, size, amplitudes)}")


def inter(qp, amplitudes=None, x=0, size=32, partition="2Nx2N_P"):
    modes = f"<PredMode>INTER</PredMode><PredictionMode>{partition}</PredictionMode>"
    return _unit(x, size, f'{modes}<PU idx="0">{VECTOR}</PU><QP>{qp}</QP>{_transform(x, size, amplitudes)}')


def skipped(x=0, size=32):
    return _unit(x, size, f"<PredMode>SKIP</PredMode>{VECTOR}")


def hevc_slice(poc, kind, *units, qp=51, header=""):
    """It states its bytes, without which its coefficients would not be read."""
    header = f"<SliceType>SLICE_TYPE_{kind}</SliceType><Bytes>100</Bytes>{header}"
    return f'<Slice poc="{poc}" QP="{qp}">{header}{"".join(units)}</Slice>'


def hevc_trace(folder, *parts):
    path = folder / "trace.xml"
    path.write_text(f'<HEVCTrace version="1">{"".join(parts)}</HEVCTrace>')
    return path


def frame_table(scores, rate=25.0, **columns):
    """H.264 frame rows, of one I frame and then P frames, unless `columns` say otherwise."""
    count = len(scores)
    usual = {
        "video": "clip",
        "codec": "avc",
        "frame": range(count),
        "frame_type": ["I"] + ["P"] * (count - 1),
        "frame_rate": rate,
        "qp_mean": 30.0,
        "x": np.array(scores, float),
    }
    return pl.DataFrame(usual | columns)


def copying_model(folder, column="x", metric="score"):
    """The file of a model per frame whose estimate is its one input."""
    network = dict.fromkeys(["msc_reference", "limit", "logit", "bounds"]) | {
        "inputs": [column],
        "fill": [0],
        "center": [0],
        "scale": [1],
        "layers": [{"weights": [[1]], "bias": [0], "activation": "linear"}],
    }
    stored = {
        "format": "nrtrace-model",
        "format_version": 2,
        "name": "copy",
        "method": "default",
        "metric": metric,
        "codec": None,
        "level": "frame",
        "pooling": None,
        "intervals": {"frame": [-FRAME_MARGIN, FRAME_MARGIN], "video": [-VIDEO_MARGIN, VIDEO_MARGIN]},
        "ranges": {"qp": TRAINED_QPS},
        "held_out": {},
        "provenance": {},
        "features": [column],
        "members": [{"main": network}],
    }
    path = folder / f"{metric}.json"
    path.write_text(json.dumps(stored))
    return path
