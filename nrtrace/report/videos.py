"""The page of `nrtrace report`."""

from collections.abc import Iterator, Sequence

import polars as pl

from nrtrace.features.columns import ARTIFACTS
from nrtrace.features.pooling import METHODS, parse_pooling, pool_values
from nrtrace.report.page import COLOURS, METRIC_LABELS, Markup, metric_label, number, page, section, table, tag
from nrtrace.report.series import VideoReport, page_data

_SCALES = {"psnr": (20, 55), "ssim": (0.5, 1), "vifp": (0, 1), "vmaf": (0, 100)}
_SHARES: dict[str, dict[str, tuple[str, str | None]]] = {
    "avc": {
        "intra": ("#e2725b", "^(intra_.*x[0-9]+|pcm)_pct$"),
        "inter": ("#4c8fd0", "^inter_.*x[0-9]+_pct$"),
        "skipped or direct": ("#7fc9a0", "^direct_pct$"),
    },
    "hevc": {
        "intra": ("#e2725b", "^area_intra_pct$"),
        "inter": ("#4c8fd0", None),
        "skipped or direct": ("#7fc9a0", "^area_skip_pct$"),
    },
}


def _name(index: int, video: VideoReport) -> list[object]:
    return [tag("span", class_="dot", style=f"background:{COLOURS[index % len(COLOURS)]}"), video.name]


def _facts(video: VideoReport) -> str:
    codec, width, height, rate, depth = map(video.described, ("codec", "width", "height", "frame_rate", "bit_depth"))
    frames = video.described("n_frames") or video.features.height
    size = video.features["n_bytes"].to_numpy().mean() if video.described("n_bytes") else None
    facts = [
        {"avc": "H.264", "hevc": "HEVC"}.get(codec),
        width and height and f"{width:.0f}\u00d7{height:.0f} coded",
        depth and f"{depth:.0f} bits",
        f"{frames:,} frames",
        rate and f"{rate:.4g} a second",
        size and rate and f"{size * rate / 125:,.0f} kbit/s",
        video.estimate.get("model") and f"model {video.estimate['model']}",
    ]
    return " \u00b7 ".join(fact for fact in facts if fact)


def _score(metric: str, value: float | None, low: float | None, high: float | None) -> Markup:
    gauge = None
    if value is not None and low is not None and high is not None:
        start, end = _SCALES.get(metric, (2 * low - high, 2 * high - low + 1e-9))
        left, middle, right = (min(max(100 * (at - start) / (end - start), 0), 100) for at in (low, value, high))
        marks = tag("i", style=f"left:{left:.1f}%;width:{right - left:.1f}%"), tag("b", style=f"left:{middle:.1f}%")
        gauge = (
            tag("div", marks, class_="gauge", title=f"on a scale from {start:g} to {end:g}"),
            tag("small", f"{number(low)} to {number(high)}"),
        )
    return tag(
        "div",
        tag("small", metric_label(metric)),
        tag("strong", number(value), tag("small", " dB") if metric == "psnr" else None),
        gauge,
        class_="score",
    )


def _card(index: int, video: VideoReport) -> Markup:
    scores = (_score(name, *(video.estimate[name + end] for end in ("", "_low", "_high"))) for name in video.metrics)
    notes = (tag("p", note, class_="note") for note in video.notes)
    return tag(
        "article",
        tag("h3", _name(index, video)),
        tag("p", _facts(video), class_="lead"),
        tag("div", scores, class_="scores"),
        notes,
    )


def _share_bars(index: int, video: VideoReport) -> Iterator[Markup]:
    kinds = _SHARES.get(video.described("codec"))
    if not kinds or not {"frame_type", "qp_mean"} <= set(video.features.columns):
        return
    bars = []
    for frame_type in "IPB":
        means = video.features.filter(pl.col("frame_type") == frame_type).mean()
        parts = {name: means.select(pattern).row(0) for name, (_, pattern) in kinds.items() if pattern}
        if not all(values and None not in values for values in parts.values()):
            continue
        shares = {name: sum(values) for name, values in parts.items()}
        shares.setdefault("inter", max(100 - sum(shares.values()), 0))
        pieces = (
            tag(
                "span",
                f"{shares[name]:.0f} %" if shares[name] >= 12 else None,
                title=f"{name}: {shares[name]:.1f} %",
                style=f"width:{shares[name]:.2f}%;background:{colour}",
            )
            for name, (colour, _) in kinds.items()
        )
        bars.append(tag("div", tag("b", frame_type), tag("div", pieces), class_="shares"))
    if bars:
        yield tag("div", tag("h3", _name(index, video)), bars)


def _choices(name: str, options: dict[str, str]) -> Markup:
    return tag(
        "div",
        (tag("button", label, type="button", data_value=value) for value, label in options.items()),
        class_="choices",
        id=name,
    )


