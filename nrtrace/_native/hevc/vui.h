// Video usability information (annex E). No picture depends on it, and encoders have often got it wrong.
#pragma once

#include "../syntax/sequence.h"

namespace hevc {

struct Vui {
    // Drafts of the standard had no default display window, and some encoders kept to them.
    enum Layout { STANDARD, DRAFT };

    // What has been read stays, if it then throws.
    void parse(Bits& bits, int max_sub_layers_minus1, Layout layout);

    int transfer = UNSPECIFIED_TRANSFER;
    bool field_seq = false;  // field_seq_flag: each picture is one field
    uint32_t units_in_tick = 0;
    uint32_t time_scale = 0;
};

}  // namespace hevc
