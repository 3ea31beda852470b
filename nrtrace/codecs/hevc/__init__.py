"""HEVC."""

from nrtrace.codecs.hevc import bitstream, columns, model_inputs, references
from nrtrace.codecs.hevc.boxes import boxes
from nrtrace.codecs.hevc.dialects import HM
from nrtrace.codecs.hevc.features import start_video
from nrtrace.codecs.hevc.layout import CU_SIZES, LAYOUT
from nrtrace.codecs.hevc.pictures import assemble
from nrtrace.codecs.hevc.writer import write_trace
from nrtrace.features.columns import SHARED
from nrtrace.pictures.codec import Bitstream, BlockCodec, Blocks, Features, Mode, Traces

HEVC = BlockCodec(
    name="hevc",
    label="HEVC",
    ffmpeg_name="hevc",
    spellings=r"265|hevc|hvc1|hev1|^hm$",
    layout=LAYOUT,
    assemble=assemble,
    bitstream=Bitstream(
        is_sequence_header=bitstream.is_sequence_header,
        is_plausible_header=bitstream.is_plausible_header,
        access_at=bitstream.access_at,
        read_configuration=bitstream.read_configuration,
        waits_for_key_frame=True,
    ),
    traces=Traces((HM,), write_trace, has_log_levels=False, period_column=("slices", "idr_period")),
    features=Features(
        sections={
            "HEVC slices and frames: the thesis's 48": columns.SLICE,
            "HEVC frames: the thesis's other five": columns.FRAME,
            "HEVC frames: shares by area": columns.AREAS,
            "HEVC frames, from a video or from `nrtrace trace` only": columns.BITSTREAM,
        },
        slice_columns=columns.SLICE,
        frame_columns=[*columns.SLICE, *columns.FRAME, *columns.AREAS, *columns.BITSTREAM, *SHARED],
        thesis_columns=[*columns.SLICE, *columns.FRAME],
        start_video=start_video,
        across_frames=references.across_frames,
    ),
    model_inputs=model_inputs.MODEL_INPUTS,
    blocks=Blocks(
        boxes, qp_side=CU_SIZES[0], mode_columns={Mode.INTRA: ("area_intra_pct",), Mode.SKIP: ("area_skip_pct",)}
    ),
)
