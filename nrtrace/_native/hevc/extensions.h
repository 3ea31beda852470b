// The flags with which an SPS and a PPS alike announce their extensions (7.3.2.2.1, 7.3.2.3.1).
#pragma once

#include "../syntax/bits.h"

namespace hevc {

struct Extensions {
    bool range = false;
    bool screen_content = false;
    bool others = false;  // these concern further layers only
};

inline Extensions extension_flags(Bits& bits) {
    Extensions extensions;
    bool extension_present_flag = bits.flag();
    if (!extension_present_flag) return extensions;
    extensions.range = bits.flag();
    bool multilayer = bits.flag();
    bool three_d = bits.flag();
    extensions.screen_content = bits.flag();
    uint32_t extension_4bits = bits.u(4);
    extensions.others = multilayer || three_d || extension_4bits != 0;
    return extensions;
}

}  // namespace hevc
