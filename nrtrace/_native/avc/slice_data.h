// Parses the data of one slice into rows (7.3.4, 7.3.5), with either entropy coder as `Syntax`.
#pragma once

#include "cabac_syntax.h"
#include "cavlc_syntax.h"
#include "motion_prediction.h"

namespace avc {

struct SliceContext {
    const SliceHeader& header;
    Macroblocks& mbs;
    MotionPrediction& motion;
    const LevelScales& scales;
    const std::vector<uint8_t>& slice_groups;  // empty if there is only one
    std::vector<Table>& tables;
    bool keep_chroma;
};

// Returns whether bytes are left over after the last macroblock.
bool parse_slice_data(Bits& bits, const SliceContext& context);

template <class Syntax>
class SliceData : SliceContext {
public:
    SliceData(Bits& bits, const SliceContext& context)
        : SliceContext(context), syntax(bits, header, mbs), qp(header.qp) {}
    bool parse();

private:
    // What one macroblock's skip syntax says about those that follow.
    struct Skipping {
        static constexpr int RUN_NOT_READ = -1;
        int run = RUN_NOT_READ;       // CAVLC: what is left of mb_skip_run
        bool looked_ahead = false;    // the top of this pair is skipped, and has looked at the bottom's syntax
        bool bottom_skipped = false;  // CABAC: what it saw there
    };
    // A macroblock partition, or a sub-macroblock.
    struct Partition {
        Area area;
        int width, height;  // of the tiles that each have a vector
        int lists;          // a bit for each; none if it is direct
    };
    struct Partitions {
        Partition parts[4];
        int count;
        Mv differences[2][16];  // mvd, by list and each tile's first block
    };

    // slice_walk.h
    int next_address() const;
    bool read_skip_flag(Skipping& skipping, bool top);
    bool peek_bottom_skip_flag();
    bool read_skip_run(Skipping& skipping, bool top);
    bool slice_ends(const Skipping& skipping, bool top);
    // macroblock_layer.h
    void begin_macroblock();
    void skipped_macroblock();
    void macroblock_layer();
    void intra_prediction();
    void read_qp_delta(bool previous_nonzero);
    void pcm_samples();
    void end_macroblock(int reported_qp);
    void remember_targets();
    // inter_prediction.h
    bool inter_prediction();
    bool read_sub_mb_types(Partitions& partitions);
    void read_ref_indices(const Partitions& partitions);
    void read_vectors(Partitions& partitions);
    void remember_difference(const Area& tile, int list, Mv mvd);
    // vector_rows.h
    void write_vectors(const Partitions& partitions);
    void write_vector(const Area& tile, int list, int32_t part_row, Mv mvd);
    void write_inferred_vectors();
    // residual.h
    void residual();
    void luma_like_plane(int plane);
    void luma_quarter(int plane, int quarter, int plane_qp);
    void luma_dc(int plane, int plane_qp);
    void chroma_dc(int plane);
    void chroma_ac(int plane);
    int qp_of(int plane) const;
    const int32_t* scales_of(int plane, bool is_8x8, int plane_qp) const;
    void read_block(const ResidualBlock& block, int plane_qp, const uint8_t* scan, bool interleaved = false);
    void write_coefficient(int plane, int position, int64_t value);

    Syntax syntax;
    int qp;
    bool field = header.structure != FRAME;  // the current macroblock is of a field
    bool qp_changed = false;                 // the last macroblock had an mb_qp_delta other than 0
};

}  // namespace avc
