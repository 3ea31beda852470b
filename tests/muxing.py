"""Containers as editors, phones and recorders leave them, made from the packets of plain encodes."""

import struct

import av


def remux(source, target, change=lambda packet: packet, prepare=lambda stream: None, **options):
    """Copy the first video stream. `change` may replace a packet, or return None to leave it out."""
    with av.open(source) as given, av.open(target, "w", container_options=options) as container:
        stream = container.add_stream_from_template(given.streams.video[0])
        prepare(stream)
        for packet in given.demux(video=0):
            if packet.size and (packet := change(packet)) is not None:
                packet.stream = stream
                container.mux(packet)
    return target


def with_bytes(packet, data):
    changed = av.Packet(data)
    changed.pts, changed.dts, changed.duration = packet.pts, packet.dts, packet.duration
    changed.time_base, changed.is_keyframe = packet.time_base, packet.is_keyframe
    return changed


def join_streams(target, sources, default=None, empty=()):
    """One video stream from each source. Those numbered in `empty` get no packets."""
    with av.open(target, "w") as container:
        opened = [av.open(source) for source in sources]
        streams = [container.add_stream_from_template(given.streams.video[0]) for given in opened]
        for index, stream in enumerate(streams):
            stream.disposition = av.stream.Disposition.default.value if index == default else 0
        for index, (given, stream) in enumerate(zip(opened, streams, strict=True)):
            for packet in given.demux(video=0):
                if packet.size and index not in empty:
                    packet.stream = stream
                    container.mux(packet)
            given.close()
    return target


def box(name, *parts):
    body = b"".join(parts)
    return struct.pack(">I4s", 8 + len(body), name) + body


def replace_box(data, route, replacement):
    """An MP4 with the box at the end of `route` replaced. Its index must follow its packets, which then stay put."""
    at = 0
    while data[at + 4 : at + 8] != route[0]:
        at += int.from_bytes(data[at : at + 4])
    end = at + int.from_bytes(data[at : at + 4])
    inner = replacement if len(route) == 1 else box(route[0], replace_box(data[at + 8 : end], route[1:], replacement))
    return data[:at] + inner + data[end:]


def with_edits(source, target, spans):
    """An MP4 whose edit list shows each span of frames, given as (first, count), in turn."""
    with av.open(source, container_options={"ignore_editlist": "1"}) as container:
        stream = container.streams.video[0]
        times = sorted(packet.pts for packet in container.demux(stream) if packet.size)
        milliseconds = 1000 * (times[1] - times[0]) * stream.time_base
    entries = [struct.pack(">IiI", int(count * milliseconds), times[first], 1 << 16) for first, count in spans]
    edits = box(b"edts", box(b"elst", struct.pack(">II", 0, len(entries)), *entries))
    target.write_bytes(replace_box(source.read_bytes(), [b"moov", b"trak", b"edts"], edits))
    return target


def tiled_heic(source, target):
    """A HEIF photo whose grid shows an HEVC video's first picture twice, side by side (ISO/IEC 23008-12)."""
    with av.open(source) as container:
        context = container.streams.video[0].codec_context
        configuration, width, height = context.extradata, context.width, context.height
        tile = bytes(next(container.demux(video=0)))
    grid = struct.pack(">BBBBHH", 0, 0, 0, 1, 2 * width, height)
    plain = bytes(4)  # version and flags
    brands = box(b"ftyp", b"heic", plain, b"mif1heic")
    first = len(brands) + 8
    places = [(first, len(tile)), (first + len(tile), len(tile)), (first + 2 * len(tile), len(grid))]
    extents = [struct.pack(">HHHII", item, 0, 1, *place) for item, place in enumerate(places, 1)]
    kinds = enumerate((b"hvc1", b"hvc1", b"grid"), 1)
    items = [box(b"infe", b"\2\0\0\0", struct.pack(">HH4sB", item, 0, kind, 0)) for item, kind in kinds]
    sizes = [box(b"ispe", plain, struct.pack(">II", across, height)) for across in (width, 2 * width)]
    properties = box(b"ipco", box(b"hvcC", configuration), *sizes)
    owners = box(b"ipma", plain, struct.pack(">I", 3), b"\0\1\2\x81\2", b"\0\2\2\x81\2", b"\0\3\1\3")
    meta = box(
        b"meta",
        plain,
        box(b"hdlr", plain, plain, b"pict", bytes(13)),
        box(b"pitm", plain, b"\0\3"),
        box(b"iloc", plain, b"\x44\0\0\3", *extents),
        box(b"iinf", plain, b"\0\3", *items),
        box(b"iref", plain, box(b"dimg", struct.pack(">HHHH", 3, 2, 1, 2))),
        box(b"iprp", properties, owners),
    )
    target.write_bytes(brands + box(b"mdat", tile, tile, grid) + meta)
    return target
