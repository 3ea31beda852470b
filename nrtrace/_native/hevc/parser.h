// An HEVC stream, from NAL units to pictures (7.3.1, 8.1.3, 8.3.1).
#pragma once

#include "../syntax/parser.h"
#include "slice_data.h"

namespace hevc {

class Parser : public ::Parser {
public:
    explicit Parser(size_t batch_cells);

private:
    bool parse_unit(Bits& bits) override;
    void finish_picture() override { state = CLOSED; }
    void drop_picture() override;
    int unit_type(uint8_t first_byte) const override { return first_byte >> 1 & 63; }
    bool parse_slice(Bits& bits, int type, int temporal_id);
    void begin_picture(int type, int temporal_id);
    void describe_sequence();

    ParameterSets sets;
    ReferencePictures references;
    SliceData data;
    SliceHeader header;
    enum { CLOSED, OPEN, DROPPED } state = CLOSED;
    std::shared_ptr<const Sps> described;
    bool awaiting_irap = true, skip_rasl = true;
    int poc = 0, previous_poc = 0, period = -1;
};

}  // namespace hevc
