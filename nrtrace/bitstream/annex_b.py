"""Which codec a raw stream of NAL units is in.

FFmpeg is not asked: it refuses streams that HM decodes, and those that have no key frame.
"""

from collections.abc import Sequence

from nrtrace.inputs.byte_stream import ByteStream
from nrtrace.inputs.recognise import START_CODE
from nrtrace.pictures.codec import BlockCodec

_EVIDENCE_BYTES = 1 << 18


def codec_of_raw_stream(content: ByteStream, codecs: Sequence[BlockCodec]) -> BlockCodec:
    """The first whose sequence header it holds, or else the one in which most of its headers make sense."""
    units = content.peek(_EVIDENCE_BYTES).split(START_CODE)[1:]
    headers = [unit[:2] for unit in units if len(unit) >= 2]
    for header in headers:
        for codec in codecs:
            if codec.bitstream.is_sequence_header(header):
                return codec
    return max(codecs, key=lambda codec: sum(map(codec.bitstream.is_plausible_header, headers)))
