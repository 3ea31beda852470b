"""A trained model, and its file: versioned JSON that schemas/model.schema.json describes."""

import json
import os
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from nrtrace.errors import NrtraceError, UsageError
from nrtrace.features.pooling import parse_pooling
from nrtrace.files import PathLike, check_output, os_error, whole_file
from nrtrace.models.methods import METHODS, Member, first_network
from nrtrace.models.network import Network
from nrtrace.models.scales import Scale, usual_scale

FORMAT = "nrtrace-model"
FORMAT_VERSION = 1


@dataclass
class Model:
    """What `train` returns and `predict` applies."""

    name: str
    method: str
    metric: str
    codec: str | None
    level: str  # of its estimates: "video" or "frame"
    pooling: str | None  # of its features
    members: list[Member]
    intervals: dict[str, list[float]]  # by level: the held-out errors' 90 % range, on the scale that was learnt
    ranges: dict[str, list[float]]  # least and greatest of what describes the training videos
    held_out: dict[str, Any]
    provenance: dict[str, Any]
    made_from: tuple[str, ...] = field(default=(), repr=False, compare=False)  # files that `save` must spare

    @property
    def features(self) -> list[str]:
        """The names of its inputs."""
        return list(dict.fromkeys(name for network in self.members[0].values() for name in network.inputs))

    @property
    def scale(self) -> Scale | None:
        """What its estimates keep to. Older files state that for the default method only."""
        network = first_network(self.members)
        return network.bounds or usual_scale(self.metric, float(network(network.fill[None])[0]))

    def save(self, path: PathLike) -> None:
        """Write a model file or, if the suffix is `.keras`, the network alone for Keras."""
        check_output(path, self.made_from)
        if Path(path).suffix.lower() == ".keras":
            from nrtrace.models.export import save_keras

            save_keras(self, path)
            return
        members = [{role: network.to_json() for role, network in member.items()} for member in self.members]
        about = {name: value for name, value in vars(self).items() if name not in ("members", "made_from")}
        data = {
            "format": FORMAT,
            "format_version": FORMAT_VERSION,
            **about,
            "features": self.features,
            "members": members,
        }
        with whole_file(path) as file:
            file.write(json.dumps(data, allow_nan=False, separators=(",", ":")).encode() + b"\n")


def _pairs(data: dict[str, Any]) -> dict[str, list[float]]:
    return {name: [float(low), float(high)] for name, (low, high) in data.items()}


def load_model(path: PathLike) -> Model:
    """Read a model file. It is data only: nothing in it is executed."""
    origin = os.fspath(path)
    try:
        data = json.loads(Path(path).read_bytes())
    except OSError as error:
        raise os_error(path, error) from None
    except (ValueError, RecursionError) as error:
        raise NrtraceError(f"{origin}: not an nrtrace model file, or a damaged one ({error})") from None
    if not isinstance(data, dict) or data.get("format") != FORMAT:
        raise NrtraceError(f"{origin}: not an nrtrace model file")
    if data.get("format_version") != FORMAT_VERSION:
        raise NrtraceError(
            f"{origin}: model format version {data.get('format_version')} is unknown to this nrtrace; upgrade it"
        )
    try:
        members = [{role: Network.from_json(network) for role, network in member.items()} for member in data["members"]]
        roles = {"intra", "inter"} if data["method"] == "frame-ann" else {"main"}
        if data["level"] not in METHODS[data["method"]].levels or not members or any(set(m) != roles for m in members):
            raise ValueError("its level or its networks do not suit its method")
        parse_pooling(data["pooling"])
        kinds = (str(data["name"]), data["method"], str(data["metric"]), data["codec"], data["level"], data["pooling"])
        return Model(
            *kinds, members, _pairs(data["intervals"]), _pairs(data["ranges"]), data["held_out"], data["provenance"]
        )
    except (KeyError, TypeError, ValueError, AttributeError, UsageError) as error:
        cause = f"{error} is missing or unknown" if isinstance(error, KeyError) else error
        raise NrtraceError(f"{origin}: the model file is damaged: {cause}") from None
