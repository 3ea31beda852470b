"""A lost IDR picture must not shuffle the GOPs on either side of it."""

import re

import numpy as np
import polars as pl
import pytest
from encoding import encode
from helpers import assert_close, saved
from hypothesis import given
from hypothesis import strategies as st
from units import SUFFIXES, slice_indices, units

from nrtrace import extract_features, write_trace
from nrtrace.codecs.formats import IdrPeriods

SYNTAX = ("frame_type", "n_bytes")


def without_second_idr(folder, codec, gop, b_frames):
    """The stream, and the rows of the whole one but for that picture."""
    parameters = f"keyint={gop}:min-keyint={gop}:scenecut=0:open-gop=0:bframes={b_frames}:b-adapt=0"
    path = encode(folder / f"whole{SUFFIXES[codec]}", codec, parameters, size=(96, 64), count=3 * gop)
    parts = units(path)
    del parts[slice_indices(parts, codec)[gop]]
    others = extract_features(path).filter(pl.col("decode_index") != gop)
    return saved(folder, b"".join(parts), f"lossy{SUFFIXES[codec]}"), others


@pytest.mark.parametrize(("gop", "b_frames"), [(10, 0), (10, 3), (40, 3)])
@pytest.mark.parametrize("codec", SUFFIXES)
def test_the_other_pictures_keep_their_order(tmp_path, codec, gop, b_frames, caplog):
    path, others = without_second_idr(tmp_path, codec, gop, b_frames)
    table = extract_features(path)
    assert_close(table, others.select(SYNTAX))
    assert table.filter(damaged=1)["frame"].to_list() == [gop]
    assert caplog.messages


@pytest.mark.parametrize("codec", SUFFIXES)
def test_a_trace_shows_the_loss_as_its_video_does(tmp_path, codec, caplog):
    path, _ = without_second_idr(tmp_path, codec, gop=10, b_frames=3)
    write_trace(path, tmp_path / "lossy.xml")
    trace = (tmp_path / "lossy.xml").read_text()
    as_the_reference_decoders_write_it = re.sub(r"<(Period|FullPOC)>.*</\1>", "", trace)
    expected = extract_features(path).select("poc", "damaged", *SYNTAX)
    for text in (trace, as_the_reference_decoders_write_it):
        caplog.clear()
        assert_close(extract_features(saved(tmp_path, text)), expected)
        assert "an IDR picture is missing" in caplog.text


@given(st.lists(st.integers(1, 17).flatmap(lambda size: st.permutations(range(size))), min_size=1, max_size=6))
def test_reordering_that_the_standards_allow_is_no_loss(groups):
    pocs = []
    for group in groups:
        first = len(pocs)
        pocs += [first + offset for offset in group]
    columns = IdrPeriods().columns(np.zeros(len(pocs), int), np.array(pocs))
    assert not columns["idr_period"].any() and not columns["lacks_idr"].any()
