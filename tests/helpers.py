import os
import subprocess
import sys
from pathlib import Path

import numpy as np
import polars as pl
import pytest
import zstandard

from nrtrace.inputs.find import describe
from nrtrace.inputs.opening import open_input
from nrtrace.read.plan import Plan
from nrtrace.read.rows import frame_rows
from nrtrace.read.videos import videos_in
from nrtrace.tables import join
from nrtrace.workflows.features import features_of, with_every_feature

ROOT = Path(__file__).parent.parent
FIXTURES = ROOT / "tests" / "fixtures"
SHARED = ROOT.parent / "shared"
TRACES = sorted([*FIXTURES.glob("avc/*.xml.zst"), *FIXTURES.glob("hevc/*.xml.zst")])
COMMAND = [sys.executable, "-m", "nrtrace"]
ENVIRONMENT = os.environ | {"PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"}

needs_shared = pytest.mark.skipif(not SHARED.is_dir(), reason="the corpus is not beside the checkout, in ../shared")


def short(path):
    return f"{path.parent.name}/{path.name.split('.')[0]}"


def trace_bytes(name):
    with zstandard.open(FIXTURES / f"{name}.xml.zst") as file:
        return file.read()


def first_pictures(name, count):
    """A short, whole trace: the fixture cut after `count` pictures (H.264) or slices (HEVC)."""
    end, root = (b"</Slice>\n", b"</HEVCTrace>\n") if name.startswith("hevc") else (b"</Picture>\n", b"</AVCTrace>\n")
    return end.join(trace_bytes(name).split(end)[:count]) + end + root


def saved(folder, data, name="clip.xml"):
    path = folder / name
    path.write_bytes(data if isinstance(data, bytes) else data.encode())
    return path


def batches_of(path):
    """The codec of an input's first video, and all its batches."""
    with open_input(describe(str(path))) as opened:
        for video in videos_in(opened, Plan()):
            run = next(video.runs)
            batches = list(run.batches)
            return run.codec, batches


def features_work(item, progress):
    return features_of(with_every_feature(Plan(), content=False), None, item, progress)


def rows_of(video, **options):
    return pl.concat(frame_rows(video, with_every_feature(Plan(**options), content=False)))


def run(*arguments, status=0, stdin=None, **options):
    """`stdin` is bytes for a pipe, or an open file."""
    options["input" if isinstance(stdin, bytes) else "stdin"] = stdin
    done = subprocess.run([*COMMAND, *map(str, arguments)], capture_output=True, **options)
    done.stdout, done.stderr = done.stdout.decode(), done.stderr.decode()
    assert "Traceback" not in done.stderr and "internal error" not in done.stderr
    assert done.returncode == status, done.stderr
    return done


def assert_close(actual, expected, tolerance=1e-9):
    """The columns of `expected` are in `actual` with the same values and the same nulls."""
    assert actual.height == expected.height > 0
    for column in expected:
        if column.dtype == pl.String:
            assert actual[column.name].to_list() == column.to_list(), column.name
        else:
            got, wanted = (series.cast(pl.Float64).to_numpy() for series in (actual[column.name], column))
            np.testing.assert_allclose(got, wanted, rtol=0, atol=tolerance, err_msg=column.name)


def display_order(pictures):
    """Each picture's position in display order. Pictures with no POC keep their order."""
    least_significant_first = [pictures[name] for name in ("full_poc", "poc", "idr_period") if name in pictures]
    return np.argsort(np.lexsort(least_significant_first))


def labelled(features, labels, metric, **options):
    (data,) = join.labelled(features, labels, [metric], **options)
    return data
