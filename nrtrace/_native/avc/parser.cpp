#include "parser.h"

#include <charconv>
#include <string_view>

#include "../syntax/sequence.h"
#include "slice_data.h"
#include "slice_groups.h"

namespace avc {
namespace {

// nal_unit_type (table 7-1)
enum UnitType {
    SLICE = 1,
    PARTITION_A = 2,
    PARTITION_C = 4,
    IDR = 5,
    SEI = 6,
    SPS = 7,
    PPS = 8,
    SLICE_EXTENSION = 20,
    DEPTH_EXTENSION = 21
};

constexpr int FIRST_CONFORMING_X264 = 151;  // earlier builds chose a wrong CABAC context in 4:4:4

// The build number in x264's own SEI message.
std::optional<int> x264_build(const Bits& user_data) {
    constexpr std::string_view LEAD = "x264 - core ";
    std::string_view text(reinterpret_cast<const char*>(user_data.data), user_data.size);
    size_t at = text.find(LEAD);
    if (at == std::string_view::npos) return std::nullopt;
    int build = 0;
    std::from_chars(text.data() + at + LEAD.size(), text.data() + text.size(), build);
    if (build <= 0) return std::nullopt;
    return build;
}

// D.1.8
std::optional<int> read_recovery_frame_cnt(Bits payload) {
    try {
        return payload.ue(65535, "recovery_frame_cnt");
    } catch (const Damage&) {
        return std::nullopt;  // the pictures can do without it
    }
}

}  // namespace

Parser::Parser(size_t batch_cells, bool keep_chroma) : ::Parser(batch_cells), keep_chroma(keep_chroma) {
    add_tables<SequenceRow, UnitRow, PictureRow, SliceRow, BlockRow, PartRow, VectorRow, InferredRow, CoefficientRow,
               CoefficientRow>(tables);
}

Parser::Outcome Parser::parse_unit(Bits& bits) {
    bool reference = bits.u(2) != 0;  // nal_ref_idc
    int type = int(bits.u(5));        // nal_unit_type
    if (type == SLICE || type == IDR) return parse_slice(bits, type, reference);
    if (type >= PARTITION_A && type <= PARTITION_C) throw Unsupported("data partitioning");
    if (type == SLICE_EXTENSION || type == DEPTH_EXTENSION) {
        note("the stream has further views or layers (MVC or SVC); only the base layer is read");
    } else if (type == SPS) {
        int id = keep_if_changed<Sps>(bits, sets.sps.data()).id;
        describe_sequence(sets.sps[size_t(id)], unit().number);
    } else if (type == PPS) {
        keep_if_changed<Pps>(bits, sets.pps.data(), sets);
    } else if (type == SEI) {
        parse_sei(bits);
    }
    // Lengths leave out emulation prevention bytes, as JM's do.
    add_row<UnitRow>(tables[UNITS]) = {tables[PICTURES].newest_index(), unit().number, type, unescaped_bytes};
    return Outcome::PARSED;
}

void Parser::parse_sei(const Bits& bits) {
    for (const auto& [type, payload] : sei_messages(bits)) {
        if (type == RECOVERY_POINT) {
            recovery_frame_cnt = read_recovery_frame_cnt(payload);
        } else if (type == USER_DATA_UNREGISTERED) {
            std::optional<int> build = x264_build(payload);
            if (build) old_x264 = *build < FIRST_CONFORMING_X264;
        } else if (type == ALTERNATIVE_TRANSFER_CHARACTERISTICS && preferred_transfer != payload.data[0]) {
            preferred_transfer = payload.data[0];
            described = nullptr;
        }
    }
}

Parser::Outcome Parser::parse_slice(Bits& bits, int type, bool reference) {
    bool starts_at_top = bits.next_bit();  // first_mb_in_slice is 0
    if (!started && !sets.has_pps()) {
        if (starts_at_top) pass_over_picture();
        return Outcome::PARSED;
    }
    SliceHeader next(bits, type == IDR, reference, sets);
    if (next.redundant) return Outcome::PARSED;
    if (!started && next.type != I_SLICE && !recovery_frame_cnt) {
        if (starts_at_top) pass_over_picture();
        return Outcome::PARSED;
    }
    if (continues_picture(next)) {
        header = std::move(next);
    } else {
        check_left_over_bytes();
        finish_picture();
        bool second_field = is_second_field(next);
        if (!second_field && batch_is_full()) return Outcome::WAITS_FOR_BATCH;
        header = std::move(next);
        dropped = !begin_picture(second_field);
        slice_starts.clear();
    }
    slice_starts.insert(header.first_mb);
    if (!dropped) read_slice_data(bits, type);
    return Outcome::PARSED;
}

void Parser::read_slice_data(Bits& bits, int type) {
    if (scaled_for.sps != header.sps || scaled_for.pps != header.pps) {
        scales.compute(*header.sps, *header.pps);
        scaled_for = header;
    }
    slice_groups.clear();
    if (header.pps->slice_groups > 1) slice_groups = slice_group_map(header);
    header.old_x264 = old_x264;

    SliceRow& row = add_row<SliceRow>(tables[SLICES]);
    row.picture = tables[PICTURES].newest_index();
    row.type = header.switching ? SP_SLICE : header.type;
    row.bytes = unescaped_bytes;
    row.structure = header.structure == FRAME ? 0 : header.structure;
    row.unit = unit().number;
    row.unit_type = type;
    row.luma_weight = header.luma_weight;

    slice_data_begins();
    MotionPrediction motion(header, mbs, *frame, references.lists(header, *frame));
    bool bytes_left_over = parse_slice_data(bits, {header, mbs, motion, scales, slice_groups, tables, keep_chroma});
    bool is_whole = mbs.remaining == 0;
    slice_data_ends(bytes_left_over, is_whole);
    if (!is_whole) return;
    finish_picture();
    if (frame->decoded == FRAME) mark();
}

// Two pictures in a row can have the same header, so a slice that covers old ground also begins a new one.
bool Parser::continues_picture(const SliceHeader& next) const {
    if (!open || !next.same_picture(header)) return false;
    if (skimming) return slice_starts.count(next.first_mb) == 0;
    return dropped ? next.first_mb != 0 : !mbs.is_parsed(next.first_mb);
}

bool Parser::is_second_field(const SliceHeader& next) const {
    if (!frame || next.structure == FRAME || next.idr) return false;
    bool completes_frame = frame->decoded == opposite(next.structure);
    bool same_frame = next.sps == header.sps && next.frame_num == frame->frame_num;
    return completes_frame && same_frame && (header.reference || !next.reference);
}

// Returns false if the frame or field is to be passed over.
bool Parser::begin_picture(bool second_field) {
    if (!second_field) frame = &references.begin_frame(header);
    order.derive(header, *frame);
    frame->decoded |= header.structure;
    mbs.begin_picture(header, *frame);
    open = true;
    first_block = int32_t(tables[BLOCKS].rows);
    picture_begins();
    bool wanted = second_field ? !dropped : begin_frame();
    recovery_frame_cnt.reset();
    return wanted;
}

// Gives the frame its place in display order, and its row. Returns false if it is to be passed over.
bool Parser::begin_frame() {
    skimming = unit().packet.skimmed;
    int poc = frame->order(header.structure);
    frame->name = header.resets ? 0 : poc;
    // An edit or a splice can jump back to the start of an open GOP.
    bool jumps_back = header.type == I_SLICE && recovery_frame_cnt && poc <= highest_poc;
    if (header.idr || header.resets || !started || jumps_back) {
        period++;
        first_poc = header.idr || header.resets ? LOST_POC : poc;
        highest_poc = LOST_POC;
        recovery.new_period();
    }
    started = true;
    highest_poc = std::max(highest_poc, frame->name);
    // The leading pictures of an open GOP refer to what came before it.
    if (poc < first_poc) {
        pass_over_picture();
        return false;
    }
    bool fit_to_show = recovery.is_shown(header, frame->name, recovery_frame_cnt);
    if (skimming) return false;
    if (described != header.sps) describe_sequence(header.sps, MISSING);

    PictureRow& row = add_row<PictureRow>(tables[PICTURES]);
    row.gop_nr = period;
    row.poc = frame->name / 2;  // as JM gives it
    row.full_poc = frame->name;
    row.structure = header.structure == FRAME ? 0 : opposite(header.structure);  // JM's is that of the second field
    row.hidden = unit().packet.hidden || !fit_to_show ? 1 : MISSING;
    row.packet = unit().packet.number;
    return true;
}

void Parser::finish_picture() {
    if (!open) return;
    open = false;
    if (!header.reference) return;
    references.mark(header, *frame);
    if (header.resets) order.reset_after(header, *frame);
}

void Parser::describe_sequence(const std::shared_ptr<const Sps>& sps, int32_t unit) {
    described = sps;
    auto timing = [&](uint32_t value) { return sps->timed ? std::max(int32_t(value), -INT32_MAX) : MISSING; };
    int32_t after = tables[PICTURES].newest_index();
    SequenceRow& row = add_row<SequenceRow>(tables[SEQUENCES]);
    row.after = after;
    row.unit = unit;
    row.width_mbs_minus1 = sps->width - 1;
    row.height_units_minus1 = sps->height_units - 1;
    row.frames_only = sps->frames_only;
    std::copy_n(sps->crop, 4, row.crop);
    row.tick = timing(sps->units_in_tick);
    row.time_scale = timing(sps->time_scale);
    row.fixed_rate = timing(sps->fixed_rate);
    row.bit_depth = sps->bit_depth;
    row.rate_num = MISSING;
    row.rate_den = MISSING;
    row.transfer = preferred_transfer.value_or(sps->transfer);
    row.chroma_format = sps->chroma_format;
}

// The frame still takes its place among the references, so that the lists of later pictures stay right.
void Parser::drop_picture() {
    if (tables[PICTURES].rows == tables[PICTURES].mark) return;
    dropped = true;
    described = nullptr;
    for (Table& table : tables) table.rows = table.mark;
}

void Parser::empty_picture() {
    drop_blocks_from(first_block);
    mbs.begin_picture(header, *frame);
}

void Parser::drop_last_blocks() { drop_blocks_from(std::max(tables[BLOCKS].newest_index(), first_block)); }

void Parser::drop_blocks_from(int32_t block) {
    tables[BLOCKS].rows = std::min(tables[BLOCKS].rows, size_t(block));
    for (TableIndex owned : {PARTS, VECTORS, INFERRED, COEFFICIENTS, CHROMA}) tables[owned].drop_owned_from(block);
}

}  // namespace avc
