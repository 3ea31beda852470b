// Parses the slice segments of a picture into rows (7.3.8), deriving QPs and motion but no samples.
#pragma once

#include "contexts.h"
#include "references.h"

namespace hevc {

struct Motion {
    Mv mv[2];
    int8_t ref_idx[2] = {-1, -1};  // the vector of an unused list is zero

    bool operator==(const Motion& other) const {
        return mv[0] == other.mv[0] && mv[1] == other.mv[1] && ref_idx[0] == other.ref_idx[0] &&
               ref_idx[1] == other.ref_idx[1];
    }
};

struct Area {
    int x, y, width, height;
};

// One value for each square of 2^LOG2 samples.
template <class T, int LOG2>
class Grid {
public:
    void resize(int width, int height) { cells.resize((stride = size_t(width >> LOG2)) * size_t(height >> LOG2)); }
    T& at(int x, int y) { return cells[size_t(y >> LOG2) * stride + size_t(x >> LOG2)]; }
    // Later blocks look only left and up, so only a block's last column and last row are ever read.
    void fill_edges(const Area& area, T value) {
        T* row = &at(area.x, area.y);
        int columns = area.width >> LOG2;
        for (int n = area.height >> LOG2; n > 1; n--, row += stride) row[columns - 1] = value;
        std::fill_n(row, columns, value);
    }

private:
    std::vector<T> cells;
    size_t stride = 0;
};

class SliceData {
public:
    explicit SliceData(std::vector<Table>& tables) : tables(tables) {}

    void begin_picture(const SliceHeader& header, Picture& picture);
    // Whether the segment could belong to this picture: none has covered its first coding tree unit.
    bool is_free(const SliceHeader& header) const;
    bool is_complete() const { return ctbs_left == 0; }
    // Returns whether bytes are left over after the last coding tree unit.
    bool parse(Bits& bits, const SliceHeader& header, const ReferenceLists& lists);
    // Makes every coding tree unit of the picture free again.
    void forget_slices();

    int32_t first_block_of_ctu = 0;  // the row at which the newest coding tree unit began

private:
    struct CuInfo {
        uint8_t depth, mode;
        int8_t qp;
    };
    struct CodingUnit {
        int x, y, log2_size, depth;
        CuMode mode;
        PartMode part;
        bool bypass, first_is_bipredicted;
        int luma_modes[4], chroma_modes[4];
    };
    struct ChromaFlags {
        uint8_t cb = 0, cr = 0;  // a bit for each square block: 4:2:2 has two
    };

    // slice_data.cpp
    void scan_tiles();
    void begin_ctu(int address, bool starts_segment);
    void end_substream();
    void sao();
    bool available(int x, int y, int from_x, int from_y) const;
    // coding_unit.cpp
    void coding_quadtree(int x, int y, int log2_size, int depth);
    void begin_quantisation_group(int x, int y);
    void coding_unit();
    PartMode part_mode();
    bool pcm_sample();
    void intra_modes();
    int luma_mode(int x, int y, bool probable);
    int qp() const;
    // prediction_unit.cpp
    bool prediction_units();
    bool prediction_unit(const Area& area, int index);
    Motion explicit_motion(const Area& area);
    Mv mvd_coding();
    void keep_motion(const Area& area, const Motion& motion);
    // motion_prediction.cpp
    const Motion* neighbour(const Area& area, int x, int y);
    Motion merge_motion(Area area, int part_index, int merge_index);
    Mv predict_vector(const Area& area, int list, int ref_idx, int choice);
    bool temporal_vector(const Area& area, int list, int ref_idx, Mv& mv) const;
    // transform_tree.cpp
    void transform_tree(int x, int y, int log2_size, int depth, int index, ChromaFlags parent);
    void transform_unit(int x, int y, int log2_size, int index, bool cbf_luma, ChromaFlags chroma);
    void cu_qp_delta();
    // residual_coding.cpp
    void residual_coding(int log2_size, bool chroma, int intra_mode);

    int decode(int context) { return cabac.decode(contexts[context]); }
    bool has_left(int x) const { return x & ctb_mask || ctb_left; }
    bool has_above(int y) const { return y & ctb_mask || ctb_above[1]; }

    std::vector<Table>& tables;
    std::shared_ptr<const Sps> sps;
    std::shared_ptr<const Pps> pps;
    Picture* picture = nullptr;
    std::vector<int> raster_address, scan_address, tile_id;  // 6.5.1; tile_id is by raster address
    std::vector<int> slice_of_ctb;                           // its slice's address, or -1 until it is parsed
    int ctbs_left = 0, next_scan_address = 0;
    Grid<CuInfo, 3> cus;
    Grid<uint8_t, 2> luma_modes;
    Grid<Motion, 2> motions;

    Bits* bits = nullptr;
    const SliceHeader* header = nullptr;
    const ReferenceLists* lists = nullptr;
    const Picture* collocated = nullptr;
    bool no_backward_prediction = false;
    Cabac cabac;
    Contexts contexts, wavefront_contexts;

    int ctb_x = 0, ctb_y = 0, ctb_mask = 0;
    bool ctb_left = false, ctb_above[3] = {};  // available: above left, above, above right
    CodingUnit cu = {};
    int previous_qp = 0, predicted_qp = 0, qp_delta = 0;
    bool qp_delta_coded = false;
};

}  // namespace hevc
