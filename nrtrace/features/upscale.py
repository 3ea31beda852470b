"""The columns that say how far a video is scaled up before it is compared with its original."""

from __future__ import annotations

from nrtrace.errors import Unsuitable
from nrtrace.features.table import FeatureTable
from nrtrace.lazy import pl
from nrtrace.sizes import Size

UPSCALE = "log_upscale"
NEEDS_OWN_SIZE = "--reference-size needs the video's own size, which the input does not give"


def _shown_sides(rows: pl.DataFrame) -> list[pl.Expr]:
    """The width and the height, after cropping if the rows say."""
    crops = {"width": "crop_x", "height": "crop_y"}
    return [pl.col(side) - (pl.col(crop).fill_null(0) if crop in rows.columns else 0) for side, crop in crops.items()]


def sizes_in(rows: pl.DataFrame) -> set[Size]:
    if not {"width", "height"} <= set(rows.columns):
        return set()
    sides = rows.select(_shown_sides(rows)).drop_nulls().unique()
    return {Size(round(width), round(height)) for width, height in sides.rows()}


def with_reference(rows: pl.DataFrame, reference: Size | None) -> pl.DataFrame:
    """Feature rows against an original of that size. Without one, they keep any that they have."""
    if reference is None:
        return rows
    if not sizes_in(rows):
        raise Unsuitable(NEEDS_OWN_SIZE)
    width, height = _shown_sides(rows)
    doublings = (reference.area / (width * height)).log(2) / 2
    return rows.with_columns(
        doublings.clip(lower_bound=0).forward_fill().backward_fill().alias(UPSCALE),
        reference_width=pl.lit(reference.width, pl.Int64),
        reference_height=pl.lit(reference.height, pl.Int64),
    )


def scaled_up() -> pl.Expr:
    """For each row. Of a table that states no reference, it selects nothing."""
    return pl.col(f"^{UPSCALE}$") > 0


def is_scaled_up(features: FeatureTable) -> bool:
    return features.has(UPSCALE) and (features.rows[UPSCALE] > 0).any()
