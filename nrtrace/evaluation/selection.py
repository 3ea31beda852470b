"""Which inputs a model takes, as `--only` and `--without` say."""

from collections.abc import Sequence
from fnmatch import fnmatchcase

from nrtrace.errors import UsageError, listing
from nrtrace.features.columns import FORMAT_NAMES
from nrtrace.features.groups import GROUP_NAMES, OWN_GROUP, group_of, measure_of
from nrtrace.features.table import measured_columns
from nrtrace.features.upscale import UPSCALE
from nrtrace.models.inputs import with_scene_inputs
from nrtrace.models.methods import Method, model_rows
from nrtrace.tables.combine import made_columns
from nrtrace.tables.join import Labelled


def group_in(data: Labelled, name: str) -> str:
    """A user's column may be named like anything."""
    is_own = name in data.own_inputs and name not in made_columns(data.features.rows)
    return OWN_GROUP if is_own else group_of(name)


def _is_group(pattern: str) -> bool:
    return pattern.casefold() in map(str.casefold, GROUP_NAMES)


def _in_group(data: Labelled, names: list[str], group: str) -> list[str]:
    return [name for name in names if group_in(data, name).casefold() == group.casefold()]


def _no_match(option: str, pattern: str, what: str, data: Labelled, names: list[str]) -> UsageError:
    groups = dict.fromkeys(group_in(data, name) for name in names)
    return UsageError(
        f"{option} {pattern} matches none of {what}, which are {listing(names)}; their groups are {', '.join(groups)}"
    )


def _kept(data: Labelled, inputs: list[str], pattern: str) -> list[str]:
    """A pattern may reach beyond the model's inputs. A group does only if the model has none of it."""
    features = with_scene_inputs(data.features) if pattern.startswith("scene_") else data.features
    columns = list(filter(features.has, measured_columns(features.rows)))
    candidates = list(dict.fromkeys([*inputs, *columns]))
    if pattern in candidates:
        found = [pattern]
    elif _is_group(pattern):
        found = _in_group(data, inputs, pattern) or _in_group(data, columns, pattern)
    else:
        found = [name for name in candidates if fnmatchcase(name, pattern) and name not in FORMAT_NAMES]
    if not found:
        raise _no_match("--only", pattern, "the columns that have values", data, columns)
    return found


def _dropped(data: Labelled, inputs: list[str], pattern: str) -> list[str]:
    """A column goes with every input that is made from it, or the model would still see it."""
    found = [name for name in inputs if name == pattern or fnmatchcase(name, pattern)]
    found += [name for name in inputs if fnmatchcase(measure_of(name), pattern)]
    return found + _in_group(data, inputs, pattern)


def chosen_inputs(data: Labelled, method: Method, level: str, only: Sequence[str], without: Sequence[str]) -> list[str]:
    """Those that `--feature` names stay, as does the upscaling, unless `without` names them too."""
    inputs = measured_columns(model_rows(method, data.features, level, None, data.own_inputs))
    if only:
        kept = [name for pattern in only for name in _kept(data, inputs, pattern)]
        inputs = list(dict.fromkeys([*kept, *data.own_inputs, *filter(data.features.has, [UPSCALE])]))
    dropped = set()
    for pattern in without:
        if not (found := _dropped(data, inputs, pattern)):
            raise _no_match("--without", pattern, f"the inputs of {method.name}", data, inputs)
        dropped.update(found)
    if dropped == set(inputs):
        raise UsageError(f"--without leaves {method.name} no input")
    return [name for name in inputs if name not in dropped]
