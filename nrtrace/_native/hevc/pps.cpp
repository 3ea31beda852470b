// The picture parameter set (7.3.2.3).
#include "extensions.h"
#include "parameter_sets.h"

namespace hevc {
namespace {

constexpr int MAX_TILES_A_SIDE = 64;                 // the levels allow 20 columns and 22 rows
constexpr int MAX_QP_BD_OFFSET = QP_PER_OCTAVE * 8;  // at 16 bits: which SPS applies is not yet known

// column_width_minus1 or row_height_minus1
void tile_sizes(Bits& bits, TileAxis& axis) {
    for (int i = 0; i < axis.count - 1; i++) axis.sizes.push_back(bits.ue(MAX_SIDE, "a tile's size") + 1);
}

void tile_layout(Bits& bits, Pps& pps) {
    pps.tile_columns.count = bits.ue(MAX_TILES_A_SIDE - 1, "the number of tiles") + 1;  // num_tile_columns_minus1
    pps.tile_rows.count = bits.ue(MAX_TILES_A_SIDE - 1, "the number of tiles") + 1;     // num_tile_rows_minus1
    bool uniform_spacing_flag = bits.flag();
    if (!uniform_spacing_flag) {
        tile_sizes(bits, pps.tile_columns);
        tile_sizes(bits, pps.tile_rows);
    }
    bits.skip(1);  // loop_filter_across_tiles_enabled_flag
}

void deblocking_filter_control(Bits& bits, Pps& pps) {
    pps.deblocking_override = bits.flag();
    pps.deblocking_disabled = bits.flag();
    if (!pps.deblocking_disabled) {
        bits.se();  // pps_beta_offset_div2
        bits.se();  // pps_tc_offset_div2
    }
}

// 7.3.2.3.2, as far as it matters to a stream that is not refused.
void pps_range_extension(Bits& bits, Pps& pps) {
    if (pps.transform_skip) pps.log2_max_transform_skip = 2 + bits.ue(3, "log2_max_transform_skip_block_size_minus2");
    bool cross_component_prediction_enabled_flag = bits.flag();
    if (cross_component_prediction_enabled_flag) pps.unsupported_tool = "cross-component prediction";
    bool chroma_qp_offset_list_enabled_flag = bits.flag();
    if (chroma_qp_offset_list_enabled_flag) pps.unsupported_tool = "chroma QP offset lists";
}

}  // namespace

// 7.3.2.3.1
Pps::Pps(Bits& bits) {
    id = bits.ue(MAX_PPS_ID, "pps_pic_parameter_set_id");
    sps_id = bits.ue(MAX_SPS_ID, "pps_seq_parameter_set_id");
    dependent_slices = bits.flag();
    output_flag_present = bits.flag();
    extra_header_bits = int(bits.u(3));
    sign_data_hiding = bits.flag();
    cabac_init_present = bits.flag();
    for (int& count : default_active) count = bits.ue(MAX_REF_IDX, "num_ref_idx_default_active_minus1") + 1;
    init_qp = 26 + bits.se(-MAX_QP_BD_OFFSET - 26, MAX_QP - 26, "init_qp_minus26");
    bits.skip(1);  // constrained_intra_pred_flag
    transform_skip = bits.flag();
    cu_qp_delta = bits.flag();
    if (cu_qp_delta) diff_cu_qp_delta_depth = bits.ue(LOG2_64x64 - LOG2_8x8, "diff_cu_qp_delta_depth");
    bits.se();  // pps_cb_qp_offset
    bits.se();  // pps_cr_qp_offset
    slice_chroma_qp_offsets = bits.flag();
    weighted_pred = bits.flag();
    weighted_bipred = bits.flag();
    transquant_bypass = bits.flag();
    tiles = bits.flag();
    wavefronts = bits.flag();
    if (tiles) tile_layout(bits, *this);
    loop_filter_across_slices = bits.flag();
    bool deblocking_filter_control_present_flag = bits.flag();
    if (deblocking_filter_control_present_flag) deblocking_filter_control(bits, *this);
    scaling_present = bits.flag();
    if (scaling_present) scaling.parse(bits);
    lists_modification = bits.flag();
    log2_parallel_merge_level = 2 + bits.ue(4, "log2_parallel_merge_level_minus2");
    header_extension = bits.flag();
    Extensions extensions = extension_flags(bits);
    if (extensions.range) pps_range_extension(bits, *this);
    if (extensions.screen_content) unsupported_tool = "screen content coding";
}

}  // namespace hevc
