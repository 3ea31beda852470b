"""How a network's errors fell as it was trained."""

from dataclasses import replace
from typing import TypedDict

import polars as pl

from nrtrace.arrays import Floats
from nrtrace.evaluation.statistics import rmse
from nrtrace.models.methods import Method
from nrtrace.models.network import Member, Network, matrix


class Curve(TypedDict):
    """One network of one fold."""

    role: str
    steps: list[int]
    errors: dict[str, list[float]]  # the RMSE at each step: on the training, the validation and the held-out rows


def _held_out_errors(network: Network, rows: pl.DataFrame, target: Floats) -> list[float]:
    values = matrix(rows, network.inputs)
    earlier = [replace(network, layers=point.layers) for point in network.history if point.layers]
    return [rmse(target, each(values)) for each in earlier]


def curves_of(method: Method, member: Member, unseen: pl.DataFrame, target: Floats) -> list[Curve]:
    """The held-out rows are scored only now, so they decide nothing. A network that feeds back cannot be, alone."""
    curves: list[Curve] = []
    for role, network in member.items():
        history = network.history
        if not history:
            continue
        errors = {
            "training": [point.training_error for point in history],
            "validation": [point.validation_error for point in history if point.validation_error is not None],
            "held out": [] if method.fed_back else _held_out_errors(network, unseen, target),
        }
        measured = {rows: values for rows, values in errors.items() if values}
        curves.append({"role": role, "steps": [point.step for point in history], "errors": measured})
    return curves
