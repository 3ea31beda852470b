"""The forms of the bundled models. Each is trained and tested without the columns that its inputs lack."""

from typing import NamedTuple

import polars as pl

from nrtrace.codecs import CODECS
from nrtrace.codecs.hevc.columns import BITSTREAM
from nrtrace.features.columns import CARRIED, CARRIED_RESIDUAL, RESIDUAL
from nrtrace.pictures.codec import Column


class Family(NamedTuple):
    codec: str
    lacks: list[str]
    method: str = "default"
    is_scaled: bool = False  # whether it estimates against a larger original

    def seen(self, features: pl.DataFrame) -> pl.DataFrame:
        return features.with_columns(pl.lit(None, pl.Float64).alias(name) for name in set(self.lacks))


def _names(*lists: list[Column]) -> list[str]:
    return [column.name for columns in lists for column in columns]


_COEFFICIENTS = [*_names(RESIDUAL, CARRIED_RESIDUAL), "bit_depth"]
_NOT_IN_JM_LEVEL_1 = [*_COEFFICIENTS, "mv_size_mean", "mv_log_size_mean", "mv_zero_pct", "ref_distance"]
_NOT_IN_JM_LEVEL_1 += ["inter_8x8_pct", "direct_pct"]
_NOT_IN_HM = [*_COEFFICIENTS, *_names(BITSTREAM), "bits_per_pixel"]
_NOT_IN_OLDER_TABLES = _names(CARRIED, CARRIED_RESIDUAL)

FAMILIES = {
    "avc-residual": Family("avc", []),
    "hevc-residual": Family("hevc", []),
    "avc-vectors": Family("avc", _COEFFICIENTS),
    "avc-plain": Family("avc", _NOT_IN_JM_LEVEL_1),
    "hevc-plain": Family("hevc", _NOT_IN_HM),
    "avc-residual-basic": Family("avc", _NOT_IN_OLDER_TABLES),
    "hevc-residual-basic": Family("hevc", _NOT_IN_OLDER_TABLES),
    "avc-plain-basic": Family("avc", [*_NOT_IN_JM_LEVEL_1, *_NOT_IN_OLDER_TABLES]),
    "hevc-plain-basic": Family("hevc", [*_NOT_IN_HM, *_NOT_IN_OLDER_TABLES]),
    **{f"{codec.name}-hybrid": Family(codec.name, [], "hybrid") for codec in CODECS},
    **{f"{codec.name}-scaled": Family(codec.name, [], "hybrid", is_scaled=True) for codec in CODECS},
}
