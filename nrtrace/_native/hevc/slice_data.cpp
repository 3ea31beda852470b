#include "slice_data.h"

namespace hevc {
namespace {

// The position in z-scan order (6.5.2) of a 4x4 block within its coding tree block.
inline int z_order(int x, int y) {
    constexpr uint8_t SPREAD[16] = {0, 1, 4, 5, 16, 17, 20, 21, 64, 65, 68, 69, 80, 81, 84, 85};
    return SPREAD[x >> 2] | SPREAD[y >> 2] << 1;
}

std::vector<int> tile_borders(const Pps& pps, int axis, int ctbs) {
    std::vector<int> borders{0};
    const auto& sizes = pps.tile_sizes[axis];
    for (int i = 1; i < pps.tile_count[axis]; i++)
        borders.push_back(sizes.empty() ? i * ctbs / pps.tile_count[axis] : borders.back() + sizes[size_t(i - 1)]);
    require(pps.tile_count[axis] <= ctbs && borders.back() < ctbs, "the tiles do not fit the picture");
    borders.push_back(ctbs);
    return borders;
}

}  // namespace

void SliceData::begin_picture(const SliceHeader& first, Picture& current) {
    sps = first.sps, pps = first.pps, picture = &current;
    ctb_mask = (1 << sps->log2_ctb) - 1;
    cus.resize(sps->width, sps->height);
    luma_modes.resize(sps->width, sps->height);
    motions.resize(sps->width, sps->height);
    forget_slices();
    scan_tiles();
}

void SliceData::forget_slices() {
    ctbs_left = sps->width_in_ctbs * sps->height_in_ctbs;
    slice_of_ctb.assign(size_t(ctbs_left), -1);
    next_scan_address = -1;
    first_block_of_ctu = int32_t(tables[BLOCKS].rows);
}

// 6.5.1
void SliceData::scan_tiles() {
    auto columns = tile_borders(*pps, 0, sps->width_in_ctbs), rows = tile_borders(*pps, 1, sps->height_in_ctbs);
    raster_address.clear();
    scan_address.resize(slice_of_ctb.size());
    tile_id.resize(slice_of_ctb.size());
    int tile = 0;
    for (size_t j = 1; j < rows.size(); j++)
        for (size_t i = 1; i < columns.size(); i++, tile++)
            for (int y = rows[j - 1]; y < rows[j]; y++)
                for (int x = columns[i - 1]; x < columns[i]; x++) {
                    int address = y * sps->width_in_ctbs + x;
                    scan_address[address] = int(raster_address.size()), tile_id[address] = tile;
                    raster_address.push_back(address);
                }
}

bool SliceData::is_free(const SliceHeader& next) const { return next.sps == sps && slice_of_ctb[next.address] < 0; }

// 7.3.8.1
bool SliceData::parse(Bits& reader, const SliceHeader& current, const ReferenceLists& references) {
    bits = &reader, header = &current, lists = &references;
    if (pps != header->pps) pps = header->pps, scan_tiles();
    int position = scan_address[header->address];
    require(!header->dependent || position == next_scan_address,
            "the slice segment before this dependent one is missing");
    collocated = nullptr, no_backward_prediction = true;
    if (header->temporal_mvp && header->type != I_SLICE) {
        collocated = references[!header->collocated_from_l0][size_t(header->collocated_ref_idx)].picture;
        if (collocated && collocated->motion.size() != picture->motion.size()) collocated = nullptr;
    }
    for (const auto& list : references)
        for (const Reference& reference : list) no_backward_prediction &= reference.poc <= picture->poc;

    cabac.start(reader);
    for (bool first = true;; first = false) {
        require(size_t(position) < raster_address.size(), "the slice runs past the end of the picture");
        int address = raster_address[position++];
        first_block_of_ctu = int32_t(tables[BLOCKS].rows);
        begin_ctu(address, first);
        if (header->sao_luma || header->sao_chroma) sao();
        coding_quadtree(ctb_x << sps->log2_ctb, ctb_y << sps->log2_ctb, sps->log2_ctb, 0);
        // 9.3.2.2: the row below starts from the state after this row's second unit.
        auto in_tile = [&](int back) { return ctb_x >= back && tile_id[address - back] == tile_id[address]; };
        if (pps->wavefronts && in_tile(1) && !in_tile(2)) wavefront_contexts = contexts;
        if (cabac.terminate()) break;
    }
    next_scan_address = position;
    reader.position = cabac.position() - 1;  // the arithmetic code's last bit is the stop bit
    require(reader.at_trailing_bits(), "the slice data does not end where its NAL unit does");
    return reader.more_data();
}

void SliceData::begin_ctu(int address, bool starts_segment) {
    require(slice_of_ctb[address] < 0, "two slices cover the same block");
    slice_of_ctb[address] = header->slice_address, ctbs_left--;
    int columns = sps->width_in_ctbs, tile = tile_id[address];
    ctb_x = address % columns, ctb_y = address / columns;
    auto usable = [&](int other) { return slice_of_ctb[other] == header->slice_address && tile_id[other] == tile; };
    ctb_left = ctb_x && usable(address - 1);
    for (int dx = -1; dx <= 1; dx++)
        ctb_above[dx + 1] = ctb_y && ctb_x + dx >= 0 && ctb_x + dx < columns && usable(address - columns + dx);

    // 9.3.1
    bool starts_row = !ctb_x || tile_id[address - 1] != tile;
    bool starts_tile = starts_row && (!ctb_y || tile_id[address - columns] != tile),
         starts_wave = starts_row && pps->wavefronts;
    if (!starts_segment && (starts_tile || starts_wave)) end_substream();
    bool starts_slice = starts_segment && !header->dependent;
    if (starts_tile || starts_wave || starts_slice) {
        bool swapped = (header->type == B_SLICE) != header->cabac_init;
        if (starts_wave && ctb_above[2]) contexts = wavefront_contexts;
        else contexts.initialise(header->type == I_SLICE ? 0 : 1 + swapped, header->qp);
    }
    // 8.6.1: qPY_PREV restarts with a slice, not with each of its segments.
    if (starts_tile || starts_wave || starts_slice) previous_qp = header->qp;
}

void SliceData::end_substream() {
    require(cabac.terminate(), "end_of_subset_one_bit is missing");
    bits->position = cabac.position();
    bits->align();
    cabac.start(*bits);
}

// 7.3.8.3
void SliceData::sao() {
    if ((ctb_left && decode(SAO_MERGE)) || (ctb_above[1] && decode(SAO_MERGE))) return;
    enum { OFF, BAND, EDGE } type = OFF;
    for (int plane = 0; plane < 3; plane++) {
        if (!(plane ? header->sao_chroma : header->sao_luma)) continue;
        if (plane < 2) type = !decode(SAO_TYPE) ? OFF : cabac.bypass() ? EDGE : BAND;
        if (type == OFF) continue;
        int largest = (1 << (std::min(plane ? sps->chroma_bit_depth : sps->bit_depth, 10) - 5)) - 1, signs = 0;
        for (int i = 0; i < 4; i++) {
            int offset = 0;
            while (offset < largest && cabac.bypass()) offset++;
            signs += offset != 0;
        }
        cabac.bypass(type == BAND ? signs + 5 : plane < 2 ? 2 : 0);
    }
}

// 6.4.1
bool SliceData::available(int x, int y, int from_x, int from_y) const {
    if (x >= sps->width || y >= sps->height) return false;
    int dx = (x >> sps->log2_ctb) - ctb_x, dy = (y >> sps->log2_ctb) - ctb_y;
    if (dy) return dy < 0 && ctb_above[dx + 1];
    if (dx) return dx < 0 && ctb_left;
    return z_order(x & ctb_mask, y & ctb_mask) <= z_order(from_x & ctb_mask, from_y & ctb_mask);
}

}  // namespace hevc
