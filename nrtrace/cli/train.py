from pathlib import Path
from typing import Any

import click

from nrtrace.cli import options
from nrtrace.cli.console import cell_text, progress_bar, say


@click.command()
@options.learning
@click.option("--model", default="default", metavar="NAME", help=f"One of {options.MODELS}.")
@click.option(
    "-o",
    "--output",
    required=True,
    metavar="MODEL",
    help="The model file. With the suffix .keras: the network alone, for Keras.",
)
def train(features: tuple[str, ...], output: str, **settings: Any) -> None:
    """Train and calibrate a model for `predict`.

    FEATURES are tables from `features` or `artifacts`, stacked or joined. Without any, a bundled one is used.

    \b
    Example:
      nrtrace train feats.parquet --labels labels.csv --metric vmaf -o vmaf.json
    """
    from nrtrace.files import check_output
    from nrtrace.inputs.names import video_name
    from nrtrace.workflows import train as training

    check_output(output, [*features, *settings["labels"]])
    with progress_bar("training") as bar:
        model = training.train(features, progress=bar, **settings)
    model.name = video_name(Path(output).stem)
    model.save(output)
    figures = ", ".join(f"{name.upper()} {cell_text(model.held_out[name])}" for name in ("plcc", "srocc", "rmse"))
    say(f"wrote {output}: {model.method} for {model.metric} per {model.level}; on held-out sources {figures}")
    if output.lower().endswith(".keras"):
        for role, network in model.members[0].items():
            say(f"inputs of {role}, in order: {', '.join(network.inputs)}")
