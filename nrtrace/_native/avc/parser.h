// An H.264 stream, from NAL units to pictures (7.3.1, 7.4.1.2). A picture here is a frame, or a pair of fields.
#pragma once

#include <set>

#include "../syntax/parser.h"
#include "macroblocks.h"
#include "picture_order.h"
#include "recovery.h"
#include "references.h"

namespace avc {

class Parser : public ::Parser {
public:
    Parser(size_t batch_cells, bool keep_chroma);

private:
    Outcome parse_unit(Bits& bits) override;
    int unit_type(const Unit& unit) const override { return unit.bytes[0] & 0b11111; }  // nal_unit_type
    void finish_picture() override;
    void drop_picture() override;
    void empty_picture() override;
    void drop_last_blocks() override;

    void parse_sei(const Bits& bits);
    Outcome parse_slice(Bits& bits, int type, bool reference);
    void read_slice_data(Bits& bits, int type);
    bool continues_picture(const SliceHeader& next) const;
    bool is_second_field(const SliceHeader& next) const;
    bool begin_picture(bool second_field);
    bool begin_frame();
    void describe_sequence(const std::shared_ptr<const Sps>& sps, int32_t unit);
    void drop_blocks_from(int32_t block);

    bool keep_chroma;
    ParameterSets sets;
    ReferenceFrames references;
    PictureOrder order;
    Recovery recovery;
    Macroblocks mbs;
    LevelScales scales;
    std::vector<uint8_t> slice_groups;
    SliceHeader header;
    SliceHeader scaled_for;  // the header whose parameter sets `scales` was computed from
    Frame* frame = nullptr;
    std::shared_ptr<const Sps> described;  // by the last sequence row

    std::optional<int> recovery_frame_cnt;  // from the SEI ahead of the next picture
    std::optional<int> preferred_transfer;
    bool old_x264 = false;

    bool open = false;     // a frame or field is being parsed, or passed over
    bool dropped = false;  // the rest of this frame is to be passed over
    bool started = false;
    bool skimming = false;       // this frame
    std::set<int> slice_starts;  // first_mb of the open frame's or field's slices so far
    int32_t first_block = 0;  // of the open frame or field
    int32_t period = -1;
    int32_t first_poc = LOST_POC;    // of the period, if that began without an IDR picture
    int32_t highest_poc = LOST_POC;  // of the period so far
};

}  // namespace avc
