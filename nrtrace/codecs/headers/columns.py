"""The columns that VP9 and AV1 frames get from their headers, in table order."""

from nrtrace.pictures.codec import Column

STATED = [
    Column("n_bytes", "byte", "what was sent since the frame before, hidden frames included", is_whole=True),
    Column("frame_bytes", "byte", "the coded frame that is shown, whenever it was sent", is_whole=True),
    Column("n_hidden", "count", "frames decoded but not shown since the frame before", is_whole=True),
    Column("shows_existing", "flag", "1 if it was coded earlier; the header values are that frame's", is_whole=True),
    Column("is_reference", "flag", "1 if it is kept for other frames to refer to", is_whole=True),
    Column("base_q_idx", "1", "the quantiser index, from 0 to 255", is_whole=True),
    Column("base_qp", "QP", "the H.264 or HEVC QP that has the same step"),
    Column("segmentation", "flag", "1 if the picture is divided into segments", is_whole=True),
    Column("segment_qp_min", "QP", "as `base_qp`, for the finest segment"),
    Column("segment_qp_max", "QP", "the same for the coarsest"),
    Column("loop_filter_level", "1", "strength of the deblocking, from 0 to 63", is_whole=True),
    Column("delta_q", "flag", "1 if superblocks may change the quantiser (AV1)", is_whole=True),
    Column("q_matrix", "flag", "1 if the step varies with frequency (AV1)", is_whole=True),
    Column("screen_content", "flag", "1 if the screen content tools are allowed (AV1)", is_whole=True),
    Column("cdef_strength", "1", "greatest primary strength of the luma deringing, to 15 (AV1)", is_whole=True),
    Column("film_grain", "1/2048", "mean scaling of the luma grain that the decoder adds (AV1)", is_whole=True),
]
# These are no inputs of the thesis's models.
CODING = [
    Column(
        "scaled", "flag", "1 if it, or a hidden frame sent with it, is decoded smaller than it is shown", is_whole=True
    ),
    Column("superres_pct", "%", "how much narrower it is coded than decoded, by super-resolution (AV1)", is_whole=True),
    Column("hidden_key_qp", "QP", "if it is made from a hidden key frame alone: the first `base_qp` at its own size"),
]
INHERITED = [
    Column("last_ref_qp", "QP", "`base_qp` of its first reference"),
    Column("finest_ref_qp", "QP", "least `base_qp` of its references"),
    Column("inherited_qp", "QP", "the references' mean, moved to `base_qp`: most of the way by 0.03 bits a pixel"),
    Column("slow_inherited_qp", "QP", "the same, most of the way by 0.3 bits a pixel"),
    Column("finest_inherited_qp", "QP", "as `inherited_qp`, along the finest reference"),
    Column("inherited_bits", "bit", "bits a pixel spent since the last intra frame, along the first reference"),
]
