"""Models of your own, for `--model examples.my_models:forest` and the like."""

from typing import Any

from sklearn.ensemble import ExtraTreesRegressor
from sklearn.pipeline import Pipeline, make_pipeline
from sklearn.preprocessing import QuantileTransformer

import nrtrace

forest = ExtraTreesRegressor(n_estimators=50)


def ranked_ann() -> Pipeline:
    """The HEVC thesis's network, on each input's rank among the training rows. No input can then be far out."""
    return make_pipeline(QuantileTransformer(n_quantiles=20), nrtrace.QualityRegressor("ann"))


def network(n_inputs: int) -> Any:
    """A compiled Keras model. It is given standardised inputs and labels."""
    import keras  # here, as it takes seconds to load

    hidden = keras.layers.Dense(16, activation="tanh", kernel_regularizer=keras.regularizers.L2(0.01))
    model = keras.Sequential([keras.Input((n_inputs,)), hidden, keras.layers.Dense(1)])
    model.compile(keras.optimizers.Adam(0.01), loss="mse")
    return model
