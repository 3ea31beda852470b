"""Cuts encodes into the segments of HLS and DASH, with any PID and any clock."""

import io
import struct
from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple

import av
from encoding import encode

RATE = 24
GOP = 12  # frames, and so half a second
GOP_SECONDS = GOP / RATE
TIMESCALE = 12288
_PARAMETERS = {"avc": "", "hevc": ":open-gop=0:repeat-headers=1"}


class Fragments(NamedTuple):
    initialisation: bytes
    segments: list[bytes]


def film(path, codec="avc", n_gops=4, crf=26, size=(176, 144), seed=1):
    """Closed GOPs with B frames, so that any of them can follow any other."""
    if codec == "vp9":
        options = {"g": str(GOP), "keyint_min": str(GOP), "crf": str(crf), "b": "0", "cpu-used": "8"}
        return encode(path, "libvpx-vp9", size=size, count=n_gops * GOP, rate=RATE, seed=seed, **options)
    parameters = f"keyint={GOP}:min-keyint={GOP}:scenecut=0:crf={crf}{_PARAMETERS[codec]}"
    return encode(path, codec, parameters, size=size, count=n_gops * GOP, rate=RATE, seed=seed)


def _muxed(source, form, options, clock=0):
    muxed = io.BytesIO()
    with av.open(source) as given, av.open(muxed, "w", form, container_options=options) as container:
        stream = container.add_stream_from_template(given.streams.video[0])
        for packet in given.demux(video=0):
            if packet.size:
                delay = int(Fraction(clock) / packet.time_base)
                packet.pts, packet.dts = packet.pts + delay, packet.dts + delay
                packet.stream = stream
                container.mux(packet)
    return muxed.getvalue()


def transport_segments(source, pid=0x100, clock=0, programme=1, **options):
    """One for each GOP, led by its tables. `clock` is when the first starts, in seconds."""
    options |= {"mpegts_start_pid": pid, "mpegts_service_id": programme, "mpegts_pmt_start_pid": 0x1000 + programme}
    options = {"pat_period": 99, "sdt_period": 99} | options
    data = _muxed(source, "mpegts", {name: str(value) for name, value in options.items()}, clock + 1)
    size = 192 if options.get("mpegts_m2ts_mode") else 188
    pats = [at for at in range(0, len(data), size) if data[at + size - 188 :].startswith(b"\x47\x40\x00")]
    return [data[start:end] for start, end in pairwise([0, *pats[1:], len(data)])]


def _with_clock(segment, seconds):
    at = segment.index(b"tfdt") + 8
    (ticks,) = struct.unpack_from(">Q", segment, at)
    return segment[:at] + struct.pack(">Q", ticks + round(seconds * TIMESCALE)) + segment[at + 8 :]


def fragments(source, clock=0):
    flags = "frag_keyframe+empty_moov+default_base_moof+skip_trailer"
    data = _muxed(source, "mp4", {"movflags": flags, "video_track_timescale": str(TIMESCALE)})
    starts, at = [], 0
    while at < len(data):
        starts += [at] * (data[at + 4 : at + 8] == b"moof")
        at += int.from_bytes(data[at : at + 4])
    segments = [_with_clock(data[start:end], clock) for start, end in pairwise([*starts, len(data)])]
    return Fragments(data[: starts[0]], segments)


def write_segments(folder, pattern, segments, first=0):
    """Returns their names."""
    names = [pattern.format(number) for number in range(first, first + len(segments))]
    for name, data in zip(names, segments, strict=True):
        (folder / name).write_bytes(data)
    return names


def write_playlist(folder, *lines):
    """Each line that is no tag is a segment of one GOP."""
    listed = [line if line.startswith("#") else f"#EXTINF:{GOP_SECONDS},\n{line}" for line in lines]
    path = folder / "index.m3u8"
    path.write_text("\n".join(["#EXTM3U", "#EXT-X-TARGETDURATION:1", *listed, "#EXT-X-ENDLIST", ""]))
    return path


def period(listing, attributes=""):
    video = f'<Representation id="v" bandwidth="1">{listing}</Representation>'
    return f'<Period {attributes}><AdaptationSet mimeType="video/mp4">{video}</AdaptationSet></Period>'


def write_manifest(folder, *periods, attributes=""):
    path = folder / "show.mpd"
    path.write_text("\n".join([f'<MPD xmlns="urn:mpeg:dash:schema:mpd:2011" {attributes}>', *periods, "</MPD>"]))
    return path
