"""What FFmpeg's `trace_headers` filter reads in a VP9 or AV1 file, beside what nrtrace's readers do."""

import re

import av
import av.bitstream

from nrtrace.codecs import BY_FFMPEG_NAME
from nrtrace.pictures.batch import MISSING

FIELD = re.compile(r"\d+\s+(\S+)\s+[01]+ = (-?\d+)")


def packets_of(path):
    with av.open(path) as container:
        stream = container.streams.video[0]
        codec = BY_FFMPEG_NAME[stream.codec_context.codec.canonical_name]
        return codec, [bytes(packet) for packet in container.demux(stream) if packet.size]


def our_headers(path):
    codec, packets = packets_of(path)
    reader = codec.start_reading()
    return [header for packet in packets for header in reader.read(packet)]


def ffmpegs_headers(path):
    """For each frame, the syntax elements that it states."""
    level = av.logging.get_level()
    av.logging.set_level(av.logging.INFO)
    try:
        with av.open(path) as container, av.logging.Capture() as lines:
            stream = container.streams.video[0]
            tracer = av.bitstream.BitStreamFilterContext("trace_headers", stream)
            for packet in container.demux(stream):
                if packet.size:
                    tracer.filter(packet)
    finally:
        av.logging.set_level(level)
    frames = []
    for _, _, line in lines:
        if field := FIELD.match(line):
            if field[1] == "show_existing_frame":
                frames.append({})
            if frames:
                frames[-1].setdefault(field[1], int(field[2]))
    return frames


def _grain(stated):
    scalings = [stated[f"point_y_scaling[{point}]"] for point in range(stated["num_y_points"])]
    return round(2048 * sum(scalings) / max(len(scalings), 1) / 2 ** (8 + stated["grain_scaling_minus_8"]))


def _segment_deltas(stated):
    def delta(segment):
        sign = -1 if stated.get(f"feature_sign[{segment}][0]") else 1
        return sign * stated.get(f"feature_value[{segment}][0]", 0)

    return [delta(segment) for segment in range(8)]


def _expected(stated, ours):
    """The fields of a FrameHeader that follow from one frame's own syntax elements."""
    if stated["show_existing_frame"]:
        return {"repeats": stated["frame_to_show_map_idx"], "is_shown": True}
    references = [value for name, value in stated.items() if name.startswith("ref_frame_idx")]
    expected = {
        "repeats": MISSING,
        "is_shown": stated["show_frame"],
        "base_q_idx": stated["base_q_idx"],
        "segmentation": stated["segmentation_enabled"],
        "loop_filter_level": stated.get("loop_filter_level", stated.get("loop_filter_level[0]", 0)),
        "refreshes": stated.get("refresh_frame_flags", 255),
    }
    if not stated.get("frame_refs_short_signaling"):
        expected |= {"is_intra": not references, "references": sum(1 << slot for slot in set(references))}
    if "frame_width_minus_1" in stated:
        expected |= {"width": stated["frame_width_minus_1"] + 1, "height": stated["frame_height_minus_1"] + 1}
    if "feature_enabled[0][0]" in stated and not stated.get("segmentation_abs_or_delta_update"):
        indices = [min(max(stated["base_q_idx"] + delta, 0), 255) for delta in _segment_deltas(stated)]
        expected |= {"lowest_q_idx": min(indices), "highest_q_idx": max(indices)}
    if ours.delta_q != MISSING:
        strengths = [value for name, value in stated.items() if name.startswith("cdef_y_pri_strength")]
        expected |= {"delta_q": stated.get("delta_q_present", 0), "q_matrix": stated["using_qmatrix"]}
        expected["cdef_strength"] = max(strengths, default=0)
        if "num_y_points" in stated or not stated.get("apply_grain"):
            expected["film_grain"] = _grain(stated) if stated.get("apply_grain") else 0
    return expected


def assert_headers_are_ffmpegs(path):
    """Returns the names of the syntax elements that were set anywhere, to show what the file exercises."""
    ours, theirs = our_headers(path), ffmpegs_headers(path)
    assert len(ours) == len(theirs) > 0
    for index, (header, stated) in enumerate(zip(ours, theirs, strict=True)):
        expected = _expected(stated, header)
        assert {name: getattr(header, name) for name in expected} == expected, (path, index)
    return {name.partition("[")[0] for stated in theirs for name, value in stated.items() if value}
