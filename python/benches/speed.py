"""The installed package beside the installed command, in one run. It exits with 1 at a miss."""

import os
import signal
import subprocess
import sys
import sysconfig
import threading
import time
from collections.abc import Callable
from pathlib import Path

import groth

COMMAND = str(Path(sysconfig.get_path("scripts"), "groth"))
B100 = Path(__file__).parents[2] / "examples/b100.ladder"
ROUNDS = 5


def best(*tasks: Callable[[], object]) -> list[float]:
    """The least seconds of each task. They take turns, so that noise falls on all alike."""

    def seconds(task: Callable[[], object]) -> float:
        start = time.perf_counter()
        task()
        return time.perf_counter() - start

    rounds = [[seconds(task) for task in tasks] for _ in range(ROUNDS)]
    return [min(times) for times in zip(*rounds, strict=True)]


def run(*words: str) -> None:
    subprocess.run(words, check=True, stdout=subprocess.DEVNULL)


def wait_for_ctrl_c() -> float:
    """The seconds from the signal until the call has returned and its threads are idle."""
    sent: list[float] = []

    def interrupt() -> None:
        sent.append(time.perf_counter())
        os.kill(os.getpid(), signal.SIGINT)

    signal.signal(signal.SIGINT, signal.default_int_handler)
    threading.Timer(1, interrupt).start()
    try:
        groth.Ladder([240] * 180 + [180] * 60, [60] * 60, minors=81).h_vector()
    except KeyboardInterrupt:
        pass
    while True:
        before = time.process_time()
        time.sleep(0.02)
        if time.process_time() - before < 0.002:
            return time.perf_counter() - sent[0]


def main() -> int:
    count = sum(1 for _ in groth.pairs(8))
    loop, batch = best(
        lambda: sum(x.regularity() for x in groth.pairs(8)),
        lambda: run("sh", "-c", '"$0" pairs 8 | "$0" invariants --batch -', COMMAND),
    )
    ours, theirs = best(
        lambda: groth.Ladder.read(B100).h_vector(),
        lambda: run(COMMAND, "hilbert", str(B100), "--only", "h-vector"),
    )
    start, bare = best(lambda: run(COMMAND, "--version"), lambda: run(sys.executable, "-c", ""))
    wait = wait_for_ctrl_c()
    rate = count / loop
    results = [
        (
            rate >= 100_000,
            f"regularities of S_8: {rate:,.0f} a second (target: 100,000), {loop / batch:.2f} times a batch's time",
        ),
        (
            ours <= 1.2 * theirs,
            f"h-vector of B(100): {ours:.2f} s, {ours / theirs:.2f} times the command's (target: 1.2)",
        ),
        (start < bare, f"start of the command: {start / bare:.2f} times Python's (target: 1)"),
        (wait < 1, f"Ctrl-C: {wait:.2f} s (target: 1)"),
    ]
    for is_met, line in results:
        print("met   " if is_met else "MISSED", line)
    return 0 if all(is_met for is_met, _ in results) else 1


if __name__ == "__main__":
    sys.exit(main())
