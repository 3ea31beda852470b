"""No-reference video quality of H.264, HEVC, VP9 and AV1. The names in `__all__` are the whole public API."""

from importlib import import_module
from typing import TYPE_CHECKING

__version__ = "0.3.0"

if TYPE_CHECKING:
    from nrtrace.errors import BelowThreshold as BelowThreshold
    from nrtrace.errors import NrtraceError as NrtraceError
    from nrtrace.models.estimator import QualityRegressor as QualityRegressor
    from nrtrace.models.model import Model as Model
    from nrtrace.models.model import load_model as load_model
    from nrtrace.tables.labels import read_labels as read_labels
    from nrtrace.tables.read import read_table as read_table
    from nrtrace.workflows.anchor import Anchor as Anchor
    from nrtrace.workflows.anchor import make_anchor as make_anchor
    from nrtrace.workflows.artifacts import measure_artifacts as measure_artifacts
    from nrtrace.workflows.blocks import Picture as Picture
    from nrtrace.workflows.blocks import read_blocks as read_blocks
    from nrtrace.workflows.compare import compare as compare
    from nrtrace.workflows.crossval import CrossValidation as CrossValidation
    from nrtrace.workflows.crossval import cross_validate as cross_validate
    from nrtrace.workflows.dataset import build_dataset as build_dataset
    from nrtrace.workflows.evaluate import evaluate as evaluate
    from nrtrace.workflows.explain import explain as explain
    from nrtrace.workflows.features import extract_features as extract_features
    from nrtrace.workflows.labels import labels as labels
    from nrtrace.workflows.mos import mos as mos
    from nrtrace.workflows.predict import predict as predict
    from nrtrace.workflows.predict_live import predict_live as predict_live
    from nrtrace.workflows.report import write_report as write_report
    from nrtrace.workflows.trace import write_trace as write_trace
    from nrtrace.workflows.train import train as train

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
    "evaluate": "workflows.evaluate",
    "explain": "workflows.explain",
    "extract_features": "workflows.features",
    "labels": "workflows.labels",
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
__all__ = list(_HOMES)


def __getattr__(name: str) -> object:
    if name not in _HOMES:
        raise AttributeError(f"module 'nrtrace' has no attribute {name!r}")
    home = import_module(f"nrtrace.{_HOMES[name]}")
    return getattr(home, name)


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
