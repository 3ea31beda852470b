"""No-reference video quality of H.264, HEVC, VP9 and AV1. The names in `__all__` are the whole public API."""

from importlib import import_module
from typing import TYPE_CHECKING

__version__ = "0.3.0"

if TYPE_CHECKING:
    from nrtrace.errors import BelowThreshold, NrtraceError
    from nrtrace.models.estimator import QualityRegressor
    from nrtrace.models.model import Model, load_model
    from nrtrace.tables.labels import read_labels
    from nrtrace.tables.read import read_table
    from nrtrace.workflows.anchor import Anchor, make_anchor
    from nrtrace.workflows.artifacts import measure_artifacts
    from nrtrace.workflows.blocks import Picture, read_blocks
    from nrtrace.workflows.compare import compare
    from nrtrace.workflows.crossval import CrossValidation, cross_validate
    from nrtrace.workflows.dataset import build_dataset
    from nrtrace.workflows.features import extract_features
    from nrtrace.workflows.mos import mos
    from nrtrace.workflows.predict import predict
    from nrtrace.workflows.predict_live import predict_live
    from nrtrace.workflows.report import write_report
    from nrtrace.workflows.trace import write_trace
    from nrtrace.workflows.train import train

# Each is imported on first use, so that a command pays only for what it runs.
_HOMES = {
    "Anchor": "workflows.anchor",
    "BelowThreshold": "errors",
    "CrossValidation": "workflows.crossval",
    "Model": "models.model",
    "NrtraceError": "errors",
    "Picture": "workflows.blocks",
    "QualityRegressor": "models.estimator",
    "build_dataset": "workflows.dataset",
    "compare": "workflows.compare",
    "cross_validate": "workflows.crossval",
    "extract_features": "workflows.features",
    "load_model": "models.model",
    "make_anchor": "workflows.anchor",
    "measure_artifacts": "workflows.artifacts",
    "mos": "workflows.mos",
    "predict": "workflows.predict",
    "predict_live": "workflows.predict_live",
    "read_blocks": "workflows.blocks",
    "read_labels": "tables.labels",
    "read_table": "tables.read",
    "train": "workflows.train",
    "write_report": "workflows.report",
    "write_trace": "workflows.trace",
}
__all__ = [
    "Anchor",
    "BelowThreshold",
    "CrossValidation",
    "Model",
    "NrtraceError",
    "Picture",
    "QualityRegressor",
    "build_dataset",
    "compare",
    "cross_validate",
    "extract_features",
    "load_model",
    "make_anchor",
    "measure_artifacts",
    "mos",
    "predict",
    "predict_live",
    "read_blocks",
    "read_labels",
    "read_table",
    "train",
    "write_report",
    "write_trace",
]


def __getattr__(name: str) -> object:
    if name not in _HOMES:
        raise AttributeError(f"module 'nrtrace' has no attribute {name!r}")
    home = import_module(f"nrtrace.{_HOMES[name]}")
    return getattr(home, name)


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
