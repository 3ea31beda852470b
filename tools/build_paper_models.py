"""Rebuilds the bundled models of the papers' methods from the bundled corpus tables.

python tools/build_paper_models.py
"""

import logging

import nrtrace
from nrtrace.models.bundled import METRICS, model_path
from nrtrace.models.methods import METHODS
from nrtrace.tables.bundled import CODECS


def main() -> None:
    logging.disable(logging.WARNING)
    for name, method in METHODS.items():
        for codec in () if name == "default" else (method.codec,) if method.codec else CODECS:
            for metric in (method.metric,) if method.metric else METRICS:
                for level in method.levels[:1] if method.pooling else method.levels:
                    model = nrtrace.train(metric=metric, model=name, codec=codec, level=level)
                    model.save(model_path(model.name, metric, level))
                    print(model.name, metric, level, {key: round(model.held_out[key], 3) for key in ("plcc", "rmse")})


if __name__ == "__main__":
    main()
