"""The files that `nrtrace crossval` and `nrtrace train` write."""

import os
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from nrtrace.errors import UsageError
from nrtrace.files import check_output
from nrtrace.inputs.names import video_name
from nrtrace.models.methods import pooling_in_words
from nrtrace.models.model import Model
from nrtrace.tables.write import output_format, write_table
from nrtrace.workflows.crossval import CrossValidation


@dataclass(frozen=True)
class CrossvalOutputs:
    """Where the parts of a cross-validation go. Each may be left out."""

    predictions: str | None
    report: str | None
    plots: str | None  # a folder
    plot_format: str

    def check(self, inputs: Sequence[str]) -> None:
        """Fail before the training, which may take long, if an output cannot be written."""
        check_output(self.predictions, inputs)
        check_output(self.report, inputs)
        if not self.predictions:
            return
        if self.report and os.path.realpath(self.predictions) == os.path.realpath(self.report):
            raise UsageError(f"{self.predictions}: -o and --report name the same file")
        output_format(self.predictions)

    def write(self, result: CrossValidation) -> None:
        if self.predictions:
            settings = {"table": "predictions", "metric": result.summary["metric"]}
            write_table([result.predictions], self.predictions, settings)
        if self.report:
            result.write_report(self.report)
        if self.plots:
            result.save_plots(self.plots, self.plot_format)


def pooling_of(model: Model) -> str:
    return pooling_in_words(model.level, model.pooling, model.joined)


def name_and_save(model: Model, path: str) -> None:
    """Save the model under the name of its file, which is what the `model` column of its estimates will say."""
    model.name = video_name(Path(path).stem)
    model.save(path)
