"""What a picture shows, as against what it sends.

Error flows along references: a skipped block inherits it, and a coded one replaces it. So does what is known of the
content. Each cell of a picture therefore has a *state*, which is its references' state there, updated by what the
picture sends. Motion is ignored: a cell inherits from the same place. An intra picture replaces the whole state.
"""

from typing import NamedTuple

import numpy as np

from nrtrace.arrays import Singles
from nrtrace.features.cells import CellSums, Grid, Placement, Sent
from nrtrace.features.residual import SSIM_C2, VIF_NOISE, OfBlocks
from nrtrace.pictures.batch import MISSING, P_SLICE, Batch, length
from nrtrace.pictures.codec import Measures

State = dict[str, Singles]  # by channel, a value for each cell

_MOST_HELD = 17  # as many references as a stream may have, and the current picture
_LARGEST_STATE = 1e6  # more than any true power, so that gain upon gain cannot overflow

# What is left of a channel after one picture.
_BRIEF = 0.85  # for those that look back over a few pictures
_LONG = 0.95  # over about twenty
_AGEING = 0.97  # over a second or so

_HALF_REFRESH = 1 / 40  # levels per sample: about so many renew a block's error, and fewer only touch it up
_IDLE_ERROR = 0.004  # in squared steps: a guess for an intra block with no coefficients, which may be flat or not
_INTER_FINENESS_WEIGHT = 1 / 4  # that channel sums several pictures, and the intra one only one
_LEAST_FINENESS = 0.1  # of a cell that counts as finely partitioned
_LEAST_ENERGY = 0.5  # of a cell that counts as detailed

_UNIT_WEIGHT = 128  # of the `luma_weight` column
_GAIN_RANGE = (1 / 16, 8)
_QP_PER_OCTAVE = 6  # of the step
# The channels that are in squared levels.
_ERRORS = ("error", "slow_error", "intra_error", "least_error", "idle_power")
_ENERGIES = ("energy", "added_energy", "low", "added_low")

# These keep divisions finite where a picture is flat or sends nothing.
_LEAST_WEIGHT = 0.01
_LEAST_INFORMATION = 0.001
_LEAST_REPLACED = 0.001
_LEAST_DENSITY = 1e-9


class _Update(NamedTuple):
    """A channel's state is `keep` times its references', plus `add`."""

    keep: Singles
    add: Singles


def _mode_updates(placement: Placement, sent: Sent, intra: CellSums) -> dict[str, _Update]:
    """The channels that need no coefficients."""
    inter = CellSums(placement, ~sent.is_intra)
    predicted = 1 - intra.covered
    skipped = np.maximum(predicted - inter.covered, 0)
    intra_qp = intra(sent.qp)
    return {
        "intra_qp": _Update(predicted, intra_qp),
        "intra_age": _Update(_AGEING * predicted, predicted),
        "fineness": _Update(predicted, intra(sent.fineness)),
        "inter_fineness": _Update(_BRIEF * predicted, inter(sent.fineness)),
        "activity": _Update(_BRIEF * predicted, inter.covered),
        "qp": _Update(skipped, intra_qp + inter(sent.qp)),
        "age": _Update(_AGEING * skipped, skipped),
    }


