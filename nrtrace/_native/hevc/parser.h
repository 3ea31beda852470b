// An HEVC stream, from NAL units to pictures (7.3.1, 8.1.3, 8.3.1).
#pragma once

#include "../syntax/parser.h"
#include "slice_data.h"

namespace hevc {

class Parser : public ::Parser {
public:
    explicit Parser(size_t batch_cells);

private:
    enum class Start { UNKNOWN, AT_KEY_FRAME, WITHOUT_KEY_FRAME };
    enum class State { CLOSED, OPEN, DROPPED };

    Outcome parse_unit(Bits& bits) override;
    // nal_unit_type: the six bits after forbidden_zero_bit.
    int unit_type(const Unit& unit) const override { return (unit.bytes[0] >> 1) & 0x3f; }
    void finish_picture() override { state = State::CLOSED; }
    void drop_picture() override;
    void empty_picture() override;
    void drop_last_blocks() override;

    void parse_sei(const Bits& bits);
    Start look_for_key_frame() const;
    void bring_parameter_sets_forward();
    bool lacks_references(int type) const;
    Outcome parse_slice(Bits& bits, int type, int temporal_id);
    void add_slice_row();
    bool continues_picture(const SliceHeader& next) const;
    void begin_picture(int type, int temporal_id);
    int poc_after_previous() const;
    void describe_sequence();
    void drop_blocks_from(int32_t block);

    ParameterSets sets;
    ReferencePictures references;
    SliceData data;
    SliceHeader header;
    std::shared_ptr<const Sps> described;  // by the last sequence row
    std::optional<int> preferred_transfer;

    Start start = Start::UNKNOWN;
    State state = State::CLOSED;
    bool awaiting_irap = true;
    bool skip_rasl = true;
    bool hidden = false;      // the open picture
    int32_t first_block = 0;  // of the open picture
    int period = -1;
    int poc = 0;
    int previous_poc = 0;  // prevTid0Pic's
    int highest_poc = 0;   // of the period so far
};

}  // namespace hevc
