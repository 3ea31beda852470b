"""`compare` and `dataset` see frames turned as a player shows them."""

import av
import numpy as np
import polars as pl
import pytest
from encoding import decode, encode
from helpers import saved
from muxing import remux

from nrtrace import build_dataset, compare


def turned(folder, degrees, mirrored=False):
    """A video with a display matrix, and its frames as numpy turns them: anticlockwise, then left to right."""
    plain = encode(folder / "plain.mp4", "avc", count=3)
    tagged = remux(plain, folder / "phone.mp4", prepare=lambda stream: stream.set_display_rotation(degrees, mirrored))
    lumas = [np.rot90(frame.to_ndarray()[:96], degrees // 90) for frame in decode(plain)]
    with av.open(folder / "upright.mkv", "w") as container:
        stream = container.add_stream("ffv1", 25)
        stream.height, stream.width, stream.pix_fmt = *lumas[0].shape, "gray"
        for luma in lumas:
            shown = np.fliplr(luma) if mirrored else luma
            container.mux(stream.encode(av.VideoFrame.from_ndarray(np.ascontiguousarray(shown), "gray")))
        container.mux(stream.encode(None))
    return tagged, folder / "upright.mkv"


@pytest.mark.parametrize("mirrored", [False, True])
@pytest.mark.parametrize("degrees", [0, 90, 180, 270])
def test_compare_follows_the_display_matrix(tmp_path, degrees, mirrored):
    tagged, upright = turned(tmp_path, degrees, mirrored)
    assert compare(tagged, upright, metric="psnr")["psnr"][0] == 60
    assert compare(upright, tagged, metric="psnr")["psnr"][0] == 60


def test_a_dataset_of_a_turned_source(tmp_path):
    tagged, _ = turned(tmp_path, 90)
    ladder = saved(tmp_path, '[[encode]]\nencoder = "x264"\nqp = 10\n', "ladder.toml")
    _, labels = build_dataset(tagged, tmp_path / "set", ladder=ladder)
    assert pl.read_parquet(labels)["psnr"].min() > 45
