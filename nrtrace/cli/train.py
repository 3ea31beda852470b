"""`nrtrace train`"""

from typing import TYPE_CHECKING, Annotated

from typer import Option

from nrtrace.cli import learning, options
from nrtrace.cli.console import cell_text, progress_bar, say
from nrtrace.files import check_output
from nrtrace.workflows import choices

if TYPE_CHECKING:
    from nrtrace import Model

_Output = Annotated[
    str,
    Option(
        "-o",
        "--output",
        metavar="MODEL",
        help="The model file. With the suffix .keras: the network alone, for Keras.",
        rich_help_panel=options.OUTPUT,
    ),
]
_Model = Annotated[
    str,
    Option(
        "--model",
        metavar="NAME",
        help=f"One of {options.either(choices.MODELS)}.",
        autocompletion=options.offering(choices.MODELS),
        rich_help_panel=learning.MODEL,
    ),
]


def _say_what_was_written(model: "Model", output: str) -> None:
    from nrtrace.workflows.learning_outputs import pooling_of

    held_out = dict(model.held_out)
    figures = ", ".join(f"{name.upper()} {cell_text(held_out[name])}" for name in ("plcc", "srocc", "rmse"))
    say(f"wrote {output}: {model.method} for {model.metric} per {model.level}; on held-out sources {figures}")
    say(f"pooling: {pooling_of(model)}")
    if output.lower().endswith(".keras"):
        for role, network in model.members[0].items():
            say(f"inputs of {role}, in order: {', '.join(network.inputs)}")


def train(
    features: learning.Features = None,
    *,
    output: _Output,
    metric: learning.Metric,
    labels: learning.Labels = None,
    sheet: learning.Sheet = None,
    encoding: learning.Encoding = None,
    scale: learning.Scale = None,
    source_pattern: learning.SourcePattern = None,
    model: _Model = "default",
    codec: learning.Codec = None,
    feature: learning.OwnFeatures = None,
    repeats: learning.Repeats = None,
    seed: learning.Seed = 0,
    jobs: learning.Jobs = None,
    level: learning.Level = None,
    pool: options.Pool = None,
    exponent: learning.Exponent = None,
) -> None:
    """Train and calibrate a model for `predict`.

    Example:
      nrtrace train feats.parquet --labels labels.csv --metric vmaf -o vmaf.json
    """
    from nrtrace.workflows.learning_outputs import name_and_save
    from nrtrace.workflows.train import train as train_model

    features = features or []
    labels = labels or []
    check_output(output, [*features, *labels])
    with progress_bar("training") as bar:
        trained = train_model(
            features,
            labels,
            metric=metric,
            model=model,
            codec=codec,
            level=level,
            pool=pool,
            exponent=exponent,
            repeats=repeats,
            seed=seed,
            source_pattern=source_pattern,
            encoding=encoding,
            sheet=sheet,
            feature=feature or [],
            scale=scale,
            progress=bar,
            jobs=jobs,
        )
    name_and_save(trained, output)
    _say_what_was_written(trained, output)
