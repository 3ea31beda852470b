import io
import logging
import os
import re
import shutil
import signal
import subprocess
import sys
import threading
import time

import polars as pl
import pytest
from helpers import COMMAND, ENVIRONMENT, FIXTURES, ROOT, features_work, first_pictures, run, saved, trace_bytes

from nrtrace import extract_features, read_table
from nrtrace.cli.tables import print_table
from nrtrace.inputs.find import Input, find_inputs
from nrtrace.jobs.run import JobOptions, collect
from nrtrace.jobs.run import run as run_work
from nrtrace.jobs.store import run_job
from nrtrace.jobs.work import Result
from nrtrace.tables.write import write_table

HEVC, AVC = first_pictures("hevc/amp", 3), first_pictures("avc/high", 2)


def frames_by_video(text):
    return pl.read_csv(io.StringIO(text), infer_schema=False).group_by("video", maintain_order=True).len().rows()


@pytest.mark.slow
@pytest.mark.parametrize("reader", ["auto", "lxml"])
def test_documents_on_one_pipe_are_numbered_or_named(reader):
    stream = HEVC + AVC + b"#video my clip\n" + HEVC.partition(b"\n")[2]
    done = run("features", "-", "--name", "job", "--reader", reader, stdin=stream)
    assert frames_by_video(done.stdout) == [("job", 3), ("job-2", 2), ("my clip", 3)]
    done = run("features", "-", "--name", "a", "--name", "b", "--reader", reader, stdin=HEVC * 3)
    assert frames_by_video(done.stdout) == [("a", 3), ("b", 3), ("a-3", 3)]


@pytest.mark.slow
@pytest.mark.parametrize("reader", ["auto", "lxml"])
@pytest.mark.parametrize("cut", [0, 20, 5003, 5020, 5040])
def test_a_crashed_decoder_does_not_take_the_rest_of_the_pipe(reader, cut):
    stream = b"#video a\n" + HEVC + b"#video b\n" + AVC[:cut] + b"#video c\n" + HEVC
    done = run("features", "-", "--reader", reader, stdin=stream, status=1)
    assert frames_by_video(done.stdout) == [("a", 3), ("c", 3)]
    assert "standard input (b): line" in done.stderr


def test_a_name_used_twice_on_a_pipe_fails_the_second():
    done = run("features", "-", stdin=(b"#video a\n" + HEVC) * 2, status=1)
    assert frames_by_video(done.stdout) == [("a", 3)]


def test_process_substitution(tmp_path):
    script = f"nrtrace features <(cat {saved(tmp_path, HEVC)}) <(cat {saved(tmp_path, AVC, 'b.xml')}) --jobs 2"
    done = subprocess.run(["bash", "-c", script], env=ENVIRONMENT, capture_output=True, text=True, check=True)
    assert [count for _, count in frames_by_video(done.stdout)] == [3, 2]


def test_the_jm_example_with_a_stand_in_decoder(tmp_path):
    decoder = saved(tmp_path, '#!/bin/sh\n[ -s "$2" ] && cat "$2" > "$6"\n', "ldecod")
    decoder.chmod(0o755)
    streams = [
        saved(tmp_path, data, f"{name}.264")
        for name, data in (("one", AVC), ("bad", b""), ("two", trace_bytes("avc/gray")))
    ]
    command = [ROOT / "examples/jm_batch.sh", tmp_path / "out.csv", *streams]
    done = subprocess.run(command, env=ENVIRONMENT | {"JM": str(decoder)}, capture_output=True, text=True, timeout=60)
    assert (done.returncode, "(bad)" in done.stderr) == (1, True)
    assert frames_by_video((tmp_path / "out.csv").read_text()) == [("one", 2), ("two", 17)]


@pytest.mark.slow
@pytest.mark.parametrize("jobs", [1, 2])
def test_one_bad_input_does_not_stop_the_rest(tmp_path, jobs):
    for name, data in (("a.xml", HEVC), ("b.xml", HEVC[:900]), ("c.v2.xml", AVC)):
        saved(tmp_path, data, name)
    shutil.copy(FIXTURES / "avc/high_displayorder.xml", tmp_path)
    listed = saved(tmp_path, f"{tmp_path / 'absent.xml'}\r\n\r\n", "list.txt")
    done = run("features", tmp_path, "--files-from", listed, "--jobs", jobs, status=1)
    assert frames_by_video(done.stdout) == [("a", 3), ("c.v2", 2)]
    for part in ("b.xml: line", "absent.xml: cannot be read", "display-order file", "2 inputs failed"):
        assert part in done.stderr