def _residual_updates(placement: Placement, sent: Sent, intra: CellSums, residual: OfBlocks) -> dict[str, _Update]:
    """The channels that do. An inter block is *recoded* if it has coefficients, and an intra one *idle* if not."""
    has_levels = residual.density > 0
    recoded = CellSums(placement, has_levels & ~sent.is_intra)
    idle = CellSums(placement, ~has_levels & sent.is_intra)
    predicted = 1 - intra.covered
    inherited = np.maximum(predicted - recoded.covered, 0)
    intra_error = intra(has_levels * residual.error)
    inter_error = recoded(residual.error)
    inter_density = recoded(residual.density)
    least_error = residual.density * residual.power
    renewal = 1 - np.exp(-inter_density / np.maximum(_HALF_REFRESH * recoded.covered, _LEAST_DENSITY))
    unrenewed = np.maximum(predicted - renewal * recoded.covered, 0)
    return {
        "coded_qp": _Update(inherited, intra(sent.qp) + recoded(sent.qp)),
        "coded_age": _Update(_AGEING * inherited, inherited),
        "recoded": _Update(_BRIEF * predicted, recoded.covered),
        "error": _Update(inherited, intra_error + inter_error),
        "slow_error": _Update(unrenewed, intra_error + renewal * inter_error),
        "intra_error": _Update(predicted, intra_error),
        "least_error": _Update(inherited, intra(least_error) + recoded(least_error)),
        "idle": _Update(inherited, idle.covered),
        "idle_power": _Update(inherited, idle(residual.power)),
        "energy": _Update(predicted, intra(residual.energy)),
        "added_energy": _Update(_LONG * predicted, recoded(residual.energy)),
        "low": _Update(predicted, intra(residual.low)),
        "added_low": _Update(_LONG * predicted, recoded(residual.low)),
        "density": _Update(predicted, intra(residual.density)),
        "added_density": _Update(_BRIEF * predicted, inter_density),
    }


def _gains(batch: Batch) -> Singles:
    """By how much each picture multiplies what it predicts from. Encoders follow a fade so."""
    slices = batch["slices"]
    is_weighted = (slices["luma_weight"] != MISSING) & (slices["type"] == P_SLICE)
    gains = np.ones(length(batch["pictures"]), np.float32)
    gains[slices["picture"][is_weighted]] = np.abs(slices["luma_weight"][is_weighted]) / _UNIT_WEIGHT
    return gains.clip(*_GAIN_RANGE)


def _faded(updates: dict[str, _Update], gain: Singles) -> dict[str, _Update]:
    """With the inherited error and detail scaled by each cell's gain, as the samples are."""
    if (gain == 1).all():
        return updates
    power = np.square(gain)
    faded = {name: _Update(power * updates[name].keep, updates[name].add) for name in (*_ERRORS, *_ENERGIES)}
    keep, add = updates["coded_qp"]
    return updates | faded | {"coded_qp": _Update(keep, add + keep * _QP_PER_OCTAVE * np.log2(gain))}


def _mode_columns(state: State, grid: Grid) -> Measures:
    """Error shows where there is detail, so several means are also taken with the cells weighted by that."""
    detail = state["fineness"] + _INTER_FINENESS_WEIGHT * state["inter_fineness"] + _LEAST_WEIGHT
    log_age = np.log1p(state["age"])
    return {
        "carried_intra_qp": grid.mean(state["intra_qp"]),
        "carried_intra_age": grid.mean(np.log1p(state["intra_age"])),
        "carried_qp": grid.mean(state["qp"]),
        "carried_fine_qp": grid.mean(state["qp"], detail),
        "carried_fine_qp_power": 3 * np.log2(grid.mean(np.exp2(state["qp"] / 3), detail)),
        "carried_age": grid.mean(log_age),
        "carried_fine_age": grid.mean(log_age, detail),
        "carried_fineness": grid.mean(state["fineness"]),
        "carried_fineness_power": grid.mean(np.square(state["fineness"])),
        "carried_fine_pct": 100 * grid.mean(detail > _LEAST_FINENESS),
        "carried_inter_fineness": grid.mean(state["inter_fineness"]),
        "carried_activity": grid.mean(state["activity"]),
        "carried_fine_activity": grid.mean(state["activity"], detail),
    }


