"""H.264."""

from nrtrace.codecs.avc import bitstream, columns, dialects, features, model_inputs, references
from nrtrace.codecs.avc.boxes import boxes
from nrtrace.codecs.avc.layout import LAYOUT, MB_SIDE
from nrtrace.codecs.avc.pictures import assemble
from nrtrace.codecs.avc.writer import write_trace
from nrtrace.features.columns import SHARED
from nrtrace.pictures.codec import Bitstream, BlockCodec, Blocks, Features, Mode, Traces

AVC = BlockCodec(
    name="avc",
    label="H.264",
    ffmpeg_name="h264",
    spellings=r"264|avc|^jm$",
    layout=LAYOUT,
    assemble=assemble,
    bitstream=Bitstream(
        is_sequence_header=bitstream.is_sequence_header,
        is_plausible_header=bitstream.is_plausible_header,
        access_at=bitstream.access_at,
        read_configuration=bitstream.read_configuration,
        waits_for_key_frame=False,
    ),
    traces=Traces(
        (dialects.COMPACT, dialects.JM, dialects.DISPLAY_ORDER),
        write_trace,
        has_log_levels=True,
        period_column=("pictures", "gop_nr"),
    ),
    features=Features(
        sections={"H.264 slices and frames": columns.SLICE, "H.264 frames": columns.FRAME},
        slice_columns=columns.SLICE,
        frame_columns=[*columns.SLICE, *columns.FRAME, *SHARED],
        thesis_columns=columns.SLICE,
        start_video=features.start_video,
        across_frames=references.across_frames,
        settle=features.without_untold_shares,
    ),
    model_inputs=model_inputs.MODEL_INPUTS,
    blocks=Blocks(
        boxes,
        qp_side=MB_SIDE,
        mode_columns={
            Mode.INTRA: ("intra_16x16_pct", "intra_8x8_pct", "intra_4x4_pct", "pcm_pct"),
            Mode.INTER: ("inter_16x16_pct", "inter_16x8_pct", "inter_8x8_pct", "inter_8x4_pct", "inter_4x4_pct"),
            Mode.SKIP: ("direct_pct",),
        },
    ),
)