def _picker(videos: Sequence[VideoReport]) -> Markup:
    names = (tag("option", video.name, value=index) for index, video in enumerate(videos) if video.maps)
    layers = {"partition": "Partitions", "mode": "Modes", "qp": "QP", "vectors": "Vectors", "none": "Picture only"}
    return section(
        "Inside a frame",
        "The worst frames, and others spread over the video. Point at a block to see its values.",
        tag("div", tag("select", names, id="video", aria_label="video"), _choices("layer", layers), class_="controls"),
        tag("input", type="range", id="frame", min=0, value=0, aria_label="frame"),
        tag("p", id="caption"),
        tag("canvas", id="map"),
        tag("p", tag("span", id="legend"), tag("span", id="block"), class_="controls lead"),
        id="picker",
    )


def _artifacts(videos: Sequence[VideoReport]) -> Markup:
    measured = {index: video.artifacts.mean() for index, video in enumerate(videos) if video.artifacts is not None}
    columns = [column for column in ARTIFACTS if column.name in next(iter(measured.values())).columns]
    header = ["", *(f"{column.name}{'' if column.unit == '1' else f' ({column.unit})'}" for column in columns)]
    rows = (
        [_name(index, videos[index]), *(means[column.name][0] for column in columns)]
        for index, means in measured.items()
    )
    charts = (
        tag("div", class_="chart", data_of="artifacts", data_column=name, data_label=label)
        for name, label in (("gbim", "GBIM (1 is no blocking)"), ("blur", "Blur (edge width, pixels)"))
    )
    return section(
        "Artifacts",
        "Measured on a sample of the decoded frames.",
        table(header, rows),
        tag("div", charts, class_="grid"),
    )


def _pooled(videos: Sequence[VideoReport], metrics: list[str]) -> Iterator[Markup]:
    scored = {index: video for index, video in enumerate(videos) if video.estimates is not None}
    groups = [[metric] for metric in metrics] if len(scored) > 1 else [metrics]
    for group in groups:
        pairs = [(i, video, metric) for i, video in scored.items() for metric in group if metric in video.frame_metrics]
        header = (
            [metric_label(group[0]), *(_name(i, video) for i, video, _ in pairs)]
            if len(scored) > 1
            else ["pooling", *map(metric_label, group)]
        )
        series = [
            (video.estimates.select(metric).to_numpy(), metric, video.rate)
            for _, video, metric in pairs
            if video.estimates is not None
        ]
        rows = (
            [
                name,
                *(
                    float(pool_values(values, [metric], parse_pooling(name), rate)[0])
                    for values, metric, rate in series
                ),
            ]
            for name in METHODS
        )
        yield tag("div", table(header, rows), **({"data_metric": group[0]} if len(scored) > 1 else {}))


def _sections(videos: Sequence[VideoReport]) -> Iterator[Markup]:
    yield section(
        "Estimated quality",
        "From the bitstream alone. The range under each figure held the true value nine times in ten on "
        "sources that the model had not seen.",
        (_card(index, video) for index, video in enumerate(videos)),
    )
    metrics = list(dict.fromkeys(name for video in videos for name in video.frame_metrics))
    if metrics:
        lead = (
            "Per-frame estimates. Shading marks the worst stretches, and the strip below the frame types: I red, "
            "P blue, B pale."
        )
        yield section(
            "Quality over time",
            lead,
            _choices("metric", {name: metric_label(name) for name in metrics}),
            tag("div", class_="chart", id="quality"),
        )
    shown = {
        name: label
        for name, label in (("qp_mean", "Mean QP"), ("n_bytes", "Bytes per frame"))
        if any(v.described(name) is not None and v.described("frame") is not None for v in videos)
    }
    if shown:
        charts = (
            tag("div", class_="chart", data_of="series", data_column=name, data_label=label)
            for name, label in shown.items()
        )
        yield section("QP and size", "A higher QP means coarser quantisation.", tag("div", charts, class_="grid"))
    if bars := [bar for index, video in enumerate(videos) for bar in _share_bars(index, video)]:
        key = (
            tag("span", tag("span", class_="dot", style=f"background:{colour}"), name)
            for name, (colour, _) in _SHARES["avc"].items()
        )
        yield section(
            "Mode shares",
            "How the area of each type of frame is predicted.",
            tag("p", key, class_="controls"),
            tag("div", bars, class_="grid"),
        )
    if any(video.maps for video in videos):
        yield _picker(videos)
    if any(video.artifacts is not None for video in videos):
        yield _artifacts(videos)
    if metrics:
        lead = (
            "The per-frame estimates under each temporal pooling. "
            "Their mean can differ a little from the estimate for the whole video, which has its own model."
        )
        yield section("Pooled scores", lead, _pooled(videos, metrics))


def videos_page(videos: Sequence[VideoReport]) -> str:
    title = f"Quality of {videos[0].name}" if len(videos) == 1 else f"Quality of {len(videos)} videos"
    subtitle = "Estimates of full-reference metrics, made without the original. They are not viewers' opinions."
    return page(
        title,
        subtitle,
        _sections(videos),
        {"colours": COLOURS, "labels": METRIC_LABELS, "videos": list(map(page_data, videos))},
    )
