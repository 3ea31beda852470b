"""Slanina's PSNR per frame: one network for intra pictures, and one that is also fed its references' PSNR."""

import numpy as np
import polars as pl

from nrtrace.arrays import Floats, Mask
from nrtrace.errors import NrtraceError
from nrtrace.features import references
from nrtrace.features.pooling import Pooling
from nrtrace.features.table import FeatureTable, video_slices
from nrtrace.models.inputs import codec_of
from nrtrace.models.methods import Method, Training
from nrtrace.models.network import Member, matrix
from nrtrace.models.papers.slanina_intra import QP_INPUT, shares
from nrtrace.pictures.codec import ModelInputs

REFERENCE_INPUTS = [f"ref_psnr_{name}" for name in references.CLASS_NAMES]
_INTRA_LAYERS = ((5, "tanh"), (8, "sigmoid"))
_INTER_LAYERS = ((17, "tanh"), (3, "sigmoid"))
_VALIDATION = 0.15  # the share of the sources that decide when training stops
_MOST_ROWS = 4000  # Levenberg-Marquardt's cost grows with the rows, and a few hundred weights need no more


def _notes(features: FeatureTable) -> list[str]:
    if "default_references" not in features.columns:
        return []
    predicted = features.shown().rows.filter(pl.col("frame_type") != "I")
    is_rebuilt = predicted["references"].is_null() & predicted["default_references"].is_not_null()
    if not is_rebuilt.any():
        return []
    return ["a JM trace has no reference lists, so frame-ann rebuilt the default ones from POC and decoding order"]


def _class_shares(texts: pl.Series) -> pl.DataFrame:
    """Each inter class's share of the area, for a codec whose features do not have those classes."""
    area = np.zeros((len(texts), references.N_CLASSES))
    for row, text in zip(area, texts, strict=True):
        for reference in references.decode(text):
            row[reference.kind] += reference.share / 100
    return pl.DataFrame(area, [f"{name}_share" for name in references.CLASS_NAMES], orient="row")


def _inputs_of(features: FeatureTable) -> ModelInputs:
    codec = codec_of(features)
    if codec is None:
        raise NrtraceError(f"frame-ann does not know the codec {features.codec_name}")
    return codec.model_inputs


def _check_references(rows: pl.DataFrame) -> None:
    predicted = rows.filter(pl.col("frame_type") != "I")
    videos = predicted.group_by("video").agg(is_blind=pl.col("references").is_null().all())
    blind = videos.filter("is_blind")["video"]
    if len(blind):
        raise NrtraceError(f"{blind[0]}: frame-ann needs motion vectors; trace it at log level 3 or 4")


def _rows(features: FeatureTable, level: str, pooling: Pooling | None) -> pl.DataFrame:
    """Each frame's own inputs, and its references as text. The level is always `frame`, so nothing is pooled."""
    area_shares = _inputs_of(features).area_shares
    best_known = pl.coalesce("references", pl.col("^default_references$"))  # as a pattern, it may be absent
    rows = features.rows.select(
        "video", "codec", "frame", "decode_index", "frame_type", best_known, *shares(*area_shares)
    )
    if not set(references.CLASS_NAMES) <= set(area_shares):
        rows = rows.hstack(_class_shares(rows["references"]))
    _check_references(rows)
    return rows


def reference_psnr(text: str | None, decode_index: int, psnr: dict[int, float]) -> Floats:
    """Per inter class, the PSNR of its references' mean squared error (equation 3.30).

    `psnr` is by decode index. A class that the frame does not use takes the references of all classes.
    """
    error = np.zeros(references.N_CLASSES)
    area = np.zeros(references.N_CLASSES)
    for reference in references.decode(text):
        known = psnr.get(decode_index - reference.distance)
        if known is not None:
            error[reference.kind] += reference.share * 10 ** (-known / 10)
            area[reference.kind] += reference.share
    if not area.any():  # the references were lost, or came before the stream began
        return np.full(references.N_CLASSES, psnr.get(decode_index - 1, np.nan))
    is_used = area > 0
    mean_error = np.where(is_used, error, error.sum()) / np.where(is_used, area, area.sum())
    return -10 * np.log10(mean_error)


def _predict(networks: Member, rows: pl.DataFrame) -> Floats:
    """Feeds back its own estimates, in decoding order."""
    inter = networks["inter"]
    own_values = matrix(rows, inter.inputs[: -len(REFERENCE_INPUTS)])
    decode_indices = rows["decode_index"].to_list()
    texts = rows["references"].to_list()
    frame_types = rows["frame_type"].to_list()

    estimates = networks["intra"].predict(rows)  # those of predicted frames are replaced below
    for video in video_slices(rows):
        psnr: dict[int, float] = {}
        in_decoding_order = sorted(range(video.start, video.stop), key=lambda row: decode_indices[row])
        for row in in_decoding_order:
            if frame_types[row] != "I":
                fed_back = reference_psnr(texts[row], decode_indices[row], psnr)
                values = np.concatenate([own_values[row], fed_back])
                estimates[row] = inter(values[None])[0]
            psnr[decode_indices[row]] = float(estimates[row])
    return estimates


def _true_reference_psnr(rows: pl.DataFrame, target: Floats, wanted: Mask) -> Floats:
    """(wanted rows, inter classes): the PSNR of each frame's references, from their labels."""
    decode_indices = rows["decode_index"].to_list()
    texts = rows["references"].to_list()
    fed = np.full((rows.height, len(REFERENCE_INPUTS)), np.nan)
    for video in video_slices(rows):
        psnr = dict(zip(decode_indices[video], target[video].tolist(), strict=True))
        for row in video.start + np.flatnonzero(wanted[video]):
            fed[row] = reference_psnr(texts[row], decode_indices[row], psnr)
    return fed[wanted]


def _fit(data: Training) -> Member:
    """The intra network learns from every I frame, and the inter network from a sample of the others."""
    from nrtrace.training.levenberg import fit_perceptron

    rows, target, rng = data.rows, data.target, data.rng
    validating = data.validating(_VALIDATION)
    intra = (rows["frame_type"] == "I").to_numpy()
    if intra.all() or not intra.any():
        raise NrtraceError("frame-ann needs both intra and predicted frames to train on")
    sampled = rng.random(rows.height) < _MOST_ROWS / rows.height
    inter = sampled & ~intra

    inputs = [*(f"{name}_share" for name in _inputs_of(FeatureTable(rows)).intra_shares), QP_INPUT]
    values = matrix(rows, inputs)[intra]
    intra_network = fit_perceptron(values, target[intra], inputs, _INTRA_LAYERS, validating[intra], rng)

    own_inputs = [name for name in rows.columns if name.endswith("_share") or name == QP_INPUT]
    inputs = own_inputs + REFERENCE_INPUTS
    values = np.hstack([matrix(rows, own_inputs)[inter], _true_reference_psnr(rows, target, inter)])
    inter_network = fit_perceptron(values, target[inter], inputs, _INTER_LAYERS, validating[inter], rng)
    return {"intra": intra_network, "inter": inter_network}


METHODS = (
    Method(
        name="frame-ann",
        rows=_rows,
        fit=_fit,
        predict=_predict,
        roles=("intra", "inter"),
        is_slow=True,
        levels=("frame",),
        metric="psnr",
        needs=("codec", "decode_index", "frame_type", "qp_mean"),
        costly_columns=("references",),
        sees_hidden=True,
        fed_back=tuple(REFERENCE_INPUTS),
        notes=_notes,
        training_notes=_notes,
    ),
)
