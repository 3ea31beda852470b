#include "parser.h"

#include "../syntax/sequence.h"

namespace hevc {
namespace {

// How far to look for a key frame before concluding that the stream refreshes gradually instead.
constexpr size_t MOST_WAITING_BYTES = size_t(1) << 27;
constexpr int MOST_WAITING_PICTURES = 1500;

constexpr uint64_t MAX_STATED_RATE = 300;  // frames a second that the levels allow; more is a time base

bool is_slice(int type) { return type <= RASL_R || is_irap(type); }

// nuh_layer_id is the last bit of the header's first byte and the first five of its second (7.3.1.2).
bool is_base_layer(const Unit& unit) {
    constexpr size_t HEADER_BYTES = 2;
    if (unit.bytes.size() <= HEADER_BYTES) return false;
    int nuh_layer_id = ((unit.bytes[0] & 1) << 5) | (unit.bytes[1] >> 3);
    return nuh_layer_id == 0;
}

// Whether later pictures count their POC from one of this type (8.3.1).
bool anchors_poc(int type) {
    bool is_trailing_reference = type < RADL_N && type % 2 == 1;
    return is_irap(type) || is_trailing_reference;
}

}  // namespace

Parser::Parser(size_t batch_cells) : ::Parser(batch_cells), data(tables) {
    add_tables<SequenceRow, SliceRow, BlockRow, PartRow, VectorRow, TransformRow, CoefficientRow>(tables);
}

Parser::Outcome Parser::parse_unit(Bits& bits) {
    int type = int(bits.u(6));  // nal_unit_type
    int nuh_layer_id = int(bits.u(6));
    int temporal_id = in_range(bits.u(3), 1, 7, "nuh_temporal_id_plus1") - 1;
    if (nuh_layer_id != 0) {
        if (is_slice(type)) note("the stream has further layers (MV-HEVC, SHVC or alpha); only the base layer is read");
        return Outcome::PARSED;
    }
    if (is_slice(type) && start == Start::UNKNOWN) {
        start = look_for_key_frame();
        if (start == Start::UNKNOWN) return Outcome::WAITS_FOR_INPUT;
        if (start == Start::WITHOUT_KEY_FRAME) {
            note("the stream has no key frame to start from, so its first pictures lack their references");
            awaiting_irap = false;
            bring_parameter_sets_forward();
            return Outcome::WAITS_FOR_BATCH;
        }
    }
    if (is_slice(type)) return parse_slice(bits, type, temporal_id);
    if (type == SPS) {
        keep_if_changed<Sps>(bits, sets.sps.data());
    } else if (type == PPS) {
        keep_if_changed<Pps>(bits, sets.pps.data());
    } else if (type == PREFIX_SEI) {
        parse_sei(bits);
    } else if (type == EOS || type == EOB) {
        check_left_over_bytes();
        finish_picture();
        awaiting_irap = true;
    }
    return Outcome::PARSED;
}

void Parser::parse_sei(const Bits& bits) {
    for (const auto& [type, payload] : sei_messages(bits)) {
        if (type != ALTERNATIVE_TRANSFER_CHARACTERISTICS || preferred_transfer == payload.data[0]) continue;
        preferred_transfer = payload.data[0];
        described = nullptr;
    }
}

// A low-delay feed may have had its only key frame long before it was joined. Only looking ahead can tell.
Parser::Start Parser::look_for_key_frame() const {
    size_t bytes = 0;
    int pictures = 0;
    for (const Unit& waiting : units.queue) {
        bytes += waiting.bytes.size();
        int type = unit_type(waiting);
        if (!is_base_layer(waiting) || !is_slice(type)) continue;
        if (is_irap(type)) return Start::AT_KEY_FRAME;
        pictures += waiting.bytes[2] >> 7;  // first_slice_segment_in_pic_flag
        if (bytes > MOST_WAITING_BYTES || pictures > MOST_WAITING_PICTURES) return Start::WITHOUT_KEY_FRAME;
    }
    return units.ended || bytes > MOST_WAITING_BYTES ? Start::WITHOUT_KEY_FRAME : Start::UNKNOWN;
}

// A feed repeats its parameter sets, so the first that arrive also serve the pictures before them.
void Parser::bring_parameter_sets_forward() {
    for (int type : {PPS, SPS}) {
        auto first = std::find_if(units.queue.begin(), units.queue.end(), [&](const Unit& waiting) {
            return is_base_layer(waiting) && unit_type(waiting) == type;
        });
        bool is_known = type == PPS ? sets.has_pps() : sets.has_sps();
        if (!is_known && first != units.queue.end()) units.queue.push_front(Unit(*first));
    }
}

// 8.1.3: such a picture refers to others from before the stream, or this part of it, began.
bool Parser::lacks_references(int type) const {
    if (period < 0 && !sets.has_pps()) return true;
    return (awaiting_irap && !is_irap(type)) || (skip_rasl && is_rasl(type));
}

Parser::Outcome Parser::parse_slice(Bits& bits, int type, int temporal_id) {
    bool first_in_picture = bits.next_bit();
    if (first_in_picture && state == State::OPEN) {
        check_left_over_bytes();
        finish_picture();
        mark();
    }
    if (lacks_references(type)) {
        if (first_in_picture) pass_over_picture();
        return Outcome::PARSED;
    }
    SliceHeader next = header;
    next.parse(bits, type, sets);
    if (continues_picture(next)) {
        if (state == State::DROPPED) return Outcome::PARSED;
        header = std::move(next);
    } else {
        check_left_over_bytes();
        finish_picture();
        if (batch_is_full()) return Outcome::WAITS_FOR_BATCH;
        require(!next.dependent, "the slice that this segment depends on is missing");
        header = std::move(next);
        begin_picture(type, temporal_id);
        if (unit().packet.skimmed) {
            state = State::DROPPED;
            return Outcome::PARSED;
        }
    }
    add_slice_row();
    slice_data_begins();
    bool bytes_left_over = data.parse(bits, header, references.lists(header));
    slice_data_ends(bytes_left_over, data.is_complete());
    if (data.is_complete()) {
        finish_picture();
        mark();
    }
    return Outcome::PARSED;
}

void Parser::add_slice_row() {
    SliceRow& row = add_row<SliceRow>(tables[SLICES]);
    row.poc = poc;
    row.qp = header.qp;
    row.type = header.type;
    row.bytes = int32_t(unit().bytes.size());
    row.period = period;
    row.hidden = hidden ? 1 : MISSING;
    row.luma_weight = header.luma_weight;
    row.packet = unit().packet.number;
}

// With its first slice lost, a picture shows itself by its POC or by covering the same ground again.
bool Parser::continues_picture(const SliceHeader& next) const {
    if (next.first_in_picture || state == State::CLOSED || next.poc_lsb != header.poc_lsb) return false;
    return state == State::DROPPED || data.is_free(next);
}

void Parser::begin_picture(int type, int temporal_id) {
    state = State::OPEN;
    first_block = int32_t(tables[BLOCKS].rows);
    hidden = unit().packet.hidden || !header.output;
    picture_begins();

    // A CRA picture shows after all that precede it, unless an edit or a splice has jumped back.
    bool continues_at_cra = type == CRA && !awaiting_irap && poc_after_previous() > highest_poc;
    bool restarts = period < 0 || (is_irap(type) && !continues_at_cra);  // NoRaslOutputFlag
    if (is_irap(type)) {
        skip_rasl = restarts;
        awaiting_irap = false;
    }
    if (restarts) {
        references.clear();
        period++;
        poc = header.poc_lsb;
        highest_poc = poc;
    } else {
        poc = poc_after_previous();
        highest_poc = std::max(highest_poc, poc);
    }
    if (restarts || (temporal_id == 0 && anchors_poc(type))) previous_poc = poc;
    describe_sequence();
    data.begin_picture(header, references.begin_picture(header, poc));
}

// 8.3.1: the POC with these low bits that is nearest to the previous one.
int Parser::poc_after_previous() const {
    int cycle = 1 << header.sps->log2_max_poc_lsb;
    int step = (header.poc_lsb - previous_poc) & (cycle - 1);
    if (step > cycle / 2) step -= cycle;
    return in_range(int64_t(previous_poc) + step, LOST_POC, -LOST_POC, "the POC");
}

void Parser::describe_sequence() {
    if (described == header.sps) return;
    described = header.sps;
    const Vui& vui = described->vui;
    bool timed = vui.time_scale && vui.units_in_tick && (vui.time_scale | vui.units_in_tick) <= INT32_MAX;
    if (vui.time_scale > MAX_STATED_RATE * vui.units_in_tick) timed = false;
    int32_t after = tables[SLICES].newest_index();
    SequenceRow& row = add_row<SequenceRow>(tables[SEQUENCES]);
    row.after = after;
    row.width = described->width;
    row.height = described->height;
    row.bit_depth = described->bit_depth;
    row.rate_num = timed ? int32_t(vui.time_scale) : MISSING;
    row.rate_den = timed ? int32_t(vui.units_in_tick) : MISSING;
    row.transfer = preferred_transfer.value_or(vui.transfer);
    row.shown_width = described->cropped_width;
    row.shown_height = described->cropped_height * (vui.field_seq ? 2 : 1);
    row.interlaced = vui.field_seq || described->interlaced_source;
}

void Parser::drop_picture() {
    if (state == State::OPEN) state = State::DROPPED;
    described = nullptr;
    for (Table& table : tables) table.rows = table.mark;
}

void Parser::empty_picture() {
    drop_blocks_from(first_block);
    data.forget_slices();
}

// Data that has run out is noticed only at the end of a coding tree unit.
void Parser::drop_last_blocks() { drop_blocks_from(std::max(data.first_block_of_ctu, first_block)); }

void Parser::drop_blocks_from(int32_t block) {
    tables[BLOCKS].rows = std::min(tables[BLOCKS].rows, size_t(block));
    for (TableIndex owned : {PARTS, VECTORS, TRANSFORMS}) tables[owned].drop_owned_from(block);
    tables[COEFFICIENTS].drop_owned_from(int32_t(tables[TRANSFORMS].rows));
}

}  // namespace hevc
