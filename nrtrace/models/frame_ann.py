"""Slanina's PSNR per frame: one network for intra pictures, and one that is also fed its references' PSNR."""

import numpy as np
import polars as pl

from nrtrace.arrays import Floats, Mask
from nrtrace.errors import NrtraceError
from nrtrace.features import references
from nrtrace.features.pooling import Pooling, video_slices
from nrtrace.models.design import codec_name, codec_of
from nrtrace.models.network import Network, matrix
from nrtrace.models.published import shares
from nrtrace.pictures.codec import ModelInputs

REFERENCE_INPUTS = [f"ref_psnr_{name}" for name in references.CLASS_NAMES]
DEFAULT_LISTS_NOTE = (
    "a JM trace has no reference lists, so frame-ann rebuilt the default ones from POC and decoding order"
)
_MOST_ROWS = 4000  # Levenberg-Marquardt's cost grows with the rows, and a few hundred weights need no more


def uses_default_lists(features: pl.DataFrame) -> bool:
    predicted = features.filter(pl.col("frame_type") != "I")
    return "default_references" in features.columns and bool(
        (predicted["references"].is_null() & predicted["default_references"].is_not_null()).any()
    )


def _class_shares(texts: pl.Series) -> pl.DataFrame:
    """Each inter class's share of the area, for a codec whose features do not have those classes."""
    area = np.zeros((len(texts), references.N_CLASSES))
    for row, text in zip(area, texts, strict=True):
        for reference in references.decode(text):
            row[reference.kind] += reference.share / 100
    return pl.DataFrame(area, [f"{name}_share" for name in references.CLASS_NAMES], orient="row")


def _inputs_of(rows: pl.DataFrame) -> ModelInputs:
    codec = codec_of(rows)
    if codec is None:
        raise NrtraceError(f"frame-ann does not know the codec {codec_name(rows)}")
    return codec.model_inputs


def frame_rows(features: pl.DataFrame, level: str, pooling: Pooling | None) -> pl.DataFrame:
    area_shares = _inputs_of(features).area_shares
    best_known = pl.coalesce("references", pl.col("^default_references$"))
    rows = features.select("video", "codec", "frame", "decode_index", "frame_type", best_known, *shares(*area_shares))
    if not set(references.CLASS_NAMES) <= set(area_shares):
        rows = rows.hstack(_class_shares(rows["references"]))
    predicted = rows.filter(pl.col("frame_type") != "I").group_by("video").agg(pl.col("references").is_null().all())
    if len(blind := predicted.filter("references")):
        raise NrtraceError(f"{blind['video'][0]}: frame-ann needs motion vectors; trace it at log level 3 or 4")
    return rows


def _reference_psnr(text: str | None, index: int, psnr: dict[int, float]) -> Floats:
    """Per inter class, the PSNR of its references' mean squared error (equation 3.30).

    An absent class takes them all.
    """
    error, area = np.zeros(references.N_CLASSES), np.zeros(references.N_CLASSES)
    for kind, distance, share in references.decode(text):
        if (known := psnr.get(index - distance)) is not None:
            error[kind] += share * 10 ** (-known / 10)
            area[kind] += share
    if not area.any():  # the references were lost, or came before the stream began
        return np.full(references.N_CLASSES, psnr.get(index - 1, np.nan))
    return -10 * np.log10(np.where(area > 0, error, error.sum()) / np.where(area > 0, area, area.sum()))


def _own_inputs(rows: pl.DataFrame) -> list[str]:
    return [name for name in rows.columns if name.endswith(("_share", "_52"))]


def fit(rows: pl.DataFrame, target: Floats, validating: Mask, rng: np.random.Generator) -> dict[str, Network]:
    """Trains on the true PSNR of the references."""
    from nrtrace.models.levenberg import fit_perceptron

    fed = np.empty((rows.height, references.N_CLASSES))
    indices, texts = rows["decode_index"].to_list(), rows["references"].to_list()
    intra = (rows["frame_type"] == "I").to_numpy()
    if intra.all() or not intra.any():
        raise NrtraceError("frame-ann needs both intra and predicted frames to train on")
    chosen = intra | (rng.random(rows.height) < _MOST_ROWS / rows.height)
    for span in video_slices(rows):
        psnr = dict(zip(indices[span], target[span].tolist(), strict=True))
        for row in np.flatnonzero(chosen[span]) + span.start:
            fed[row] = _reference_psnr(texts[row], indices[row], psnr)
    own = _own_inputs(rows)
    intra_inputs = [*(f"{name}_share" for name in _inputs_of(rows).intra_shares), "qp_over_52"]
    plans = {
        "intra": (matrix(rows, intra_inputs), intra_inputs, intra, ((5, "tanh"), (8, "sigmoid"))),
        "inter": (
            np.hstack([matrix(rows, own), fed]),
            own + REFERENCE_INPUTS,
            chosen & ~intra,
            ((17, "tanh"), (3, "sigmoid")),
        ),
    }
    return {
        name: fit_perceptron(values[used], target[used], inputs, hidden, validating[used], rng)
        for name, (values, inputs, used, hidden) in plans.items()
    }


def predict(networks: dict[str, Network], rows: pl.DataFrame) -> Floats:
    """Feeds back its own estimates, in decoding order."""
    estimates = networks["intra"].predict(rows)
    own = matrix(rows, networks["inter"].inputs[: -references.N_CLASSES])
    indices, texts, types = (rows[name].to_list() for name in ("decode_index", "references", "frame_type"))
    for span in video_slices(rows):
        psnr: dict[int, float] = {}
        for row in sorted(range(span.start, span.stop), key=indices.__getitem__):
            if types[row] != "I":
                fed = _reference_psnr(texts[row], indices[row], psnr)
                estimates[row] = networks["inter"](np.concatenate([own[row], fed])[None])[0]
            psnr[indices[row]] = float(estimates[row])
    return estimates