@pytest.mark.slow
@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ([FIXTURES / "avc/10bit.xml.zst", FIXTURES / "avc/10bit.264"], "same video name"),
        (["a.xml", "-o", "out.txt"], "suffix"),
        (["a.xml", "--exponent", "0"], "above 0"),
        (["a.xml", "--pool", "mean", "--level", "frame"], "video rows"),
        (["a.xml", "--resume"], "needs an output"),
        ([], "no input"),
    ],
)
def test_wrong_calls_exit_2(arguments, cause):
    assert cause in run("features", *arguments, status=2).stderr


def hear_ctrl_c():
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # a shell's background jobs inherit it ignored


@pytest.mark.slow
@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGKILL])
def test_resume_redoes_only_what_is_unfinished_or_changed(tmp_path, stop):
    a, b, output = saved(tmp_path, HEVC, "a.xml"), saved(tmp_path, HEVC, "b.xml"), tmp_path / "out.parquet"
    os.mkfifo(c := tmp_path / "c.xml")
    process = subprocess.Popen(
        [*COMMAND, "features", a, b, c, "-o", output], stderr=subprocess.PIPE, text=True, preexec_fn=hear_ctrl_c
    )
    with open(c, "wb"):  # returns once a and b are done
        time.sleep(0.3)  # until it is blocked on the FIFO
        process.send_signal(stop)
        message = process.communicate(timeout=30)[1]
    assert (process.returncode, message) == ((130, "nrtrace: interrupted\n") if stop == signal.SIGINT else (-9, ""))
    assert not output.exists()
    with open(f"{output}.partial", "ab") as torn:
        torn.write(b"\x05\0\0\0\0\0\0\0" * 3)
    status = a.stat()
    a.write_bytes(b" " * len(HEVC))  # would fail if it were read again
    os.utime(a, ns=(status.st_atime_ns, status.st_mtime_ns))
    c.unlink()
    for path in (b, c):
        path.write_bytes(AVC)
    assert "1 of 3 inputs already done" in run("features", a, b, c, "-o", output, "--resume").stderr
    assert frames_by_video(read_table(output).write_csv()) == [("a", 3), ("b", 2), ("c", 2)]
    assert not os.path.exists(f"{output}.partial")


def test_rows_reach_the_output_in_pieces(tmp_path, monkeypatch):
    monkeypatch.setattr("nrtrace.jobs.store._VALUES_AT_A_TIME", 5000)
    inputs, sizes = find_inputs(FIXTURES / "hevc", (".xml",)), []

    def deliver(tables):
        tables = list(tables)
        sizes.extend(table.height for table in tables)
        write_table(tables, tmp_path / "out.parquet", {})

    assert run_job(features_work, inputs, deliver, settings={}, options=JobOptions()) == []
    assert len(sizes) > 3
    assert read_table(tmp_path / "out.parquet").equals(extract_features(FIXTURES / "hevc"))


@pytest.mark.slow
def test_a_closed_pipe_and_a_full_disk_end_cleanly(tmp_path):
    script = f"nrtrace features {FIXTURES / 'hevc'}/*.zst | head -c 5; exit ${{PIPESTATUS[0]}}"
    done = subprocess.run(["bash", "-c", script], env=ENVIRONMENT, capture_output=True, text=True)
    assert (done.returncode, done.stdout, done.stderr) == (0, "video", "")
    for name in ("full.csv", "full.parquet"):
        (tmp_path / name).symlink_to("/dev/full")
        (message,) = run("features", ROOT / "examples/hevc.xml", "-o", tmp_path / name, status=1).stderr.splitlines()
        assert "No space left" in message


def die_on_b(item, progress):
    if item.name == "b":
        os.kill(os.getpid(), signal.SIGKILL)
    return [Result(pl.DataFrame({"video": [item.name]}))]


def test_a_dying_worker_fails_only_its_input():
    done = {
        item.name: results[0].error
        for item, results in run_work(die_on_b, [Input(n, n, 1) for n in "abcde"], JobOptions(jobs=2))
    }
    assert done == dict.fromkeys("acde") | {"b": "b: the worker process died (out of memory, or killed)"}


def die_the_first_time(item, progress):
    if item.name == "b" and not os.path.exists(item.path):
        open(item.path, "w").close()
        os.kill(os.getpid(), signal.SIGKILL)
    return [Result(pl.DataFrame({"video": [item.name]}))]


def test_an_input_whose_worker_was_killed_gets_another_turn(tmp_path):
    inputs = [Input(str(tmp_path / name), name, 1) for name in "abc"]
    assert collect(die_the_first_time, inputs, JobOptions(jobs=2))["video"].to_list() == ["a", "b", "c"]
    assert (tmp_path / "b").exists()


def test_a_script_needs_no_main_guard(tmp_path):
    script = (
        f"import nrtrace\nprint(nrtrace.extract_features({str(FIXTURES / 'headers')!r}, level='video', jobs=2).height)"
    )
    done = subprocess.run([sys.executable, saved(tmp_path, script, "script.py")], capture_output=True, text=True)
    assert (done.returncode, done.stdout) == (0, "5\n"), done.stderr


