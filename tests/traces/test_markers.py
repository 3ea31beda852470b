"""What a batch job sends down one pipe: markers, banners, compressed traces, and decoders that die."""

import bz2
import gzip
import lzma
import tracemalloc

import pytest
import zstandard
from helpers import FIXTURES, first_pictures, rows_of
from hypothesis import given, settings
from hypothesis import strategies as st

from nrtrace import NrtraceError
from nrtrace.codecs import BLOCK_CODECS
from nrtrace.inputs.byte_stream import CHUNK, from_chunks
from nrtrace.inputs.find import Input
from nrtrace.traces.read import read_traces

HEVC, AVC = first_pictures("hevc/amp", 3), first_pictures("avc/high", 2)
TINY = b"\n".join([*HEVC.split(b"\n")[:14], b"</Slice></HEVCTrace>"])
BANNER = b"----- JM 16.1 (FRExt) -----\n<info> Input H.264 bitstream : <in.264>\n00000(IDR)  0  0  28\r"
STATISTICS = b"-------- Average SNR all frames --------\n SNR Y(dB) : 0.00\n Exit JM 16 (FRExt) decoder\n"
COMPRESSORS = {"gzip": gzip.compress, "xz": lzma.compress, "bzip2": bz2.compress, "zstd": zstandard.compress}
each_compression = pytest.mark.parametrize("kind", COMPRESSORS)
both_readers = pytest.mark.parametrize("reader", ["auto", "lxml"])


def read(*chunks, reader="auto"):
    """By name, each video's number of frames, or its error."""
    found = {}
    for video in read_traces(from_chunks("pipe", iter(chunks)), Input("-", "stdin"), BLOCK_CODECS, reader):
        try:
            found[video.name] = rows_of(video).height
        except NrtraceError as error:
            found[video.name] = str(error)
    return found


@both_readers
@pytest.mark.parametrize("trace", [HEVC, HEVC.partition(b"\n")[2]], ids=["declared", "undeclared"])
def test_a_banner_and_statistics_keep_the_name(reader, trace):
    job = BANNER + b"\n" + trace + STATISTICS
    assert read(b"#video a\n", job, b"#video b\n", job, reader=reader) == {"a": 3, "b": 3}


@pytest.mark.parametrize("length", range(CHUNK - 8, CHUNK + 2))
def test_a_banner_may_end_anywhere_in_a_chunk(length):
    found = read(b"#video a\n", b"." * length, b"#video b\n", b"." * length, TINY)
    assert list(found.items())[1:] == [("b", 1)]


@pytest.mark.parametrize(
    "printed", [b"", BANNER, BANNER[:20], gzip.compress(BANNER, mtime=0), gzip.compress(b"", mtime=0)]
)
def test_a_dead_decoder_fails_under_its_own_name(printed):
    found = read(b"#video a\n", printed, b"#video b\n", BANNER, HEVC, b"#video c\n", printed)
    assert list(found) == ["a", "b", "c"]
    assert found["b"] == 3
    for name in "ac":
        assert found[name].startswith(f"pipe ({name}): line ") and "no trace follows" in found[name]


def test_a_marker_with_no_name_does_not_pass_for_a_banner():
    found = read(b"#video a\n", BANNER, b"\n#video \n", HEVC)
    assert "`#video NAME`" in found["a"]


def test_a_marker_in_a_comment_is_none():
    assert read(b"#video a\n", HEVC.replace(b"</Slice>", b"</Slice><!--\n#video b\n-->"), reader="lxml") == {"a": 3}


def test_a_side_file_leaves_the_name_to_the_trace():
    side_file = (FIXTURES / "avc/high_displayorder.xml").read_bytes()
    assert read(b"#video a\n", side_file, AVC) == {"a": 2}
    assert read(b"#video a\n", side_file, b"#video b\n", AVC)["b"] == 2


@pytest.mark.slow
@both_readers
def test_a_trace_cut_anywhere_spares_the_next_name(reader):
    for size in range(len(TINY)):
        found = read(b"#video a\n", TINY[:size], b"#video b\n", b'"done" >\n', TINY, reader=reader)
        assert found.pop("a").startswith("pipe (a): "), size
        assert found == {"b": 1}, size


@each_compression
def test_compressed_traces_are_read_among_plain_ones(kind):
    compress = COMPRESSORS[kind]
    jobs = {
        b"a": compress(HEVC),
        b"b": BANNER + compress(AVC[:999]) + compress(AVC[999:]) + STATISTICS,
        b"c": HEVC,
        b"d": compress(BANNER + AVC + STATISTICS) + b"\n",
        b"e": compress(HEVC.decode().encode("utf-16")),
        b"f": compress(AVC) + gzip.compress(HEVC, mtime=0),
    }
    found = read(*(b"#video %s\n%s" % job for job in jobs.items()))
    assert found == {"a": 3, "b": 2, "c": 3, "d": 2, "e": 3, "f": 2, "stdin-7": 3}


@pytest.mark.slow
@each_compression
def test_compressed_data_cut_anywhere_fails_alone(kind):
    packed = COMPRESSORS[kind](TINY)
    for size in [*range(20), *range(20, len(packed), 13), *range(len(packed) - 12, len(packed))]:
        found = read(b"#video a\n", packed[:size], b"#video b\n", packed)
        assert found.pop("a").startswith("pipe (a): "), size
        assert found == {"b": 1}, size


def test_a_wrong_checksum_fails_a_trace_that_is_well_formed():
    stored = gzip.compress(HEVC, compresslevel=0).replace(b"<QP>19<", b"<QP>29<", 1)
    found = read(b"#video a\n", stored, b"#video b\n", AVC)
    assert found["a"].startswith("pipe (a): the gzip data is damaged")
    assert found["b"] == 2


@each_compression
def test_damage_to_compressed_data_spares_the_next_video(kind):
    packed = COMPRESSORS[kind](HEVC)

    @settings(max_examples=20)
    @given(st.integers(0, len(packed) - 30))
    def check(at):
        found = read(b"#video a\n", packed[:at], packed[at + 20 :], b"#video b\n", packed)
        assert found["a"].startswith("pipe (a): ")
        assert found["b"] == 3

    check()


@pytest.mark.parametrize("kind", ["gzip", "zstd"])
def test_memory_does_not_grow_with_a_banner_or_compressed_data(kind):
    filler = b" " * (1 << 20)
    members = [COMPRESSORS[kind](filler)] * 40
    read(TINY)  # loads what it needs
    tracemalloc.start()
    found = read(b"#video a\n", BANNER, *[filler] * 10, COMPRESSORS[kind](TINY), *members)
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert found == {"a": 1}
    assert peak < 8 * len(filler)
