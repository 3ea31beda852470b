"""Both readers on traces as people have them, on damaged ones, and at the limits."""

import bz2
import gzip
import itertools
import lzma
import re
import resource

import pytest
import zstandard
from helpers import FIXTURES, SHARED, first_pictures, needs_shared, rows_of, run, saved, trace_bytes
from hypothesis import example, given, settings
from hypothesis import strategies as st

from nrtrace import NrtraceError, extract_features
from nrtrace.codecs import BLOCK_CODECS
from nrtrace.inputs.byte_stream import ByteStream
from nrtrace.inputs.find import Input
from nrtrace.pictures import grammar
from nrtrace.traces import native_reader
from nrtrace.traces.read import read_traces

SMALL = {"hevc": first_pictures("hevc/amp", 3), "avc": first_pictures("avc/high", 2)}
both_codecs = pytest.mark.parametrize("codec", SMALL)
both_readers = pytest.mark.parametrize("reader", ["auto", "lxml"])


def outcome(data, reader, sizes=None, salvage=False):
    """The table or the error message for `data`, arriving in pieces of these sizes."""
    rest = memoryview(data)

    def fill(buffer):
        nonlocal rest
        size = min(len(buffer), len(rest), next(sizes) if sizes else len(rest))
        buffer[:size] = rest[:size]
        rest = rest[size:]
        return size

    try:
        video = next(read_traces(ByteStream("clip.xml", fill), Input("-", "clip"), BLOCK_CODECS, reader))
        return rows_of(video, salvage=salvage).rows()
    except NrtraceError as error:
        return str(error)


PLAIN_FORMS = {
    "bom": lambda data: b"\xef\xbb\xbf" + data,
    "utf-16": lambda data: data.decode().replace("\n", "\r\n").encode("utf-16"),
    "utf-16-be": lambda data: data.decode().replace("utf-8", "UTF-16").encode("utf-16-be"),
    "crlf": lambda data: data.replace(b"\n", b"\r\n"),
    "one line": lambda data: re.sub(rb"\n\t*", b"", data),
    "spaces": lambda data: re.sub(rb">(-?\w+)<", rb"> \1\n <", data.replace(b"\t", b"  ")),
    "attribute order": lambda data: re.sub(
        rb'<(CU|Slice|Picture) (\w+="[^"]*") ([^>]*)>', rb"<\1 \3 new = 'x' \2 >", data
    ),
    "single quotes": lambda data: data.replace(b'"', b"'"),
    "comments": lambda data: data.replace(b"</Slice>", b"<!-- <CU> </HEVCTrace> --></Slice>") + b"<!-- end -->",
    "unknown elements": lambda data: data.replace(b"</Slice>", b'<New a="1">x<CU/><QP>z</QP></New><Empty/></Slice>'),
    "no declaration": lambda data: b"\n" + data.partition(b"\n")[2],
}
UNUSUAL_FORMS = {
    "cdata": lambda data: re.sub(rb"<X>(-\d+)<", rb"<X><![CDATA[\1]]><", data),
    "references": lambda data: data.replace(b"<X>-", b"<X>&#45;"),
    "comment in a value": lambda data: data.replace(b"<X>-", b"<X>-<!-- sign -->"),
    "latin-1": lambda data: data.replace(b"utf-8", b"ISO-8859-1").replace(b"</Slice>", b"<!-- \xe9 --></Slice>"),
    "commented declaration": lambda data: data.replace(b"</Slice>", b'</Slice><!-- <?xml version="1.0"?> -->'),
    "instruction": lambda data: data.replace(b"</Slice>", b"<?note x?></Slice>"),
}


@pytest.mark.slow
@both_codecs
@pytest.mark.parametrize("form", PLAIN_FORMS | UNUSUAL_FORMS)
def test_every_form_gives_the_same_table(tmp_path, caplog, codec, form):
    changed = (PLAIN_FORMS | UNUSUAL_FORMS)[form](SMALL[codec])
    assert changed != SMALL[codec]
    for reader in ("native", "lxml"):
        assert extract_features(saved(tmp_path, changed), reader=reader).rows() == outcome(SMALL[codec], "auto")
    assert ("lxml read the rest" in caplog.text) == (form in UNUSUAL_FORMS)


@pytest.mark.parametrize("compress", [gzip.compress, lzma.compress, bz2.compress, zstandard.compress])
def test_compression_is_told_by_content(tmp_path, compress):
    data = SMALL["hevc"]
    packed = compress(data[:5000]) + compress(data[5000:])
    assert extract_features(saved(tmp_path, packed)).rows() == outcome(data, "auto")
    with pytest.raises(NrtraceError, match=r"clip\.xml.*truncated"):
        extract_features(saved(tmp_path, packed[:-40]))
    assert extract_features(saved(tmp_path, packed + b"\0" * 8 + b"\n")).height == 3
    with pytest.raises(NrtraceError, match="followed by data that is not compressed"):
        extract_features(saved(tmp_path, packed + data))


