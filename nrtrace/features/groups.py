"""The families of inputs. The members of one tell much the same, so they are weighed and chosen together."""

import re

from nrtrace.features.columns import ARTIFACT_NAMES, FORMAT_NAMES

OWN_GROUP = "own"  # of the user's own columns
_SCENE_PREFIX = re.compile(r"^(scene_(intra_|inter_|anchor_)?|own_)")
# A column is in the first group whose expression is found in its name.
_GROUPS = {
    "artifacts": f"^({'|'.join(ARTIFACT_NAMES)})$",
    "format": f"^({'|'.join(FORMAT_NAMES)}|overtime|missing_pct|n_mb|is_av1)$",
    "scaling": "upscale",
    "content": "^content_",
    "QP": "qp|q_idx|delta_q|q_matrix|segmentation|idle_power",
    "motion": "mv_",
    "bits": "bytes|bits",
    "residual": "zeros|nonzero|^level_|band_|density|energy|amplitude|laplace|error|coded|detail|ssim_loss|vif",
    "structure": "^(n_slices|n_ref_frames|ref_distance|i_slice_pct|b_share|intra_rate|age)$|^is_|hidden|shows_",
    "filters": "loop_filter|cdef|film_grain|superres|screen_content",
    "partitions": r"x\d|nx|xn|_\d+_(pct|share)|n_cu|cu_size|fineness|fine_pct",
    "modes": "intra|inter|skip|direct|pcm|_age$|activity",
}
GROUP_NAMES = [*_GROUPS, OWN_GROUP]


def measure_of(name: str) -> str:
    """What an input of the default model is made from: `qp_mean` for `scene_intra_qp_mean`."""
    return _SCENE_PREFIX.sub("", name)


def group_of(name: str) -> str:
    """The family of an input that nrtrace makes."""
    measure = measure_of(name)
    return next((group for group, found in _GROUPS.items() if re.search(found, measure)), OWN_GROUP)
