"""However an encode is cut up, spliced and packaged, its playlist has the frames and the duration of its parts."""

from typing import NamedTuple

import numpy as np
import polars as pl
import pytest
from helpers import assert_close, saved
from hypothesis import given
from hypothesis import strategies as st
from segmenting import (
    GOP,
    GOP_SECONDS,
    RATE,
    TIMESCALE,
    film,
    fragments,
    period,
    transport_segments,
    write_manifest,
    write_playlist,
    write_segments,
)

from nrtrace import extract_features, predict

pytestmark = pytest.mark.slow

N_GOPS = 4
CODING = ("codec", "width", "frame_type", "n_bytes", "qp_mean")


class Part(NamedTuple):
    film: int
    gops: range
    pid: int
    clock: int  # seconds
    in_one_file: bool  # as byte ranges
    trims: tuple[int, int]  # frames that a period leaves out at either end


gop_ranges = st.lists(st.integers(0, N_GOPS), min_size=2, max_size=2, unique=True).map(
    lambda ends: range(*sorted(ends))
)
parts = st.builds(
    Part,
    st.integers(0, 2),
    gop_ranges,
    st.sampled_from([0x100, 0x101, 0x1E1]),
    st.sampled_from([0, 1, 7, 3600, 95442]),  # the last is just before a transport stream's clock wraps
    st.booleans(),
    st.tuples(st.integers(0, 5), st.integers(0, 5)),
)
some_parts = st.lists(parts, min_size=1, max_size=4)


@pytest.fixture(scope="module")
def films(tmp_path_factory):
    """Each with its frame rows, read from the plain file."""
    folder = tmp_path_factory.mktemp("films")
    forms = [("avc", (96, 64)), ("avc", (128, 80)), ("hevc", (96, 64))]
    paths = [film(folder / f"{index}.mp4", codec, N_GOPS, size=size) for index, (codec, size) in enumerate(forms)]
    return [(path, extract_features(path).select(CODING)) for path in paths]


def stored(folder, name, segments, in_one_file):
    """For each segment: its file, and where in that it starts and ends, or None."""
    if not in_one_file:
        return [(file, None) for file in write_segments(folder, f"{name}-{{}}.bin", segments)]
    saved(folder, b"".join(segments), f"{name}.bin")
    ends = np.cumsum([len(segment) for segment in segments])
    return [(f"{name}.bin", (end - len(segment), end)) for segment, end in zip(segments, ends, strict=True)]


def assert_is_its_parts(path, expected):
    rows = extract_features(path)
    assert_close(rows, expected)
    assert rows["time"].to_list() == pytest.approx(np.arange(expected.height) / RATE, abs=1e-4)
    assert not rows["damaged"].sum()
    seconds = expected.height / RATE
    assert predict(path, metric="psnr").select("duration", "bitrate").row(0) == pytest.approx(
        (seconds, 8 * expected["n_bytes"].sum() / seconds), rel=1e-4
    )


def frames_of(films, part, trims=(0, 0)):
    _, rows = films[part.film]
    return rows[GOP * part.gops.start + trims[0] : GOP * part.gops.stop - trims[1]]


@given(some_parts, st.booleans())
def test_hls(films, tmp_path_factory, chosen, is_fragmented):
    folder = tmp_path_factory.mktemp("hls")
    lines = []
    for number, part in enumerate(chosen):
        source, _ = films[part.film]
        lines.append("#EXT-X-DISCONTINUITY")
        if is_fragmented:
            initialisation, segments = fragments(source, part.clock)
            lines.append(f'#EXT-X-MAP:URI="{saved(folder, initialisation, f"{part.film}.mp4").name}"')
        else:
            segments = transport_segments(source, part.pid, part.clock)
        for file, span in stored(folder, number, segments, part.in_one_file)[part.gops.start : part.gops.stop]:
            lines += [f"#EXT-X-BYTERANGE:{span[1] - span[0]}@{span[0]}", file] if span else [file]
    assert_is_its_parts(write_playlist(folder, *lines), pl.concat(frames_of(films, part) for part in chosen))


@given(some_parts)
def test_dash(films, tmp_path_factory, chosen):
    folder = tmp_path_factory.mktemp("dash")
    periods = []
    for number, part in enumerate(chosen):
        initialisation, segments = fragments(films[part.film][0], part.clock)
        listed = [f'<Initialization sourceURL="{saved(folder, initialisation, f"{number}.mp4").name}"/>']
        ticks = int(GOP_SECONDS * TIMESCALE)
        listed.append(f'<SegmentTimeline><S t="{part.clock * TIMESCALE}" d="{ticks}" r="3"/></SegmentTimeline>')
        for file, span in stored(folder, number, segments, part.in_one_file):
            byte_range = f'mediaRange="{span[0]}-{span[1] - 1}"' if span else ""
            listed.append(f'<SegmentURL media="{file}" {byte_range}/>')
        offset = part.clock * TIMESCALE + (GOP * part.gops.start + part.trims[0]) * TIMESCALE // RATE
        listing = (
            f'<SegmentList timescale="{TIMESCALE}" presentationTimeOffset="{offset}">{"".join(listed)}</SegmentList>'
        )
        periods.append(period(listing, f'duration="PT{frames_of(films, part, part.trims).height / RATE:.6f}S"'))
    expected = pl.concat(frames_of(films, part, part.trims) for part in chosen)
    assert_is_its_parts(write_manifest(folder, *periods), expected)


@given(some_parts)
def test_a_capture(films, tmp_path_factory, chosen):
    """Nothing declares these splices, so each part has a PID of its own."""
    data = b""
    for number, part in enumerate(chosen):
        segments = transport_segments(films[part.film][0], 0x200 + number, part.clock, programme=1 + part.in_one_file)
        data += b"".join(segments[part.gops.start : part.gops.stop])
    path = saved(tmp_path_factory.mktemp("capture"), data, "capture.ts")
    assert_is_its_parts(path, pl.concat(frames_of(films, part) for part in chosen))