def note_the_process(item, progress):
    logging.getLogger("nrtrace").warning(f"{item.name} in {os.getpid()}")
    return []


def test_a_few_workers_take_all_the_inputs_and_their_notes_arrive(caplog):
    list(run_work(note_the_process, [Input(name, name, 1) for name in "abcdef"], JobOptions(jobs=2)))
    names, processes = zip(*(note.split(" in ") for note in caplog.messages), strict=True)
    assert sorted(names) == list("abcdef")
    assert len(set(processes) - {str(os.getpid())}) == 2


@pytest.mark.slow
def test_a_cluster_survives_a_killed_worker(tmp_path):
    distributed = pytest.importorskip("distributed")
    started = tmp_path / "started"

    def work(item, progress):
        if item.name == "default" and not started.exists():
            saved(tmp_path, str(os.getpid()), "pid").rename(started)
            time.sleep(60)
        return features_work(item, progress)

    def kill_the_worker():
        while not started.exists():
            time.sleep(0.05)
        os.kill(int(started.read_text()), signal.SIGKILL)

    killer = threading.Thread(target=kill_the_worker, daemon=True)
    killer.start()
    with distributed.LocalCluster(
        n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address="127.0.0.1:0"
    ) as cluster:
        table = collect(
            work, find_inputs(FIXTURES / "hevc", (".xml",)), JobOptions(scheduler=cluster.scheduler_address)
        )
        run("features", "hevc", "--scheduler", cluster.scheduler_address, "-o", tmp_path / "out.parquet", cwd=FIXTURES)
    assert not killer.is_alive()
    assert table.equals(extract_features(FIXTURES / "hevc"))
    assert read_table(tmp_path / "out.parquet").equals(table)


@pytest.mark.slow
@pytest.mark.parametrize("name", ["=1+1", "+a", "-a", "@a", "'=a", "[bold]a[/b", "007"])
def test_awkward_names_stay_text_and_read_back(tmp_path, name):
    run("features", "-", f"--name={name}", "-o", tmp_path / "out.csv", stdin=HEVC)
    assert (tmp_path / "out.csv").read_text().splitlines()[1][0] not in "=+-@"
    assert read_table(tmp_path / "out.csv")["video"].to_list() == [name] * 3


def test_a_narrow_terminal_breaks_no_number(capsys, monkeypatch):
    monkeypatch.setenv("COLUMNS", "40")
    monkeypatch.setattr("sys.stdout.isatty", lambda: True)
    values = [100.25 + index for index in range(12)]
    print_table(["video", *"abcdefghijkl"], [["a_name_that_is_much_too_long_for_one_line", *values]])
    shown = capsys.readouterr().out
    assert all(f"{value:.2f}" in shown for value in values)
    assert max(map(len, re.sub(r"\x1b\[\d*m", "", shown).splitlines())) <= 40


def test_a_terminal_gets_a_summary_with_literal_names(tmp_path):
    main, terminal = os.openpty()
    subprocess.run(
        [*COMMAND, "features", saved(tmp_path, HEVC, "[red]x.xml")], stdout=terminal, stderr=terminal, check=True
    )
    shown = os.read(main, 1 << 16).decode()
    for part in ("reading", "[red]x", "3 rows of"):
        assert part in shown


def local_cluster(**options):
    distributed = pytest.importorskip("distributed")
    return distributed.LocalCluster(host="127.0.0.1", dashboard_address="127.0.0.1:0", **options)


@pytest.mark.slow
def test_a_cluster_finds_a_relative_reference():
    with local_cluster(n_workers=1) as cluster:
        arguments = ["source.mkv", "avc/high.264", "--metric", "psnr"]
        there = run("compare", *arguments, "--scheduler", cluster.scheduler_address, cwd=FIXTURES)
    assert there.stdout == run("compare", *arguments, cwd=FIXTURES).stdout


@pytest.mark.slow
def test_workers_that_join_late_are_all_given_work(tmp_path):
    threads = 80

    def wait_for_the_others(item, progress):
        (tmp_path / item.name).touch()
        deadline = time.monotonic() + 20
        while len(os.listdir(tmp_path)) < threads and time.monotonic() < deadline:
            time.sleep(0.1)
        return [Result(pl.DataFrame({"video": [item.name], "running": [len(os.listdir(tmp_path))]}))]

    with local_cluster(n_workers=0, threads_per_worker=threads) as cluster:
        threading.Timer(1, cluster.scale, [1]).start()
        inputs = [Input(str(index), str(index), 1) for index in range(threads)]
        table = collect(wait_for_the_others, inputs, JobOptions(scheduler=cluster.scheduler_address))
    assert table["running"].min() == threads
