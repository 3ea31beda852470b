// The walk through a slice segment's coding tree units (7.3.8.1, 7.3.8.2), and which neighbours each may consult.
#include "slice_data.h"

namespace hevc {
namespace {

// The position in z-scan order (6.5.2) of a 4x4 block within its coding tree block: its coordinates' bits, interleaved.
inline int z_order(int x, int y) {
    constexpr uint8_t SPREAD[16] = {0, 1, 4, 5, 16, 17, 20, 21, 64, 65, 68, 69, 80, 81, 84, 85};
    return SPREAD[x >> LOG2_4x4] | (SPREAD[y >> LOG2_4x4] << 1);
}

}  // namespace

void SliceData::begin_picture(const SliceHeader& first, Picture& current) {
    sps = first.sps;
    pps = first.pps;
    picture = &current;
    ctb_mask = (1 << sps->log2_ctb) - 1;
    cus.resize(sps->width, sps->height);
    luma_modes.resize(sps->width, sps->height);
    motions.resize(sps->width, sps->height);
    forget_slices();
    tiles.lay_out(*sps, *pps);
}

void SliceData::forget_slices() {
    ctbs_left = sps->ctb_count();
    slice_of_ctb.assign(size_t(ctbs_left), NOT_PARSED);
    next_scan_address = NOT_PARSED;
    first_block_of_ctu = int32_t(tables[BLOCKS].rows);
}

bool SliceData::is_free(const SliceHeader& next) const {
    return next.sps == sps && slice_of_ctb[next.address] == NOT_PARSED;
}

// 7.3.8.1
bool SliceData::parse(Bits& reader, const SliceHeader& current, const ReferenceLists& references) {
    bits = &reader;
    header = &current;
    lists = &references;
    if (pps != header->pps) {
        pps = header->pps;
        tiles.lay_out(*sps, *pps);
    }
    int first = tiles.scan_address[header->address];
    require(!header->dependent || first == next_scan_address, "the slice segment before this dependent one is missing");
    prepare_temporal_prediction();

    cabac.start(reader);
    int position = first;
    bool end_of_slice_segment_flag = false;
    while (!end_of_slice_segment_flag) {
        require(size_t(position) < tiles.raster_address.size(), "the slice runs past the end of the picture");
        coding_tree_unit(tiles.raster_address[position], position == first);
        end_of_slice_segment_flag = cabac.terminate();
        position++;
    }
    next_scan_address = position;
    reader.position = cabac.position() - 1;  // the arithmetic code's last bit is the stop bit
    require(reader.at_trailing_bits(), "the slice data does not end where its NAL unit does");
    return reader.more_data();
}

// What 8.5.3.2.8 and 8.5.3.2.9 need to know of the slice.
void SliceData::prepare_temporal_prediction() {
    collocated = nullptr;
    if (header->temporal_mvp && header->type != I_SLICE) {
        const Picture* named = reference(header->collocated_list(), header->collocated_ref_idx).picture;
        // In a damaged stream it may be lost, or of another size.
        if (named && named->motion.size() == picture->motion.size()) collocated = named;
    }
    no_backward_prediction = true;
    for (const std::vector<Reference>& list : *lists) {
        for (const Reference& entry : list) {
            if (entry.poc > picture->poc) no_backward_prediction = false;
        }
    }
}

// 7.3.8.2
void SliceData::coding_tree_unit(int address, bool starts_segment) {
    first_block_of_ctu = int32_t(tables[BLOCKS].rows);
    require(slice_of_ctb[address] == NOT_PARSED, "two slices cover the same block");
    slice_of_ctb[address] = header->slice_address;
    ctbs_left--;
    ctb_x = address % sps->width_in_ctbs;
    ctb_y = address / sps->width_in_ctbs;
    find_neighbouring_ctbs(address);
    restart_where_due(address, starts_segment);
    if (header->sao_luma || header->sao_chroma) sao();
    coding_quadtree(ctb_x << sps->log2_ctb, ctb_y << sps->log2_ctb, sps->log2_ctb, 0);
    // 9.3.1: the row below starts from the state after this row's second unit.
    if (pps->wavefronts && is_second_in_tile_row(address)) wavefront_contexts = contexts;
}

// 6.4.1: a neighbour is available if it is in the same slice and the same tile.
void SliceData::find_neighbouring_ctbs(int address) {
    auto usable = [&](int other) {
        return slice_of_ctb[other] == header->slice_address && tiles.tile_id[other] == tiles.tile_id[address];
    };
    int above = address - sps->width_in_ctbs;
    bool has_column_left = ctb_x > 0;
    bool has_column_right = ctb_x + 1 < sps->width_in_ctbs;
    bool has_row_above = ctb_y > 0;
    ctb_left = has_column_left && usable(address - 1);
    ctb_above[ABOVE_LEFT] = has_row_above && has_column_left && usable(above - 1);
    ctb_above[ABOVE] = has_row_above && usable(above);
    ctb_above[ABOVE_RIGHT] = has_row_above && has_column_right && usable(above + 1);
}

// The contexts (9.3.1) and qPY_PREV (8.6.1) restart with a tile, a wavefront or a slice, but not with each segment.
void SliceData::restart_where_due(int address, bool starts_segment) {
    int tile = tiles.tile_id[address];
    bool starts_row = ctb_x == 0 || tiles.tile_id[address - 1] != tile;
    bool starts_tile = starts_row && (ctb_y == 0 || tiles.tile_id[address - sps->width_in_ctbs] != tile);
    bool starts_wave = starts_row && pps->wavefronts;
    bool starts_substream = starts_tile || starts_wave;
    bool starts_slice = starts_segment && !header->dependent;
    if (!starts_substream && !starts_slice) return;

    if (!starts_segment) end_substream();
    if (starts_wave && ctb_above[ABOVE_RIGHT]) {
        contexts = wavefront_contexts;
    } else {
        contexts.initialise(init_type(), header->qp);
    }
    previous_qp = header->qp;
}

bool SliceData::is_second_in_tile_row(int address) const {
    auto tile_reaches_back = [&](int units) {
        return ctb_x >= units && tiles.tile_id[address - units] == tiles.tile_id[address];
    };
    return tile_reaches_back(1) && !tile_reaches_back(2);
}

// 9.3.2.2: cabac_init_flag swaps the tables of P and B slices.
InitType SliceData::init_type() const {
    if (header->type == I_SLICE) return INIT_I;
    if (header->type == P_SLICE) return header->cabac_init ? INIT_B : INIT_P;
    return header->cabac_init ? INIT_P : INIT_B;
}

void SliceData::end_substream() {
    bool end_of_subset_one_bit = cabac.terminate();
    require(end_of_subset_one_bit, "end_of_subset_one_bit is missing");
    bits->position = cabac.position();
    bits->align();  // byte_alignment
    cabac.start(*bits);
}

// 6.4.1: whether the block at (from_x, from_y), in the current coding tree block, may consult the one at (x, y).
bool SliceData::available(int x, int y, int from_x, int from_y) const {
    if (x >= sps->width || y >= sps->height) return false;
    int dx = (x >> sps->log2_ctb) - ctb_x;
    int dy = (y >> sps->log2_ctb) - ctb_y;
    if (dy != 0) return dy < 0 && ctb_above[ABOVE + dx];
    if (dx != 0) return dx < 0 && ctb_left;
    return z_order(x & ctb_mask, y & ctb_mask) <= z_order(from_x & ctb_mask, from_y & ctb_mask);
}

}  // namespace hevc
