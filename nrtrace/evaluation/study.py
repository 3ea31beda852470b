"""From what a user asks for to a problem for each combination of metric, model, pooling and hidden units."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, fields, replace
from itertools import chain, count, product
from numbers import Integral
from typing import Any, TypeAlias

from nrtrace.errors import UsageError, each_note_once, log
from nrtrace.evaluation.baseline import BASELINE
from nrtrace.evaluation.problem import Problem, Setup, problem_of
from nrtrace.features.pooling import with_exponent
from nrtrace.models import DEFAULT_METHOD, MODULE_OF_METHOD
from nrtrace.models.methods import Method, method_named
from nrtrace.models.own import OwnModel, is_own, name_of, own_method
from nrtrace.models.scales import parse_scale
from nrtrace.options import one_or_many
from nrtrace.tables.join import Labelled, labelled
from nrtrace.tables.read import Tables
from nrtrace.tables.roles import metric_name

ModelChoice: TypeAlias = str | OwnModel


@dataclass(frozen=True, kw_only=True)
class Study:
    """The arguments that `train`, `cross_validate` and `explain` share, as their users give them."""

    features: Tables = None
    labels: Tables = None
    metric: str | Sequence[str]
    model: ModelChoice | Sequence[ModelChoice] = DEFAULT_METHOD
    pool: str | Sequence[str] | None = None
    hidden: int | Sequence[int] | None = None
    exponent: float | str | None = None
    codec: str | None = None
    level: str | None = None
    feature: str | Sequence[str] = ()
    only: str | Sequence[str] = ()
    without: str | Sequence[str] = ()
    scale: str | tuple[float, float] | None = None
    repeats: int | None = None
    seed: int = 0
    source_pattern: str | None = None
    encoding: str | None = None
    sheet: str | None = None


def study_of(arguments: Mapping[str, Any]) -> Study:
    """From all the arguments of one of those functions."""
    return Study(**{each.name: arguments[each.name] for each in fields(Study)})


def distinct_metrics(metric: str | Sequence[str]) -> list[str]:
    """Each once, as it was first spelt."""
    spellings: dict[str, str] = {}
    for written in one_or_many(metric):
        spellings.setdefault(metric_name(written), written)
    if not spellings:
        raise UsageError("give a metric")
    return list(spellings.values())


def _methods(study: Study) -> list[Method]:
    """An object whose name is taken gets a number."""
    models = one_or_many(study.model) or [DEFAULT_METHOD]
    taken = {BASELINE, *MODULE_OF_METHOD}
    methods = {}
    for model in models:
        name = name_of(model)
        if not isinstance(model, str):
            numbered = (f"{name}-{number}" for number in count(2))
            name = next(each for each in chain([name], numbered) if each not in taken)
            taken.add(name)
        methods[name] = own_method(model, name) if is_own(model) else method_named(name)
    return list(methods.values())


def _check(study: Study, methods: list[Method]) -> None:
    """Refuses what is wrong whatever the tables hold."""
    names = ", ".join(method.name for method in methods)
    fixed = [method.name for method in methods if not method.pooling]
    is_pooled = bool(study.pool) or study.exponent is not None
    if is_pooled and study.level == "frame":
        raise UsageError("--pool and --exponent do not apply to frame rows")
    if is_pooled and len(fixed) == len(methods):
        raise UsageError(f"--pool and --exponent do not apply to {names}")
    if study.feature and len(fixed) == len(methods):
        raise UsageError(f"--feature does not apply to {names}, whose inputs are fixed")
    if fixed and (study.only or study.without):
        raise UsageError(f"--only and --without do not apply to {', '.join(fixed)}, whose inputs are fixed")
    if one_or_many(study.hidden) and not any(method.hidden for method in methods):
        raise UsageError(f"--hidden does not apply to {names}")
    if not all(isinstance(units, Integral) and units >= 1 for units in one_or_many(study.hidden)):
        raise UsageError("--hidden must be a whole number, 1 or more")
    if study.seed < 0 or (study.repeats is not None and study.repeats < 1):
        raise UsageError("--repeats must be 1 or more, and --seed 0 or more")
    if study.scale is not None and len(distinct_metrics(study.metric)) > 1:
        raise UsageError("--scale is the range of one metric, so it cannot go with several")


def _for_metric(methods: list[Method], metric: str, metrics: list[str]) -> list[Method]:
    """A method of one metric sits the others out, if it has its own and they have other methods."""
    suited = [method for method in methods if method.metric in (None, metric)]
    others = [method for method in methods if method not in suited]
    if not suited or any(method.metric not in metrics for method in others):
        return methods  # to be refused
    for method in others:
        log.warning(f"{method.name} estimates {method.metric} only, so it is left out for {metric}")
    return suited


def _of_method(study: Study, data: Labelled, method: Method, setup: Setup) -> list[Problem]:
    """An option that does not apply to the method adds no combination."""
    by_pool = {}
    for pool, exponent in with_exponent(one_or_many(study.pool), study.exponent):
        problem = problem_of(data, method, setup, pool, exponent)
        if problem.searches_exponent and problem.pool in by_pool:
            raise UsageError("--exponent auto searches one pooling; give only one that has an exponent")
        by_pool[problem.pool] = problem
    sizes = dict.fromkeys(map(int, one_or_many(study.hidden))) if method.hidden else {}
    sized = [replace(method, hidden=units) for units in sizes] or [method]
    return [replace(problem, method=each) for problem, each in product(by_pool.values(), sized)]


def problems_of(study: Study) -> list[tuple[Labelled, Problem]]:
    """All are made at once, so that one that does not suit the data fails before any training."""
    methods = _methods(study)
    _check(study, methods)
    setup = Setup(
        level=study.level,
        only=one_or_many(study.only),
        without=one_or_many(study.without),
        scale=parse_scale(study.scale),
        repeats=study.repeats,
        seed=study.seed,
    )
    reading = study.codec, study.source_pattern, study.encoding, study.sheet, one_or_many(study.feature)
    with each_note_once():
        by_metric = labelled(study.features, study.labels, distinct_metrics(study.metric), *reading)
        metrics = [data.metric for data in by_metric]
        return [
            (data, problem)
            for data in by_metric
            for method in _for_metric(methods, data.metric, metrics)
            for problem in _of_method(study, data, method, setup)
        ]
