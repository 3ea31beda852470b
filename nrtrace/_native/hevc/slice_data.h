// Parses the slice segments of a picture into rows (7.3.8), deriving QPs and motion but no samples.
#pragma once

#include "contexts.h"
#include "grid.h"
#include "level_scaling.h"
#include "references.h"
#include "scans.h"
#include "tiles.h"

namespace hevc {

// The motion of a prediction block, by list.
struct Motion {
    static constexpr int8_t UNUSED = -1;

    bool uses(int list) const { return ref_idx[list] >= 0; }  // PredFlagLX
    bool operator==(const Motion& other) const {
        return mv[0] == other.mv[0] && mv[1] == other.mv[1] && ref_idx[0] == other.ref_idx[0] &&
               ref_idx[1] == other.ref_idx[1];
    }

    Mv mv[2];  // zero for an unused list
    int8_t ref_idx[2] = {UNUSED, UNUSED};
};

// Blocks of 8x4 and 4x8 are predicted from one list only.
inline bool allows_biprediction(const Area& area) { return area.width + area.height != 8 + 4; }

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
    static constexpr int NOT_PARSED = -1;
    enum Above { ABOVE_LEFT, ABOVE, ABOVE_RIGHT };

    // What later coding units ask of an earlier one.
    struct CuInfo {
        uint8_t depth;  // CtDepth
        uint8_t mode;   // a CuMode
        int8_t qp;      // QpY
    };
    struct CodingUnit {
        int x;
        int y;
        int log2_size;
        int depth;
        CuMode mode;
        PartMode part;
        bool bypass;  // cu_transquant_bypass_flag
        bool first_is_bipredicted;
        int luma_modes[4];    // IntraPredModeY, by quadrant
        int chroma_modes[4];  // IntraPredModeC, by quadrant
    };
    // cbf_cb and cbf_cr, with a bit for each square block: 4:2:2 has two.
    struct ChromaFlags {
        bool any() const { return cb != 0 || cr != 0; }

        uint8_t cb = 0;
        uint8_t cr = 0;
    };
    struct MergeList;

    // A function that is declared inline is called only from its own file.
    // slice_data.cpp
    void prepare_temporal_prediction();
    void coding_tree_unit(int address, bool starts_segment);
    void find_neighbouring_ctbs(int address);
    void restart_where_due(int address, bool starts_segment);
    bool is_second_in_tile_row(int address) const;
    InitType init_type() const;
    void end_substream();
    bool available(int x, int y, int from_x, int from_y) const;
    // sao.cpp
    void sao();
    // coding_unit.cpp
    void coding_quadtree(int x, int y, int log2_size, int depth);
    inline bool split_cu_flag(int x, int y, int log2_size, int depth);
    inline void begin_quantisation_group(int x, int y);
    void coding_unit();
    inline CuMode prediction_mode();
    inline bool intra_prediction(BlockRow& row);
    inline bool inter_prediction(BlockRow& row);
    inline PartMode inter_part_mode();
    inline bool pcm_flag();
    void pcm_sample();
    int qp() const;
    // intra_modes.cpp
    void intra_modes();
    inline int luma_mode(int x, int y, bool probable);
    inline int left_luma_mode(int x, int y);
    inline int above_luma_mode(int x, int y);
    inline int chroma_mode(int luma);
    // prediction_unit.cpp
    bool prediction_units();
    inline bool prediction_unit(const Area& area, int index);
    inline int merge_idx();
    inline Motion explicit_motion(const Area& area);
    inline int inter_pred_idc(const Area& area);
    inline int ref_idx_of(int list);
    inline Mv mvd_coding();
    inline void keep_motion(const Area& area, const Motion& motion);
    inline void write_motion(const Motion& motion, int index);
    // motion_prediction.cpp
    const Motion* neighbour(const Area& area, int x, int y);
    Motion merge_motion(Area area, int part_index, int merge_index);
    inline const Motion* merge_neighbour(const Area& area, int x, int y);
    inline void add_spatial_candidates(const Area& area, int part_index, MergeList& candidates);
    inline void add_temporal_candidate(const Area& area, MergeList& candidates) const;
    inline void add_combined_candidates(MergeList& candidates) const;
    inline Motion zero_candidate(int zero_index) const;
    Mv predict_vector(const Area& area, int list, int ref_idx, int choice);
    using Neighbours = std::initializer_list<const Motion*>;
    inline bool vector_to_same_picture(Neighbours neighbours, int list, const Reference& target, Mv& mv) const;
    inline bool vector_scaled_to_picture(Neighbours neighbours, int list, const Reference& target, Mv& mv) const;
    bool temporal_vector(const Area& area, int list, int ref_idx, Mv& mv) const;
    inline bool collocated_vector(int x, int y, int list, const Reference& target, Mv& mv) const;
    inline int collocated_side(const StoredMotion& stored, int list) const;
    // transform_tree.cpp
    void transform_tree(int x, int y, int log2_size, int depth, int index, ChromaFlags parent);
    inline bool split_transform_flag(int log2_size, int depth);
    inline uint8_t cbf_chroma(int depth, bool two_blocks);
    void transform_unit(int x, int y, int log2_size, int index, bool cbf_luma, ChromaFlags chroma);
    void cu_qp_delta();
    // residual_coding.cpp
    void residual_coding(int log2_size, bool chroma, int intra_mode);
    inline ScanKind scan_kind(int log2_size, bool chroma, int intra_mode) const;
    inline LevelScaling luma_scaling(int log2_size, bool transform_skipped) const;

    int decode(int context) { return cabac.decode(contexts[context]); }
    const Reference& reference(int list, int ref_idx) const { return (*lists)[size_t(list)][size_t(ref_idx)]; }
    bool on_ctb_edge(int coordinate) const { return (coordinate & ctb_mask) == 0; }
    bool has_left(int x) const { return !on_ctb_edge(x) || ctb_left; }
    bool has_above(int y) const { return !on_ctb_edge(y) || ctb_above[ABOVE]; }

    // Of the picture.
    std::vector<Table>& tables;
    std::shared_ptr<const Sps> sps;
    std::shared_ptr<const Pps> pps;
    Picture* picture = nullptr;
    TileScan tiles;
    std::vector<int> slice_of_ctb;  // its slice's address, or NOT_PARSED
    int ctbs_left = 0;
    int next_scan_address = 0;  // where a dependent segment has to start
    Grid<CuInfo, LOG2_8x8> cus;
    Grid<uint8_t, LOG2_4x4> luma_modes;
    Grid<Motion, LOG2_4x4> motions;

    // Of the slice segment.
    Bits* bits = nullptr;
    const SliceHeader* header = nullptr;
    const ReferenceLists* lists = nullptr;
    const Picture* collocated = nullptr;  // ColPic; null if there is no temporal prediction
    bool no_backward_prediction = false;  // no reference follows the current picture
    Cabac cabac;
    Contexts contexts;
    Contexts wavefront_contexts;  // for the next row of coding tree units to start from

    // Of the coding tree unit.
    int ctb_x = 0;  // in coding tree blocks
    int ctb_y = 0;
    int ctb_mask = 0;        // the bits of a coordinate that lie within a coding tree block
    bool ctb_left = false;   // whether that neighbour is available
    bool ctb_above[3] = {};  // likewise, by Above

    // Of the coding unit and its quantisation group (8.6.1).
    CodingUnit cu = {};
    int previous_qp = 0;          // qPY_PREV
    int predicted_qp = 0;         // qPY_PRED
    int qp_delta = 0;             // CuQpDeltaVal
    bool qp_delta_coded = false;  // IsCuQpDeltaCoded
};

}  // namespace hevc
