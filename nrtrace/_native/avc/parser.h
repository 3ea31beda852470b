// An H.264 stream, from NAL units to pictures (7.3.1, 7.4.1.2). A picture here is a frame, or a pair of fields.
#pragma once

#include "../syntax/parser.h"
#include "macroblocks.h"

namespace avc {

class Parser : public ::Parser {
public:
    Parser(size_t batch_cells, bool keep_chroma);

private:
    bool parse_unit(Bits& bits) override;
    void finish_picture() override;
    void drop_picture() override;
    int unit_type(uint8_t first_byte) const override { return first_byte & 31; }
    bool parse_slice(Bits& bits, int type, bool reference);
    bool is_second_field(const SliceHeader& next) const;
    bool begin_picture(bool second_field);
    void describe_sequence(const std::shared_ptr<const Sps>& sps, int32_t unit);

    bool keep_chroma;
    ParameterSets sets;
    ReferenceFrames references;
    PictureOrder order;
    Macroblocks mbs;
    LevelScales scales;
    std::vector<uint8_t> slice_groups;
    SliceHeader header, scaled_for;
    Frame* frame = nullptr;
    std::shared_ptr<const Sps> described;
    bool open = false;     // a frame or field is being parsed, or passed over
    bool dropped = false;  // the rest of this frame is to be passed over
    bool started = false, recovery_point = false;
    int32_t period = -1, first_poc = LOST_POC;  // of the picture that a stream with no IDR picture began at
};

}  // namespace avc