def test_locale_changes_nothing(tmp_path):
    path = saved(tmp_path, SMALL["hevc"], "žluť.xml")
    outputs = {run("features", path, env={"LC_ALL": name}).stdout for name in ("C", "de_DE.UTF-8", "C.UTF-8")}
    assert len(outputs) == 1
    assert "\nžluť,hevc" in outputs.pop()


@both_codecs
def test_chunk_and_batch_sizes_change_nothing(codec, monkeypatch):
    data = trace_bytes(f"{codec}/slices")
    whole = outcome(data, "auto")
    assert len(whole) == 17

    @settings(max_examples=2, derandomize=True, deadline=None, database=None)
    @given(cells=st.integers(1, 5000), sizes=st.permutations([1, 2, 7, 50, 999, 5000]))
    @example(cells=3000, sizes=[5000, 1, 999, 2, 50, 7])
    def check(cells, sizes):
        monkeypatch.setattr(native_reader, "BATCH_CELLS", cells)
        assert outcome(data, "auto", itertools.cycle(sizes)) == whole

    check()


MARKUP = [b"<", b">", b"/", b'"', b"&", b"<!--", b"<a>", b"<QP>1</QP>"]
TEXT = [b"", b" ", b"-", b",", b"9", b"99999999999", b"\0", b"\xff"]


def mutation(drawn, size):
    """From six bytes: a place, what is added there, and how many bytes are lost.

    They are one draw, as Hypothesis would keep `st.integers` near the start and try each place several times.
    """
    pieces = TEXT + MARKUP
    losses = [0, 0, 1, 30]
    return int.from_bytes(drawn[:4]) % size, pieces[drawn[4] % len(pieces)], losses[drawn[5] % len(losses)]


def without_lines(message):
    """Past line 65,535 libxml2 can be a few lines out."""
    return re.sub(r"line \d+", "line", message)


@pytest.mark.slow
@both_codecs
def test_readers_agree_on_mutated_traces(codec):
    trace = SMALL[codec]
    kinds = set()

    @settings(max_examples=120, derandomize=True, deadline=None, database=None)
    @given(st.binary(min_size=6, max_size=6).map(lambda drawn: mutation(drawn, len(trace))))
    def check(change):
        at, added, lost = change
        data = trace[:at] + added + trace[at + lost :]
        native = outcome(data, "auto")
        plain = outcome(data, "lxml")
        kinds.add(type(native))
        assert type(native) is type(plain)
        if isinstance(plain, str):
            assert without_lines(native) == without_lines(plain)
        else:
            assert native == plain

    check()
    assert kinds == {str, list}


@both_readers
def test_truncation_anywhere_is_an_error(reader):
    # The trace is short enough to cut at every byte, which leaves Hypothesis nothing to choose.
    lines = SMALL["hevc"].split(b"\n")
    data = b"\n".join([*lines[:14], b"</Slice></HEVCTrace>"])
    assert isinstance(outcome(data, reader), list)
    for size in range(len(data)):
        assert re.match(r"clip\.xml: line \d+: .*(truncated|empty)", outcome(data[:size], reader)), size


@both_readers
@pytest.mark.parametrize(
    ("codec", "good", "bad", "cause"),
    [
        ("hevc", b"<QP>19<", b"<QP>1x9<", "whole number, but is '1x9'"),
        ("hevc", b"<QP>19<", b"<QP>190<", "190, outside the range"),
        ("hevc", b">SKIP<", b">SKIPPED<", "unknown value 'SKIPPED'"),
        ("hevc", b' Size="16"', b"", "no Size attribute"),
        ("hevc", b"<QP>19</QP>", b"<QP>19</QP><QP>20</QP>", "appears twice"),
        ("hevc", b"</PredMode>", b"</Mode>", "malformed XML"),
        ("avc", b">I_8x8<", b">UNKNOWN<", "unknown value 'UNKNOWN'"),
        ("avc", b"<Row>-672,0,", b"<Row>-672,", "has 15 values"),
        ("avc", b"<QP_Y>27<", b"<QP_Y>&qp;<", "entit|Entity"),
    ],
)
def test_damage_is_reported_with_its_line(reader, codec, good, bad, cause):
    line = SMALL[codec].partition(good)[0].count(b"\n") + 1
    assert re.match(rf"clip\.xml: line {line}: .*({cause})", outcome(SMALL[codec].replace(good, bad, 1), reader))


