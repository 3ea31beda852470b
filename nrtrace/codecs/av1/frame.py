"""AV1's uncompressed header (5.9.2), for a frame that is coded rather than shown again."""

from dataclasses import dataclass, field
from typing import NamedTuple

from nrtrace.codecs.av1 import filters, references
from nrtrace.codecs.av1.geometry import Size, skip_tile_info, stated_size, with_superres
from nrtrace.codecs.av1.obus import Obu
from nrtrace.codecs.av1.quantisers import Quantisers, read_quantisers
from nrtrace.codecs.av1.sequence import SELECT, Sequence
from nrtrace.codecs.headers.bits import Bits
from nrtrace.codecs.headers.slots import EVERY_SLOT, Slots, as_mask
from nrtrace.pictures.batch import MISSING
from nrtrace.pictures.headers import N_SLOTS, FrameHeader

_KEY_FRAME, _INTER_FRAME, _INTRA_ONLY_FRAME, _SWITCH_FRAME = range(4)
_PRIMARY_REF_NONE = 7


class Frame(NamedTuple):
    """A header, and what later ones take from it."""

    header: FrameHeader
    size: Size
    is_key: bool
    order_hint: int
    segment_deltas: tuple[int, ...]


@dataclass
class FrameParser:
    """Reads one header, step by step. The defaults are those of a still picture with a reduced header."""

    bits: Bits
    obu: Obu
    sequence: Sequence
    slots: Slots[Frame]
    order_hints: list[int]  # of each slot; an error resilient frame corrects them

    frame_type: int = _KEY_FRAME
    show_frame: bool = True
    showable_frame: bool = False
    error_resilient_mode: bool = True
    allow_screen_content_tools: bool = False
    force_integer_mv: bool = False
    frame_size_override_flag: bool = False
    order_hint: int = 0
    primary_ref_frame: int = _PRIMARY_REF_NONE
    refresh_frame_flags: int = EVERY_SLOT
    ref_frame_idx: list[int] = field(default_factory=list)
    allow_intrabc: bool = False
    allow_high_precision_mv: bool = False
    loop_filter_level: int = 0
    cdef_strength: int = 0

    @property
    def _is_intra(self) -> bool:
        return self.frame_type in (_KEY_FRAME, _INTRA_ONLY_FRAME)

    @property
    def _starts_afresh(self) -> bool:
        return self.frame_type == _SWITCH_FRAME or (self.frame_type == _KEY_FRAME and self.show_frame)

    def parse(self) -> Frame:
        """From after show_existing_frame."""
        is_reduced = self.sequence.reduced_still_picture_header
        if not is_reduced:
            self._read_type()
        disable_cdf_update = self.bits.flag()
        self._read_screen_content()
        self._read_identity()
        self._skip_removal_times()
        self._read_refreshes()
        size = self._intra_size() if self._is_intra else self._read_inter()
        if not is_reduced and not disable_cdf_update:
            self.bits.skip(1)  # disable_frame_end_update_cdf
        skip_tile_info(self.bits, self.sequence, size)
        quantisers = read_quantisers(self.bits, self.sequence, self._inherited_segments(), self.allow_intrabc)
        self._read_filters(size, quantisers.is_lossless)
        self._skip_modes(quantisers.is_lossless)
        header = self._header(size, quantisers, self._film_grain())
        return Frame(header, size, self.frame_type == _KEY_FRAME, self.order_hint, quantisers.segment_deltas)

    def _read_type(self) -> None:
        self.frame_type = self.bits.read(2)
        self.show_frame = self.bits.flag()
        if self.show_frame:
            self.bits.skip(self.sequence.presentation_time_length)
        else:
            self.showable_frame = self.bits.flag()
        self.error_resilient_mode = self._starts_afresh or self.bits.flag()

    def _forced_or_stated(self, forced: int) -> bool:
        return self.bits.flag() if forced == SELECT else bool(forced)

    def _read_screen_content(self) -> None:
        self.allow_screen_content_tools = self._forced_or_stated(self.sequence.force_screen_content_tools)
        if self.allow_screen_content_tools:
            self.force_integer_mv = self._forced_or_stated(self.sequence.force_integer_mv)

    def _read_identity(self) -> None:
        self.bits.skip(self.sequence.frame_id_length)  # current_frame_id
        if not self.sequence.reduced_still_picture_header:
            self.frame_size_override_flag = self.frame_type == _SWITCH_FRAME or self.bits.flag()
        self.order_hint = self.bits.read(self.sequence.order_hint_bits)
        if not self._is_intra and not self.error_resilient_mode:
            self.primary_ref_frame = self.bits.read(3)

    def _skip_removal_times(self) -> None:
        buffer_removal_time_present_flag = self.sequence.decoder_model_info_present and self.bits.flag()
        if buffer_removal_time_present_flag:
            n_times = sum(map(self.obu.is_in, self.sequence.modelled_operating_points))
            self.bits.skip(n_times * self.sequence.buffer_removal_time_length)

    def _read_refreshes(self) -> None:
        if not self._starts_afresh:
            self.refresh_frame_flags = self.bits.read(8)
        keeps_earlier_frames = not self._is_intra or self.refresh_frame_flags != EVERY_SLOT
        if keeps_earlier_frames and self.error_resilient_mode:
            self.order_hints[:] = [self.bits.read(self.sequence.order_hint_bits) for _ in range(N_SLOTS)]

    def _intra_size(self) -> Size:
        size = stated_size(self.bits, self.sequence, self.frame_size_override_flag)
        if self.allow_screen_content_tools and size.coded_width == size.width:
            self.allow_intrabc = self.bits.flag()
        return size

    def _distance(self, slot: int) -> int:
        return references.distance(self.order_hints[slot], self.order_hint, self.sequence.order_hint_bits)

    def _read_references(self) -> None:
        frame_refs_short_signaling = self.sequence.order_hint_bits > 0 and self.bits.flag()
        if frame_refs_short_signaling:
            last_frame_idx = self.bits.read(3)
            gold_frame_idx = self.bits.read(3)
            distances = [self._distance(slot) for slot in range(N_SLOTS)]
            self.ref_frame_idx = references.derived_references(last_frame_idx, gold_frame_idx, distances)
        for _ in range(references.REFS_PER_FRAME):
            if not frame_refs_short_signaling:
                self.ref_frame_idx.append(self.bits.read(3))
            self.bits.skip(self.sequence.delta_frame_id_length)

    def _inter_size(self) -> Size:
        kept = [self.slots[slot].size for slot in self.ref_frame_idx]
        if self.frame_size_override_flag and not self.error_resilient_mode:
            for reference in kept:
                found_ref = self.bits.flag()
                if found_ref:
                    return with_superres(self.bits, self.sequence, reference)
        return stated_size(self.bits, self.sequence, self.frame_size_override_flag)

    def _read_inter(self) -> Size:
        self._read_references()
        size = self._inter_size()
        self.allow_high_precision_mv = not self.force_integer_mv and self.bits.flag()
        is_filter_switchable = self.bits.flag()
        if not is_filter_switchable:
            self.bits.skip(2)  # interpolation_filter
        self.bits.skip(1)  # is_motion_mode_switchable
        if self.sequence.enable_ref_frame_mvs and not self.error_resilient_mode:
            self.bits.skip(1)  # use_ref_frame_mvs
        return size

    def _inherited_segments(self) -> tuple[int, ...] | None:
        if self.primary_ref_frame == _PRIMARY_REF_NONE:
            return None
        return self.slots[self.ref_frame_idx[self.primary_ref_frame]].segment_deltas

    def _read_filters(self, size: Size, is_lossless: bool) -> None:
        if self.allow_intrabc:
            return
        if not is_lossless:
            self.loop_filter_level = filters.loop_filter_level(self.bits, self.sequence)
            if self.sequence.enable_cdef:
                self.cdef_strength = filters.cdef_strength(self.bits, self.sequence)
        all_lossless = is_lossless and size.coded_width == size.width
        if self.sequence.enable_restoration and not all_lossless:
            filters.skip_restoration(self.bits, self.sequence)

    def _skip_modes(self, is_lossless: bool) -> None:
        if not is_lossless:
            self.bits.skip(1)  # tx_mode_select
        reference_select = not self._is_intra and self.bits.flag()
        if reference_select and references.allows_skip_mode([self._distance(slot) for slot in self.ref_frame_idx]):
            self.bits.skip(1)  # skip_mode_present
        if not self._is_intra and not self.error_resilient_mode and self.sequence.enable_warped_motion:
            self.bits.skip(1)  # allow_warped_motion
        self.bits.skip(1)  # reduced_tx_set
        if not self._is_intra:
            references.skip_global_motion(self.bits, self.allow_high_precision_mv)

    def _film_grain(self) -> int:
        may_have_grain = self.sequence.film_grain_params_present and (self.show_frame or self.showable_frame)
        apply_grain = may_have_grain and self.bits.flag()
        if not apply_grain:
            return 0
        self.bits.skip(16)  # grain_seed
        update_grain = self.frame_type != _INTER_FRAME or self.bits.flag()
        if update_grain:
            return filters.grain_strength(self.bits, self.sequence)
        film_grain_params_ref_idx = self.bits.read(3)
        return self.slots[film_grain_params_ref_idx].header.film_grain

    def _header(self, size: Size, quantisers: Quantisers, film_grain: int) -> FrameHeader:
        return FrameHeader(
            n_bytes=len(self.obu.payload),
            is_shown=self.show_frame,
            is_intra=self._is_intra,
            width=size.width,
            height=size.height,
            bit_depth=self.sequence.bit_depth,
            base_q_idx=quantisers.base_q_idx,
            segmentation=quantisers.segmentation_enabled,
            lowest_q_idx=min(quantisers.q_indices),
            highest_q_idx=max(quantisers.q_indices),
            loop_filter_level=self.loop_filter_level,
            references=as_mask(self.ref_frame_idx),
            last_reference=MISSING if self._is_intra else self.ref_frame_idx[0],
            refreshes=self.refresh_frame_flags,
            is_scaled=size.is_scaled(self.sequence),
            transfer=self.sequence.transfer,
            delta_q=quantisers.delta_q_present,
            q_matrix=quantisers.using_qmatrix,
            screen_content=self.allow_screen_content_tools,
            cdef_strength=self.cdef_strength,
            film_grain=film_grain,
            superres_pct=size.superres_pct,
        )
