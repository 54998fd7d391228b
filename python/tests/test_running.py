"""Ctrl-C, threads, progress, the system's limits, and the installed command."""

import os
import signal
import subprocess
import sys
import threading
from collections.abc import Callable
from pathlib import Path

import groth
import pytest

Python = Callable[[str], str]


def slow() -> groth.Ladder:
    """Its h-vector takes minutes."""
    return groth.Ladder([240] * 180 + [180] * 60, [60] * 60, minors=81)


@pytest.mark.parametrize(
    "work",
    [
        "groth.Ladder([240] * 180 + [180] * 60, [60] * 60, minors=81).h_vector()",
        "groth.Ladder.matrix(12, 12, 4).render('expand', max_terms=10**99, max_memory='8G')",
        "sum(1 for _ in groth.pairs(12, all=True))",
    ],
)
def test_ctrl_c_stops_the_work(python: Python, work: str) -> None:
    # The timer is a Python thread, so it fires only if the interpreter lock is free.
    code = f"""
import os, signal, threading, time
signal.signal(signal.SIGINT, signal.default_int_handler)
threading.Timer(0.3, os.kill, (os.getpid(), signal.SIGINT)).start()
try:
    {work}
except KeyboardInterrupt:
    print("stopped", groth.Ladder.matrix(20, 20, 2).regularity())
while len(os.listdir("/proc/self/task")) > 1:
    time.sleep(0.01)
"""
    assert python(code) == "stopped 19\n"


def test_an_iterator_goes_on_after_a_signal(python: Python, tmp_path: Path) -> None:
    os.mkfifo(tmp_path / "pipe")
    code = f"""
import signal
signal.signal(signal.SIGALRM, signal.default_int_handler)
batch = groth.read_batch({str(tmp_path / "pipe")!r})
signal.setitimer(signal.ITIMER_REAL, 0.2)
try:
    next(batch)
except KeyboardInterrupt:
    with open({str(tmp_path / "pipe")!r}, "w") as pipe:
        pipe.write("21 12")
    print(list(batch))
"""
    assert python(code) == "[(1, Pair([2, 1], [1, 2]))]\n"


def test_progress_comes_in_the_calling_thread_and_can_stop_the_work() -> None:
    def listener(stage: str, done: int, total: int) -> None:
        raise LookupError(threading.get_ident(), bool(stage), 0 <= done <= total)

    with pytest.raises(LookupError) as caught:
        slow().h_vector(progress=listener, threads=1)
    assert caught.value.args == (threading.get_ident(), True, True)


def test_progress_on_standard_error(capsys: pytest.CaptureFixture[str]) -> None:
    groth.Ladder([40] * 30 + [30] * 10, [10] * 10, minors=14).h_vector(progress=True)
    assert " of " in capsys.readouterr().err


def test_a_refusal_is_not_remembered() -> None:
    x = groth.Ladder.matrix(30, 30, 2)
    with pytest.raises(groth.MemoryLimitError):
        x.k_polynomial(max_memory=100)
    with pytest.raises(groth.MemoryLimitError):
        x.tangent_cone(max_memory=100).hilbert_function(1000)
    assert x.k_polynomial(max_memory="1G")[2] == -(435**2)


def test_ulimit_gives_a_refusal(python: Python) -> None:
    code = """
import resource
resource.setrlimit(resource.RLIMIT_AS, (400 << 20, 400 << 20))
try:
    groth.Pair("3412", "1324").hilbert_function(20_000_000, max_memory="1T")
except groth.MemoryLimitError as error:
    print(error.limit < 400 << 20)
"""
    assert python(code) == "True\n"


def test_a_pool_of_forked_workers(python: Python) -> None:
    code = """
import multiprocessing
with multiprocessing.get_context("fork").Pool(2) as pool:
    print(sum(pool.imap(groth.Pair.is_homogeneous, groth.pairs(5), 50)))
"""
    assert python(code) == "455\n"


def test_the_command_is_a_program_of_the_same_version(command: str) -> None:
    assert not Path(command).read_bytes().startswith(b"#!")
    for start in ([command], [sys.executable, "-m", "groth"]):
        assert (
            subprocess.check_output([*start, "--version"], text=True)
            == f"groth {groth.__version__}\n"
        )
        assert subprocess.run([*start, "hilbert", "12", "21"], check=False).returncode == 2


@pytest.mark.parametrize("ending", [signal.SIGTERM, None])
def test_the_command_ends_by_a_signal_or_a_closed_pipe(command: str, ending: int | None) -> None:
    with subprocess.Popen([command, "pairs", "14"], stdout=subprocess.PIPE) as process:
        process.stdout.readline()
        if ending:
            process.send_signal(ending)
        else:
            process.stdout.close()
        assert process.wait() == (-ending if ending else 0)