@pytest.mark.slow
@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "empty"),
        (b"<html><body/></html>", "root element is <html>"),
        (b"\x89PNG\0\0\0" * 50, "binary"),
        (b'<HEVCTrace version="1"/>', "no pictures"),
        (b'<HEVCTrace version="2"></HEVCTrace>', "version 2"),
        (b'<!DOCTYPE a [<!ENTITY x SYSTEM "secret.txt">]><HEVCTrace>&x;</HEVCTrace>', "expands no entities"),
    ],
)
def test_a_failure_is_one_line_and_leaves_the_earlier_output(tmp_path, data, cause):
    output = saved(tmp_path, "earlier", "out.csv")
    (message,) = run("features", saved(tmp_path, data), "-o", output, status=1).stderr.splitlines()
    assert "clip.xml" in message
    assert cause in message
    assert output.read_text() == "earlier"
    assert len(list(tmp_path.iterdir())) == 2


@both_readers
def test_salvage_keeps_the_whole_pictures(reader, caplog):
    crashed = FIXTURES / "odd/avc_decoder_crashed.xml.zst"
    with pytest.raises(NrtraceError, match="line 20941: the trace is truncated"):
        extract_features(crashed, reader=reader)
    assert extract_features(crashed, reader=reader, salvage=True).height == 2
    assert "salvaged 2 whole pictures" in caplog.text
    data = trace_bytes("hevc/slices")
    ends = [match.end() for match in re.finditer(b"</Slice>", data)]
    per_picture = len(ends) // 17
    for slices, pictures in ((2 * per_picture, 2), (3 * per_picture - 1, 2)):
        assert len(outcome(data[: ends[slices - 1] + 30], reader, salvage=True)) == pictures


@needs_shared
@both_readers
def test_a_hand_cut_public_trace(reader):
    path = SHARED / "public/partialTmpDebug.xml.zst"
    with pytest.raises(NrtraceError, match="line 99979"):
        extract_features(path, reader=reader)
    assert extract_features(path, reader=reader, salvage=True).height == 4


def without(data, element, index):
    lost = list(re.finditer(rb"<%s .*?</%s>" % (element, element), data, re.S))[index]
    return data[: lost.start()] + data[lost.end() :]


@both_codecs
def test_lost_slices_and_pictures_are_noted(tmp_path, caplog, codec):
    data = trace_bytes(f"{codec}/slices")
    table = extract_features(saved(tmp_path, without(data, b"Slice", data.count(b"<Slice ") // 17)))
    assert table.height == 17
    assert table.filter(table["missing_pct"] > 0)["decode_index"].to_list() == [1]
    assert "slices are missing from 1 picture (decode_index 1)" in caplog.text
    data = without(trace_bytes(f"{codec}/10bit"), b"Slice" if codec == "hevc" else b"Picture", 2)
    assert extract_features(saved(tmp_path, data)).height == 16
    assert "1 picture may be missing (poc 2)" in caplog.text


def test_a_lost_idr_does_not_mix_two_periods(tmp_path, caplog):
    data = trace_bytes("hevc/closed_gops")
    whole = extract_features(saved(tmp_path, data))
    lost = whole.filter(whole["poc"] == 0)["decode_index"][1]
    table = extract_features(saved(tmp_path, without(data, b"Slice", lost)))
    assert table["n_cu"].to_list() == whole.filter(whole["decode_index"] != lost)["n_cu"].to_list()
    assert "IDR picture is missing" in caplog.text


@pytest.mark.slow
@both_readers
@pytest.mark.parametrize(
    ("body", "cause"),
    [
        (b"<a>" * 100_000, "nested more than 64"),
        (b"<PPS><QP>" + b"1" * 30_000_000, "limit"),
        (b"<a b='" + b"x" * 30_000_000 + b"'/>", "limit"),
    ],
    ids=["depth", "text", "attribute"],
)
def test_limits_refuse_within_a_cap_on_memory_and_time(tmp_path, reader, body, cause):
    def cap():
        resource.setrlimit(resource.RLIMIT_DATA, (1 << 30, 1 << 30))
        resource.setrlimit(resource.RLIMIT_CPU, (20, 20))

    path = saved(tmp_path, b"<HEVCTrace>" + body)
    assert cause in run("features", path, "--reader", reader, status=1, preexec_fn=cap).stderr


@both_readers
def test_blocks_per_picture_are_limited(reader, monkeypatch):
    monkeypatch.setattr(grammar, "MAX_BLOCKS", 98)
    assert "more than 98 blocks" in outcome(SMALL["avc"], reader)
    monkeypatch.setattr(grammar, "MAX_BLOCKS", 99)
    assert len(outcome(SMALL["avc"], reader)) == 2
