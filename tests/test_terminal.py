"""What `sobrevida run` shows: on a terminal, in a pipe, and in each language."""

import io
import logging
import os
import random
import re
import sys
import time

import pytest
from snakemake_interface_logger_plugins.common import LogEvent

from project import BAYES, STANLI, WEIBULL, Project
from pseudo_terminal import Screen, on_terminal
from sobrevida import progress
from sobrevida.engines.iterations import counting_iterations
from sobrevida.layout import Outline, ResultsFolder, summary_text
from sobrevida.notes import Note
from sobrevida.planning.language import apparent_language
from sobrevida.planning.ownership import is_ours
from sobrevida.progress import FOLLOWER, Channel, reporting, stage, tell
from sobrevida.study.sampler import Sampler
from sobrevida.terminal.bar import State, bar_line
from sobrevida.terminal.running import is_whole_run
from sobrevida.terminal.screens import PlainScreen, is_interactive
from sobrevida.terminal.watcher import Watcher
from sobrevida.wording.audience import LANGUAGES, speaking
from support import run, write_study

BAR = r"[█░]+ +(\d+)/(\d+)  \d+:\d\d"


def test_the_bar_fits_any_width_and_obeys_no_label():
    rng = random.Random(1)
    for _ in range(2000):
        total, width = rng.choice([0, 1, 17, 50_000]), rng.randrange(1, 150)
        texts = ["".join(rng.choices("ab é寿\x1b\n\r\t\x9b\a", k=rng.randrange(90))) for _ in range(5)]
        state = State(rng.randint(0, total), total, rng.uniform(0, 1e5), texts[: rng.randrange(6)])
        screen = Screen(width)
        screen.feed(bar_line(state, width, "█░"))
        assert len(screen.rows) == 1


def test_a_narrow_bar_keeps_the_count_and_how_far_a_job_is():
    state = State(3, 12, 3725, ["Sampling a_long_study/a_long_analysis: 45%", "Fitting s/w"])
    assert bar_line(state, 120, "#-") == (
        "#####---------------   3/12  1:02:05  Sampling a_long_study/a_long_analysis: 45%; Fitting s/w"
    )
    assert re.fullmatch(r" 3/12  1:02:05  Sampl.*\.\.\..*: 45%", bar_line(state, 39, "#-"))


@pytest.mark.parametrize(
    ("environment", "expected"), [({}, True), ({"TERM": "dumb"}, False), ({"CI": "true"}, False)]
)
def test_only_a_persons_terminal_is_drawn_on(monkeypatch, environment, expected):
    for name, value in ({"TERM": "xterm", "CI": ""} | environment).items():
        monkeypatch.setenv(name, value)
    ours, theirs = os.openpty()
    with os.fdopen(ours), os.fdopen(theirs, "w") as terminal:
        assert is_interactive(terminal) == expected
        assert not is_interactive(terminal, io.StringIO())


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        ("--forceall --config seed=2 --keep-going", True),
        ("--default-resources slurm_account=mine --slurm-no-account -j 3", True),
        *(
            (words, False)
            for words in ("-n", "--report r.html", "--quiet", "--dag", "--touch", "calibration")
        ),
    ],
)
def test_what_is_not_a_whole_run_keeps_snakemakes_output(words, expected):
    assert is_whole_run(words.split()) == expected


def test_only_whole_messages_of_this_run_arrive(tmp_path):
    channel, note = Channel(tmp_path / "order.json", "now"), Note("progress-iterations", percent=5)
    assert channel.receive() == []
    Channel(channel.order, "before").send("error", note)
    channel.send("status", note)
    written = channel.path.read_bytes()
    channel.path.write_bytes(written[:-9])
    assert channel.receive() == []
    channel.path.write_bytes(written)
    assert (channel.receive(), channel.receive()) == ([("status", [note])], [])


