#include "parser.h"

#include "slice_data.h"

namespace avc {
namespace {

enum UnitType {
    SLICE = 1,
    PARTITION_A = 2,
    PARTITION_C = 4,
    IDR = 5,
    SEI = 6,
    SPS = 7,
    PPS = 8,
    EXTENSION = 20,
    DEPTH = 21
};

// 7.3.2.3
bool has_recovery_point(const Bits& bits) {
    size_t at = 1;
    auto number = [&] {
        size_t sum = 0;
        while (at < bits.size && bits.data[at] == 255) sum += bits.data[at++];
        return at < bits.size ? sum + bits.data[at++] : sum;
    };
    while (at + 1 < bits.size) {
        if (number() == 6) return true;
        size_t length = number();
        at += length;
    }
    return false;
}

}  // namespace

Parser::Parser(size_t batch_cells, bool keep_chroma) : ::Parser(batch_cells), keep_chroma(keep_chroma) {
    add_tables<SequenceRow, UnitRow, PictureRow, SliceRow, BlockRow, PartRow, VectorRow, InferredRow, CoefficientRow,
               CoefficientRow>(tables);
}

bool Parser::parse_unit(Bits& bits) {
    bool reference = bits.u(2);
    int type = int(bits.u(5));
    if (type == SLICE || type == IDR) return parse_slice(bits, type, reference);
    if (type >= PARTITION_A && type <= PARTITION_C) throw Unsupported("data partitioning");
    if (type == EXTENSION || type == DEPTH)
        throw Unsupported(type == EXTENSION && bits.flag() ? "scalable coding (SVC)" : "multiview coding (MVC)");
    if (type == SPS) describe_sequence(sets.sps[size_t(keep_if_changed<Sps>(bits, sets.sps.data()).id)], unit_number);
    if (type == PPS) keep_if_changed<Pps>(bits, sets.pps.data(), sets);
    if (type == SEI && !started) recovery_point |= has_recovery_point(bits);
    // Lengths leave out emulation prevention bytes, as JM's do.
    add_row<UnitRow>(tables[UNITS]) = {tables[PICTURES].newest_index(), unit_number, type, unescaped_bytes};
    return true;
}

bool Parser::is_second_field(const SliceHeader& next) const {
    return frame && next.structure != FRAME && frame->decoded == FRAME - next.structure && next.sps == header.sps &&
           next.frame_num == frame->frame_num && !next.idr && (header.reference || !next.reference);
}

bool Parser::parse_slice(Bits& bits, int type, bool reference) {
    bool starts_at_top = bits.peek32() >> 31;
    if (!started && std::count(sets.pps.begin(), sets.pps.end(), nullptr) == 256) {
        passed_over += starts_at_top;
        return true;
    }
    SliceHeader next(bits, type == IDR, reference, sets);
    if (next.redundant) return true;
    if (!started && next.type != I_SLICE && !recovery_point) {
        passed_over += starts_at_top;
        return true;
    }
    bool continues = open && next.same_picture(header) && (dropped ? !starts_at_top : !mbs.is_parsed(next.first_mb));
    bool second_field = false;
    if (!continues) {
        finish_picture();
        if (!(second_field = is_second_field(next)) && batch_is_full()) return false;
    }
    header = std::move(next);
    if (!continues) dropped = !begin_picture(second_field);
    if (dropped) return true;

    if (scaled_for.sps != header.sps || scaled_for.pps != header.pps)
        scales.compute(*header.sps, *header.pps), scaled_for = header;
    slice_groups = header.pps->slice_groups > 1 ? slice_group_map(header) : std::vector<uint8_t>();
    add_row<SliceRow>(tables[SLICES]) = {
        tables[PICTURES].newest_index(), header.type, unescaped_bytes, header.structure % 3, unit_number, type};
    MotionPrediction motion(header, mbs, *frame, references.lists(header, *frame));
    parse_slice_data(bits, {header, mbs, motion, scales, slice_groups, tables, keep_chroma});
    if (!mbs.remaining) {
        finish_picture();
        if (frame->decoded == FRAME) mark();
    }
    return true;
}

// Returns false if the picture is to be passed over.
bool Parser::begin_picture(bool second_field) {
    if (!second_field) frame = &references.begin_frame(header);
    order.derive(header, *frame);
    frame->decoded |= header.structure;
    mbs.begin_picture(header, *frame);
    open = true;
    if (second_field) return !dropped;

    int poc = frame->order(header.structure);
    frame->name = header.resets ? 0 : poc;
    if (header.idr || header.resets || !started) period++, first_poc = started || header.idr ? LOST_POC : poc;
    started = true;
    // The leading pictures of an open GOP refer to what came before it.
    if (poc < first_poc) return passed_over++, false;
    if (described != header.sps) describe_sequence(header.sps, MISSING);
    add_row<PictureRow>(tables[PICTURES]) = {period, frame->name / 2, frame->name,
                                             header.structure == FRAME ? 0 : FRAME - header.structure};
    return true;
}

void Parser::finish_picture() {
    if (!std::exchange(open, false) || !header.reference) return;
    references.mark(header, *frame);
    if (header.resets) order.reset_after(header, *frame);
}

void Parser::describe_sequence(const std::shared_ptr<const Sps>& sps, int32_t unit) {
    described = sps;
    auto timing = [&](uint32_t value) { return sps->timed ? std::max(int32_t(value), -INT32_MAX) : MISSING; };
    add_row<SequenceRow>(tables[SEQUENCES]) = {
        tables[PICTURES].newest_index(),
        unit,
        sps->width - 1,
        sps->height_units - 1,
        sps->frames_only,
        {sps->crop[0], sps->crop[1], sps->crop[2], sps->crop[3]},
        timing(sps->units_in_tick),
        timing(sps->time_scale),
        timing(sps->fixed_rate),
        sps->bit_depth,
        MISSING,
        MISSING,
    };
}

// The frame still takes its place among the references, so that the lists of later pictures stay right.
void Parser::drop_picture() {
    if (tables[PICTURES].rows == tables[PICTURES].mark) return;
    dropped = true, described = nullptr;
    for (Table& table : tables) table.rows = table.mark;
}

}  // namespace avc
