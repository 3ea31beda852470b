"""A trained model, and its file: versioned JSON that schemas/model.schema.json describes."""

import hashlib
import json
import os
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NotRequired, TypedDict

from nrtrace.errors import NrtraceError, UsageError
from nrtrace.features.pooling import parse_pooling
from nrtrace.features.table import Joined
from nrtrace.files import PathLike, check_output, os_error, whole_file
from nrtrace.models.methods import first_network, method_named
from nrtrace.models.network import Member, NetworkJson, network_from_json
from nrtrace.models.scales import Scale, usual_scale
from nrtrace.models.spread import Spread, SpreadJson, spread_from_json

FORMAT = "nrtrace-model"
FORMAT_VERSION = 2
_READABLE_VERSIONS = (1, FORMAT_VERSION)  # version 1 has no spread

Pairs = dict[str, list[float]]  # a low and a high end for each name
RecordedFigures = dict[str, Any]  # JSON that is kept for people to read, and never checked


class Provenance(TypedDict):
    """What a model was trained on."""

    nrtrace_version: str
    trained_on: str  # the date
    features: str  # the names of the tables
    labels_sha256: str
    sources: list[str]
    n_videos: int
    seed: int
    repeats: int


class _ModelJson(TypedDict):
    format: str
    format_version: int
    name: str
    method: str
    metric: str
    codec: str | None
    level: str
    pooling: str | None
    intervals: Pairs
    ranges: Pairs
    held_out: RecordedFigures
    provenance: Provenance
    features: list[str]
    members: list[dict[str, NetworkJson]]
    spread: NotRequired[SpreadJson | None]
    joined: NotRequired[dict[str, str | None]]


@dataclass
class Model:
    """What `train` returns and `predict` applies.

    Attributes:
        name: What the `model` column of its estimates says.
        method: The name of the method that made it.
        metric: What it estimates.
        codec: The codec that it is for, or None for any.
        level: That of its estimates: "video" or "frame".
        features: The names of its inputs.
        held_out: Its accuracy on held-out sources, by statistic.
    """

    name: str
    method: str
    metric: str
    codec: str | None
    level: str
    pooling: str | None  # of its features
    members: list[Member]
    intervals: Pairs  # by level: the held-out errors' 90 % range, on the scale that was learnt
    ranges: Pairs  # least and greatest of what describes the training videos
    held_out: RecordedFigures
    provenance: Provenance
    made_from: tuple[str, ...] = field(default=(), repr=False, compare=False)  # files that `save` must spare
    spread: Spread | None = field(default=None, repr=False)  # what `intervals` scale with, if it was learnt
    joined: Joined = field(default_factory=dict, repr=False)  # the inputs to which `pooling` does not apply

    @property
    def features(self) -> list[str]:
        """The names of its inputs."""
        names = [name for network in self.members[0].values() for name in network.inputs]
        if self.spread:
            names += self.spread.network.inputs
        return list(dict.fromkeys(names))

    @property
    def scale(self) -> Scale | None:
        """What its estimates keep to. Older files state that for the default method only."""
        network = first_network(self.members)
        if network.bounds:
            return network.bounds
        # A line goes through its mean row. The row of medians may be no real one, and lie far off any scale.
        is_centred_line = len(network.layers) == 1 and network.center.any()
        typical_row = network.center if is_centred_line else network.fill
        (typical_estimate,) = network(typical_row[None])
        return usual_scale(self.metric, float(typical_estimate))

    def save(self, path: PathLike) -> None:
        """Write a model file.

        Args:
            path: A .json file or, for the network alone as a Keras model, a .keras file.
        """
        check_output(path, self.made_from)
        if Path(path).suffix.lower() == ".keras":
            from nrtrace.training.export import save_keras  # loads Keras

            save_keras(self.method, self.members, path)
            return
        with whole_file(path) as file:
            text = json.dumps(_model_to_json(self), allow_nan=False, separators=(",", ":"))
            file.write(text.encode() + b"\n")


def _model_to_json(model: Model) -> _ModelJson:
    data: _ModelJson = {
        "format": FORMAT,
        "format_version": FORMAT_VERSION,
        "name": model.name,
        "method": model.method,
        "metric": model.metric,
        "codec": model.codec,
        "level": model.level,
        "pooling": model.pooling,
        "intervals": model.intervals,
        "ranges": model.ranges,
        "held_out": model.held_out,
        "provenance": model.provenance,
        "features": model.features,
        "members": [{role: network.to_json() for role, network in member.items()} for member in model.members],
        "spread": model.spread.to_json() if model.spread else None,
    }
    if model.joined:  # only then, so that other models keep their fingerprints
        data["joined"] = dict(model.joined)
    return data


def fingerprint(model: Model) -> str:
    """A digest of all that its file would hold."""
    return hashlib.sha256(json.dumps(_model_to_json(model)).encode()).hexdigest()


def _checked_pairs(pairs: Pairs) -> Pairs:
    return {name: [float(low), float(high)] for name, (low, high) in pairs.items()}


def _model_from_json(data: _ModelJson) -> Model:
    """Where `data` is not what its type says, this raises whatever that leads to."""
    members = [{role: network_from_json(stored) for role, stored in member.items()} for member in data["members"]]
    method = method_named(data["method"])
    has_its_networks = bool(members) and all(set(member) == set(method.roles) for member in members)
    if data["level"] not in method.levels or not has_its_networks:
        raise ValueError("its level or its networks do not suit its method")
    joined = data.get("joined", {})
    for pooling in (data["pooling"], *joined.values()):
        parse_pooling(pooling)  # only to check it
    spread = data.get("spread")
    return Model(
        name=str(data["name"]),
        method=data["method"],
        metric=str(data["metric"]),
        codec=data["codec"],
        level=data["level"],
        pooling=data["pooling"],
        members=members,
        intervals=_checked_pairs(data["intervals"]),
        ranges=_checked_pairs(data["ranges"]),
        held_out=data["held_out"],
        provenance=data["provenance"],
        spread=None if spread is None else spread_from_json(spread),
        joined=joined,
    )


def load_model(path: PathLike) -> Model:
    """Read a model file. It is data only: nothing in it is executed.

    Args:
        path: The file.
    """
    origin = os.fspath(path)
    try:
        data: _ModelJson = json.loads(Path(path).read_bytes())
    except OSError as error:
        raise os_error(path, error) from None
    except (ValueError, RecursionError) as error:
        raise NrtraceError(f"{origin}: not an nrtrace model file, or a damaged one ({error})") from None
    if not isinstance(data, dict) or data.get("format") != FORMAT:
        raise NrtraceError(f"{origin}: not an nrtrace model file")
    version = data.get("format_version")
    if version not in _READABLE_VERSIONS:
        raise NrtraceError(f"{origin}: model format version {version} is unknown to this nrtrace; upgrade it")
    try:
        return _model_from_json(data)
    except KeyError as error:
        raise NrtraceError(f"{origin}: the model file is damaged: {error} is missing or unknown") from None
    except (TypeError, ValueError, AttributeError, UsageError) as error:
        raise NrtraceError(f"{origin}: the model file is damaged: {error}") from None
