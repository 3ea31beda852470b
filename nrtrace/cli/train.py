"""`nrtrace train`"""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from nrtrace.cli import learning, options
from nrtrace.cli.console import cell_text, progress_bar, say
from nrtrace.files import check_output
from nrtrace.inputs.names import video_name
from nrtrace.models import DEFAULT_METHOD, MODULE_OF_METHOD

if TYPE_CHECKING:
    from nrtrace import Model

_Output = Annotated[
    str,
    options.output_option(
        "-o", "--output", metavar="MODEL", help="The model file. With the suffix .keras: the network alone, for Keras."
    ),
]
_Model = Annotated[
    str,
    learning.model_option(
        "--model",
        metavar="NAME",
        help=f"One of {options.either(list(MODULE_OF_METHOD))}.",
        autocompletion=options.offering(list(MODULE_OF_METHOD)),
    ),
]


def _say_what_was_written(model: "Model", output: str) -> None:
    from nrtrace.models.methods import pooling_in_words

    held_out = dict(model.held_out)
    figures = ", ".join(f"{name.upper()} {cell_text(held_out[name])}" for name in ("plcc", "srocc", "rmse"))
    say(f"wrote {output}: {model.method} for {model.metric} per {model.level}; on held-out sources {figures}")
    say(f"pooling: {pooling_in_words(model.level, model.pooling, model.joined)}")
    if output.lower().endswith(".keras"):
        for role, network in model.members[0].items():
            say(f"inputs of {role}, in order: {', '.join(network.inputs)}")


def train(
    features: learning.Features = None,
    *,
    output: _Output,
    metric: learning.Metric,
    labels: learning.Labels = None,
    model: _Model = DEFAULT_METHOD,
    hidden: learning.Hidden = None,
    pool: options.Pool = None,
    shared: learning.Learning,
) -> None:
    """Train and calibrate a model for `predict`.

    Example:
      nrtrace train feats.parquet --labels labels.csv --metric vmaf -o vmaf.json
    """
    from nrtrace.tables.join import files_among
    from nrtrace.workflows.train import train as train_model

    check_output(output, files_among(features, labels))
    with progress_bar("training") as bar:
        trained = train_model(
            features, labels, metric=metric, model=model, hidden=hidden, pool=pool, progress=bar, **vars(shared)
        )
    trained.name = video_name(Path(output).stem)  # which is what the `model` column of its estimates will say
    trained.save(output)
    _say_what_was_written(trained, output)
