"""The HEVC frame columns that need other pictures: those about a frame's references."""

import numpy as np

from nrtrace.features import references
from nrtrace.pictures.batch import MISSING
from nrtrace.pictures.codec import Links, Measures, RecentPictures


def across_frames(video: RecentPictures) -> tuple[Measures, dict[str, Links]]:
    links, named_pocs = references.by_poc(video.uses["references"], video.pictures["idr_period"], video.pictures["poc"])
    frame_qp = video.rows["frame_qp"].tolist()
    reference_qps = []
    for areas in links:
        distinct = sorted({reference for _, reference in areas})
        reference_qps.append([frame_qp[reference] for reference in distinct])
    interlaced = video.pictures["interlaced"]
    columns = {
        "ref_distance": references.mean_distance(links, video.position),
        "interlaced": np.where(interlaced == MISSING, np.nan, interlaced),
        "n_ref_frames": np.array([len(pocs) for pocs in named_pocs], np.float64),
        "ref_qp_mean": np.array([sum(qps) / len(qps) if qps else np.nan for qps in reference_qps]),
        "ref_qp_max": np.array([max(qps, default=np.nan) for qps in reference_qps]),
    }
    return columns, {"references": links}
