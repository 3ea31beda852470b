"""What a video's row must say when only a sample of its GOPs has been read."""

import numpy as np
import polars as pl

from nrtrace.arrays import Floats
from nrtrace.pictures.video import Sample

_UPPER_TAIL = 0.95  # of a 90 % interval


def sampling_margin(frame_estimates: Floats, sample: Sample) -> float:
    """How far their mean may be from that of all frames, going by how much the sampled GOPs differ.

    It is a ratio estimator's error under cluster sampling (Cochran, Sampling Techniques, 9A.1).
    """
    from scipy.special import stdtrit  # slow to load

    n_taken = sum(sample.taken)
    frames_per_packet = len(frame_estimates) / n_taken  # a field may have a packet of its own
    ends = np.rint(np.cumsum(sample.taken) * frames_per_packet).astype(np.int64)
    gops = np.split(frame_estimates, ends[:-1])
    counts = np.array([np.sum(~np.isnan(gop)) for gop in gops])
    sums = np.array([np.nansum(gop) for gop in gops])
    n_gops = np.count_nonzero(counts)
    if n_gops < 2:
        return np.nan
    residuals = sums - counts * sums.sum() / counts.sum()
    unsampled_share = 1 - n_taken / sample.n_packets
    variance = unsampled_share * n_gops / (n_gops - 1) * np.sum(residuals**2) / counts.sum() ** 2
    return float(stdtrit(n_gops - 1, _UPPER_TAIL) * np.sqrt(variance))


def of_whole_video(facts: pl.DataFrame, sample: Sample) -> pl.DataFrame:
    """With the length and the bytes of every packet, sampled or not."""
    if sample.seconds > 0:
        seconds = pl.lit(sample.seconds)
    else:
        seconds = pl.col("n_frames") * sample.n_packets / sum(sample.taken) / pl.col("frame_rate")
    return facts.with_columns(
        start=0.0, end=seconds + sample.paused, paused=sample.paused, n_bytes=float(sample.n_bytes)
    )
