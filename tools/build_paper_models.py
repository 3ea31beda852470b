"""Rebuilds the bundled models of the papers' methods from the bundled corpus tables.

python tools/build_paper_models.py
"""

import logging
from itertools import product

import nrtrace
from nrtrace.models import MODULE_OF_METHOD
from nrtrace.models.bundled import METRICS, model_path
from nrtrace.models.methods import method_named
from nrtrace.tables.bundled import CODECS


def build(name: str) -> None:
    """Trains and saves a method for each codec, metric and level that it applies to."""
    method = method_named(name)
    codecs = [method.codec] if method.codec else CODECS
    metrics = [method.metric] if method.metric else METRICS
    levels = method.levels[:1] if method.pooling else method.levels
    for codec, metric, level in product(codecs, metrics, levels):
        model = nrtrace.train(metric=metric, model=name, codec=codec, level=level)
        model.save(model_path(model.name, metric, level))
        figures = {key: round(model.held_out[key], 3) for key in ("plcc", "rmse")}
        print(model.name, metric, level, figures)


def main() -> None:
    logging.disable(logging.WARNING)
    for name in MODULE_OF_METHOD:
        if not method_named(name).by_scene:  # tools.training_set makes those
            build(name)


if __name__ == "__main__":
    main()