class Watched:
    """A watcher of a run on a cluster, which is handed events as Snakemake makes them."""

    def __init__(self, folder, language="en"):
        self.stream, self.order, self.log = io.StringIO(), folder / "order.json", folder / "job.log"
        self.screen = PlainScreen(self.stream)
        self.screen.show = lambda state: setattr(self, "state", state)
        self.watcher = Watcher(self.screen, "en", time.monotonic())
        self.send(outline=Outline(folder, folder, folder, language, is_on_cluster=True))
        self.send(event=LogEvent.RUN_INFO, stats={"total": 4})
        self.begin()

    def send(self, levelno=logging.INFO, **fields):
        self.watcher.handle(logging.makeLogRecord(fields | {"levelno": levelno}))

    def begin(self):
        self.send(event=LogEvent.JOB_INFO, jobid=1, rule_msg="Job", input=["order.json"], local=False)

    def fail(self, message=None):
        self.send(logging.ERROR, event=LogEvent.ERROR, msg="Snakemake's words")
        self.send(logging.ERROR, event=LogEvent.JOB_ERROR, jobid=1, rule_msg=message, log=["job.log"])

    def comes_to_show(self, activity):
        deadline = time.monotonic() + 20
        while self.watcher.tick() or self.state.activities != [activity]:
            assert time.monotonic() < deadline, self.state
            time.sleep(0.01)


def test_a_jobs_stages_and_remarks_reach_the_screen_in_its_language(tmp_path, monkeypatch):
    monkeypatch.setattr("sobrevida.terminal.watcher.CLUSTER_POLL_SECONDS", 0)
    monkeypatch.setattr(progress, "REPORT_SECONDS", 0.01)
    watched = Watched(tmp_path, "pt")
    watched.comes_to_show("Job: tarefa submetida")
    monkeypatch.setenv(FOLLOWER, watched.watcher.token)
    with reporting(watched.order):
        watched.comes_to_show("Job")
        samples = stage(Note("progress-samples", done=2, total=9))
        with samples, counting_iterations(4, Sampler(warmup=500, draws=500)) as refresh:
            sys.stdout.write("Chain [1] Iteration: 1000 / 1000 [100%]  (Sampling)")
            sys.stdout.write("Chain [2] Iteration:  200 / 1000 [ 20%]  (Warmup)")
            watched.comes_to_show("Job: 2 de 9 amostras, 30%")
        tell(Note("run-data-changed", path="a\x1b[2Jb"))
    watched.send(event=LogEvent.JOB_FINISHED, job_id=1)
    assert refresh == 20 and list(tmp_path.iterdir()) == []
    assert watched.stream.getvalue().startswith("a [2Jb mudou depois")


def test_a_job_that_dies_without_a_word_has_what_others_know_of_it(tmp_path):
    watched = Watched(tmp_path)
    watched.log.write_text("")
    watched.fail("SLURM status is: 'TIMEOUT'.")
    assert watched.stream.getvalue().splitlines() == [
        "This step failed: Job",
        "SLURM status is: 'TIMEOUT'.",
        "Its log is job.log",
    ]
    assert "Snakemake's words" in watched.watcher.ending(has_succeeded=False)
    watched.begin()
    watched.log.write_text("Segmentation fault\n")
    watched.fail()
    assert "Trying again: Job\nThis step failed: Job\nSegmentation fault\n" in watched.stream.getvalue()
    assert "Snakemake's words" not in watched.watcher.ending(has_succeeded=False)


def test_a_long_run_in_a_file_has_few_lines():
    screen = PlainScreen(stream := io.StringIO())
    for second in range(36_000):
        screen.show(State(1, 9, second, ["Sampling s/b: 5%"]))
    lines = stream.getvalue().splitlines()
    assert lines[:2] == ["Running 9 steps.", "[0:20] 1/9 Sampling s/b: 5%"] and len(lines) < 70


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("page", ["index.html", "válvulas 1/report.html"])
def test_the_summary_is_known_for_ours_in_each_language(tmp_path, language, page):
    status = ResultsFolder(tmp_path).status
    with speaking(language):
        status.write_text(summary_text(["a line"], page), "utf-8")
    assert is_ours(status)
    status.write_text(f"See {page}\n", "utf-8")
    assert not is_ours(status)


def test_a_study_that_cannot_be_read_may_still_say_its_language(tmp_path):
    (tmp_path / "pt.yaml").write_text("language: 'pt'  # sim\nanalyses: [\n", "utf-16")
    (tmp_path / "en.yaml").write_text("datasets:\n  d:\n    language: pt\n")
    cases = [(None, ["pt.yaml"]), ("pt", ["none"]), ("en", ["pt.yaml"]), (None, ["pt.yaml", "en.yaml"])]
    assert [apparent_language(*case, tmp_path) for case in cases] == ["pt", "pt", "en", "en"]


