#include "parser.h"

namespace hevc {

Parser::Parser(size_t batch_cells) : ::Parser(batch_cells), data(tables) {
    add_tables<SequenceRow, SliceRow, BlockRow, PartRow, VectorRow, TransformRow, CoefficientRow>(tables);
}

bool Parser::parse_unit(Bits& bits) {
    int type = int(bits.u(6)), layer = int(bits.u(6)),
        temporal_id = in_range(bits.u(3), 1, 7, "nuh_temporal_id_plus1") - 1;
    bool is_slice = type <= RASL_R || is_irap(type);
    if (layer && is_slice) throw Unsupported("multi-layer HEVC (SHVC, MV-HEVC or an alpha layer)");
    if (is_slice) return parse_slice(bits, type, temporal_id);
    if (layer) return true;
    if (type == SPS) keep_if_changed<Sps>(bits, sets.sps.data());
    if (type == PPS) keep_if_changed<Pps>(bits, sets.pps.data());
    if (type == EOS || type == EOB) finish_picture(), awaiting_irap = true;
    return true;
}

bool Parser::parse_slice(Bits& bits, int type, int temporal_id) {
    bool first = bits.peek32() >> 31;
    if (first && state == OPEN) finish_picture(), mark();
    // 8.1.3: these refer to pictures from before the stream, or this part of it, began.
    bool before_parameters = period < 0 && std::count(sets.pps.begin(), sets.pps.end(), nullptr) == 64;
    if (before_parameters || (awaiting_irap && !is_irap(type)) || (skip_rasl && is_rasl(type))) {
        passed_over += first;
        return true;
    }
    SliceHeader next = header;
    next.parse(bits, type, sets);
    // With its first slice lost, a picture shows itself by its POC or by covering the same ground again.
    bool continues =
        !first && state != CLOSED && next.poc_lsb == header.poc_lsb && (state == DROPPED || data.is_free(next));
    if (continues && state == DROPPED) return true;
    if (!continues) {
        finish_picture();
        if (batch_is_full()) return false;
        require(!next.dependent, "the slice that this segment depends on is missing");
    }
    header = std::move(next);
    if (!continues) begin_picture(type, temporal_id);
    add_row<SliceRow>(tables[SLICES]) = {poc, header.qp, header.type, unit_bytes, period};
    data.parse(bits, header, references.lists(header));
    if (data.is_complete()) finish_picture(), mark();
    return true;
}

void Parser::begin_picture(int type, int temporal_id) {
    state = OPEN;
    bool restarts = is_irap(type) && (type != CRA || awaiting_irap);  // NoRaslOutputFlag
    if (is_irap(type)) skip_rasl = restarts, awaiting_irap = false;
    if (restarts) references.clear(), period++;
    // 8.3.1
    int cycle = 1 << header.sps->log2_max_poc_lsb, step = (header.poc_lsb - previous_poc) & (cycle - 1);
    poc = restarts ? header.poc_lsb
                   : in_range(int64_t(previous_poc) + (step > cycle / 2 ? step - cycle : step), LOST_POC, -LOST_POC,
                              "the POC");
    if (!temporal_id && (is_irap(type) || (type < RADL_N && type % 2))) previous_poc = poc;
    describe_sequence();
    data.begin_picture(header, references.begin_picture(header, poc));
}

void Parser::describe_sequence() {
    if (described == header.sps) return;
    const Sps& sps = *(described = header.sps);
    bool timed = sps.time_scale && sps.units_in_tick && (sps.time_scale | sps.units_in_tick) <= INT32_MAX;
    int32_t numerator = timed ? int32_t(sps.time_scale) : MISSING,
            denominator = timed ? int32_t(sps.units_in_tick) : MISSING;
    add_row<SequenceRow>(tables[SEQUENCES]) = {
        tables[SLICES].newest_index(), sps.width, sps.height, sps.bit_depth, numerator, denominator};
}

void Parser::drop_picture() {
    if (state == OPEN) state = DROPPED;
    described = nullptr;
    for (Table& table : tables) table.rows = table.mark;
}

}  // namespace hevc