def _residual_columns(state: State, grid: Grid) -> Measures:
    energy = state["energy"] + state["added_energy"]
    error = state["error"] + _IDLE_ERROR * state["idle_power"]
    log_energy = np.log1p(energy)
    detail = log_energy + _LEAST_WEIGHT
    log_age = np.log1p(state["coded_age"])
    information = grid.mean(np.log1p((energy + error) / VIF_NOISE))
    as_they_are = (*_ERRORS, "density", "added_density", "added_energy", "recoded", "coded_qp")
    return {
        **{f"carried_{name}": grid.mean(state[name]) for name in as_they_are},
        "carried_detail_qp": grid.mean(state["coded_qp"], detail),
        "carried_coded_age": grid.mean(log_age),
        "carried_detail_age": grid.mean(log_age, detail),
        "carried_detail_recoded": grid.mean(state["recoded"], detail),
        "carried_coded_pct": 100 * np.maximum(1 - grid.mean(state["idle"]), 0),
        "carried_detail_pct": 100 * grid.mean(energy + state["low"] > _LEAST_ENERGY),
        "carried_energy": grid.mean(energy),
        "carried_log_energy": grid.mean(log_energy),
        "carried_log_intra_energy": grid.mean(np.log1p(state["energy"])),
        "carried_log_added_energy": grid.mean(np.log1p(state["added_energy"])),
        "carried_log_error": grid.mean(np.log1p(3 * error)),
        "carried_error_amplitude": grid.mean(np.sqrt(error)),
        "carried_amplitude": grid.mean(np.sqrt(energy + state["low"])),
        "carried_low_amplitude": grid.mean(np.sqrt(state["low"])),
        "carried_added_low_amplitude": grid.mean(np.sqrt(state["added_low"])),
        "carried_ssim_loss": grid.mean(error / (2 * energy + error + SSIM_C2)),
        "carried_vif": grid.mean(np.log1p(energy / (error + VIF_NOISE))) / (information + _LEAST_INFORMATION),
    }


def _steady_state(keep: Singles, add: Singles) -> Singles:
    """For a picture whose references are missing: what each channel would be if every picture had been like it."""
    replaced = 1 - keep.mean(axis=1, keepdims=True)
    return add.mean(axis=1, keepdims=True) / np.maximum(replaced, _LEAST_REPLACED)


class Carrier:
    """Holds the states of one video's recent pictures, from batch to batch."""

    def __init__(self) -> None:
        self._form: tuple[int, tuple[int, ...]] | None = None  # the period and the shape of the held states
        self._held: dict[int, Singles] = {}  # by POC: (channels, cells)

    def advance(self, batch: Batch, sent: Sent) -> Measures:
        """The `carried_` columns of a batch. `keep` and `states` are (channels, cells)."""
        pictures = batch["pictures"]
        grid = Grid.of(pictures)
        placement = Placement(grid, sent)
        intra = CellSums(placement, sent.is_intra)
        updates = _mode_updates(placement, sent, intra)
        if sent.residual:
            gain = grid.per_cell(_gains(batch))
            updates |= _faded(_residual_updates(placement, sent, intra, sent.residual), gain)
        keep = np.stack([update.keep for update in updates.values()])
        states = np.stack([update.add for update in updates.values()])
        for index, (period, poc) in enumerate(
            zip(pictures["idr_period"].tolist(), pictures["poc"].tolist(), strict=True)
        ):
            cells = slice(grid.bounds[index], grid.bounds[index + 1])
            self._inherit(period, poc, keep[:, cells], states[:, cells])
        state = dict(zip(updates, states, strict=True))
        return _mode_columns(state, grid) | (_residual_columns(state, grid) if sent.residual else {})

    def _inherit(self, period: int, poc: int, keep: Singles, state: Singles) -> None:
        """Adds to a picture's `state` what it keeps of its references', and holds the result."""
        if (period, state.shape) != self._form:
            self._form = (period, state.shape)
            self._held.clear()
        state += keep * (self._of_references(poc) if self._held else _steady_state(keep, state))
        np.minimum(state, _LARGEST_STATE, out=state)
        self._held[poc] = state.copy()  # a view would keep its whole batch alive
        if len(self._held) > _MOST_HELD:
            del self._held[min(self._held)]

    def _of_references(self, poc: int) -> Singles:
        """The state between the nearest decoded pictures on each side. A JM trace does not name the true references."""
        before = max((held for held in self._held if held <= poc), default=None)
        after = min((held for held in self._held if held > poc), default=None)
        if before is None or after is None:
            return self._held[min(self._held) if before is None else before]
        nearness = np.float32((poc - before) / (after - before))
        return (1 - nearness) * self._held[before] + nearness * self._held[after]