@pytest.mark.parametrize("keys", [{"dataset": {"time": "di\x1b[2Jas"}}, {"analyses": {"w": {"modl": 1}}}])
def test_a_fault_in_a_portuguese_study_is_one_line_of_portuguese(tmp_path, keys):
    write_study(tmp_path, language="pt", **keys)
    (line,) = run(tmp_path, *STANLI, succeeds=False).splitlines()
    assert line.startswith("Erro: ") and line.isprintable()
    assert not re.search(r"\b(line|the|is|column|key)\b", line)


def test_the_portuguese_example_is_answered_in_portuguese_unless_english_is_asked_for(tmp_path):
    assert "rolamentos.csv foi gravado" in run(tmp_path, "example", "--language", "pt")
    assert "rolamentos.yaml foi gravado" in run(tmp_path, "init", "rolamentos.csv")
    assert "Wrote en.yaml" in run(tmp_path, "init", "rolamentos.csv", "-o", "en.yaml", "--language", "en")


@pytest.mark.slow
def test_a_terminal_is_left_with_the_findings_in_the_language_asked_for(tmp_path):
    project = Project(tmp_path)
    project.write({"w": WEIBULL, "gone": WEIBULL})
    status, screen = on_terminal(tmp_path, *STANLI)
    counts = [tuple(map(int, found.groups())) for one in screen.frames if (found := re.match(BAR, one))]
    assert status == 0 and counts == sorted(counts) and len(set(counts)) > 3
    assert any("Drawing the figures of pumps" in frame for frame in screen.frames)
    first, *rest = screen.lines
    assert re.fullmatch(rf"Finished {counts[-1][1]} steps in \d+:\d\d\.", first)
    summary = project.results.joinpath("status.txt").read_text().replace("Open ", "Open results/")
    assert " ".join(rest).split() == summary.split()
    assert list(project.results.rglob("progress*")) == []

    project.write({"w": WEIBULL}, language="pt")
    status, screen = on_terminal(tmp_path, *STANLI, columns=40)
    assert status == 0 and screen.lines[0].startswith("O estudo já não pede")
    assert screen.lines[-2] == "Abra results/pumps/report.html" and not re.search(r"\d/\d+ +\d:", screen.text)
    printed = run(tmp_path, *STANLI)
    assert printed.startswith("Nada a fazer") and printed.endswith("\nAbra results/pumps/report.html\n")

    printed = run(tmp_path, *STANLI, "--language", "en", "--", "--config", "seed=2")
    assert re.match(r"Running \d+ steps\.\n", printed) and printed.count("\nOpen results/pumps/") == 1
    assert printed.replace("\n", "").isprintable() and "Fitting" not in printed


@pytest.mark.slow
def test_sampling_shows_how_far_it_is_and_ctrl_c_leaves_one_line(tmp_path):
    write_study(tmp_path, {"b": BAYES | {"sampler": {"warmup": 500_000}}})
    status, screen = on_terminal(tmp_path, *STANLI, interrupt_at=r"Sampling pumps/b: [1-9]\d?%")
    assert (status, screen.lines) == (130, ["Interrupted. The same command resumes the run.", ""])


@pytest.mark.slow
def test_a_failed_job_has_its_error_and_its_log(tmp_path):
    (tmp_path / "mine.py").write_text("def broken(rng):\n    print('noise')\n    return 1 / 0\n")
    write_study(tmp_path, calculations={"sum": {"recipe": "mine:broken"}})
    path = os.pathsep.join(filter(None, [str(tmp_path), os.environ.get("PYTHONPATH")]))
    status, screen = on_terminal(tmp_path, *STANLI, columns=120, PYTHONPATH=path)
    log = "results/_logs/pumps/sum/calculate.log"
    assert screen.lines[:3] == [
        "This step failed: Calculating pumps/sum",
        "Error: ZeroDivisionError: division by zero",
        f"Its log is {log}",
    ]
    assert status == 1 and screen.lines[3].startswith("The run stopped") and screen.lines[4:] == [""]
    assert re.search("noise.*Traceback", (tmp_path / log).read_text(), re.DOTALL)
