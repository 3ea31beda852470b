"""How sure a model is of an input: learnt from its errors on held-out sources, and less so beyond what it has seen."""

from dataclasses import dataclass
from typing import NamedTuple, TypedDict

import numpy as np
import polars as pl

from nrtrace.arrays import Floats, Ints
from nrtrace.features.scenes import OWN_PREFIX
from nrtrace.models.network import Network, NetworkJson, checked_array, network_from_json, shortened

# The third farthest of the bundled models' inputs. One alone may stray because it rests on a block or two.
_TELLING_QUANTILE = 0.985


class SpreadJson(TypedDict):
    network: NetworkJson
    least: list[float]
    greatest: list[float]


class Outliers(NamedTuple):
    """For each of some videos, how far its inputs lie outside their ranges over the training videos."""

    farthest: Ints  # which input
    excess: Floats  # in standard deviations; 0 if they are inside


@dataclass(frozen=True)
class Spread:
    network: Network  # gives the logarithm of a row's usual error
    least: Floats  # for each input, over the means of the training videos
    greatest: Floats

    def usual_errors(self, rows: pl.DataFrame) -> Floats:
        return np.exp(self.network.predict(rows))

    def outliers(self, means: Floats) -> Outliers:
        """`means` is (videos, inputs)."""
        beyond = np.maximum(self.least - means, means - self.greatest) / self.network.scale
        # The mean of a frame's own inputs tells little but how short the video is.
        describes_video = [not name.startswith(OWN_PREFIX) for name in self.network.inputs]
        excess = np.nan_to_num(beyond).clip(min=0) * describes_video
        return Outliers(excess.argmax(axis=1), np.quantile(excess, _TELLING_QUANTILE, axis=1, method="higher"))

    def to_json(self) -> SpreadJson:
        return {"network": self.network.to_json(), "least": shortened(self.least), "greatest": shortened(self.greatest)}


def spread_from_json(data: SpreadJson) -> Spread:
    network = network_from_json(data["network"])
    n_inputs = len(network.inputs)
    return Spread(network, checked_array(data["least"], n_inputs), checked_array(data["greatest"], n_inputs))
