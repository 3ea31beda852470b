"""`read_blocks`, against what FFmpeg's decoder exports and what a known motion must give."""

from itertools import islice

import av
import numpy as np
import polars as pl
import pytest
from encoding import decode, encode, frame_types, write_clip
from helpers import FIXTURES, saved

from nrtrace import NrtraceError, read_blocks


def test_pictures_come_in_display_order_with_ffmpegs_types_times_and_qps(tmp_path):
    path = encode(tmp_path / "clip.mp4", "avc", "bframes=3:crf=24", count=40)
    pictures, frames = list(read_blocks(path)), decode(path)
    assert [picture.frame for picture in pictures] == list(range(40))
    assert [picture.type for picture in pictures] == frame_types(frames)
    assert [picture.time for picture in pictures] == pytest.approx([frame.time for frame in frames], abs=1e-6)
    for picture, frame in zip(pictures, frames, strict=True):
        assert (picture.qp == frame.side_data.get("VIDEO_ENC_PARAMS").qp_map()).all()
    assert [picture.frame for picture in read_blocks(path, start=0.5, duration=0.1)] == [15, 16, 17]


@pytest.mark.parametrize("encoder", ["libx264", "libx265"])
def test_a_pan_gives_its_vectors_in_quarter_pixels(tmp_path, encoder):
    texture = np.random.default_rng(0).integers(0, 255, (40, 60), np.uint8).repeat(4, 0).repeat(4, 1)
    frames = [av.VideoFrame.from_ndarray(texture[n : n + 96, 3 * n : 3 * n + 160].copy(), "gray") for n in range(8)]
    path = write_clip(tmp_path / "pan.mkv", frames, encoder, "bframes=2:b-adapt=0:qp=20")
    pictures = list(read_blocks(path))
    frame_of = {picture.poc: picture.frame for picture in pictures}
    for picture in pictures[1:]:
        ahead = picture.frame - pl.col("ref_poc").replace_strict(frame_of)
        is_true = (pl.col("mv_x") == 4 * 3 * ahead) & (pl.col("mv_y") == 4 * ahead)
        area = pl.col("width") * pl.col("height")
        assert picture.vectors.select(area.filter(is_true).sum() / area.sum()).item() > 0.8
        assert picture.blocks.select(area.sum()).item() == 160 * 96
    assert set(pictures[0].blocks["mode"]) == {"intra"}
    assert pictures[0].qp.shape == (96 // pictures[0].qp_side, 160 // pictures[0].qp_side)


def test_it_reads_no_further_than_it_must(tmp_path):
    data = (FIXTURES / "hevc/default.265").read_bytes()
    path = saved(tmp_path, data * 100 + data[:3000] + bytes(range(1, 200)) + data[3000:] + data, "bad.265")
    assert len(list(islice(read_blocks(path), 20))) == 20
    with pytest.raises(NrtraceError, match="NAL unit"):
        list(read_blocks(path))


def test_a_trace_gives_what_it_states_and_av1_is_refused():
    traced, parsed = (list(read_blocks(FIXTURES / f"hevc/amp.{suffix}"))[1] for suffix in ("xml.zst", "265"))
    assert traced.vectors.equals(parsed.vectors)
    is_stated = ~np.isnan(traced.qp)
    assert 0 < is_stated.mean() < 1
    assert (traced.qp[is_stated] == parsed.qp[is_stated]).all()
    with pytest.raises(NrtraceError, match="AV1, whose blocks are not read"):
        next(read_blocks(FIXTURES / "headers/av1_lossless.ivf"))
