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
    struct Partition {
        Area area;
        int width, height;  // of the blocks that each have a vector
        int lists;          // a bit for each; none if it is direct
    };

    // macroblock_layer.h
    int next_address() const;
    void begin_macroblock();
    void skipped_macroblock();
    void macroblock_layer();
    void pcm_samples();
    void end_macroblock(int reported_qp);
    // inter_prediction.h
    bool inter_prediction();
    void read_vectors(const Partition* parts, int count, Mv differences[2][16]);
    void write_vectors(const Partition* parts, int count, const Mv differences[2][16]);
    void write_inferred_vectors();
    // residual.h
    void residual();
    void luma_like_plane(int plane);
    void luma_dc(int plane, int plane_qp);
    void chroma_planes();
    int qp_of(int plane) const;
    const int32_t* scales_of(int plane, bool wide, int plane_qp) const;
    void read_block(const ResidualBlock& block, int plane_qp, const uint8_t* scan, int stride = 1);
    void write_coefficient(int plane, int position, int64_t value);

    Syntax syntax;
    int qp;
    bool field = header.structure != FRAME, qp_changed = false;
};

}  // namespace avc
