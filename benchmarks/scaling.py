#!/usr/bin/env python3
"""Prints how Waveloom scales: on two threads, on Spark, and to a run ten times as long.

Each time is the difference between two lengths, and so is free of start-up and compilation.
"""

from __future__ import annotations

import argparse
import os
import subprocess
import tempfile
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from statistics import mean

from timers import HERE, elapsed

FRAMES, STEPS = "stop.frames", "train.steps"


def threads(name: str, length: str, short: int) -> str:
    def apart(count: int) -> float:
        with ThreadPoolExecutor(2) as pool:
            return mean(pool.map(lambda _: elapsed(name, length, count, "--threads=1"), range(2)))

    def together(count: int) -> float:
        return elapsed(name, length, 2 * count, "--threads=2")

    two_runs = apart(4 * short) - apart(short)
    one_run = together(4 * short) - together(short)
    return f"two threads reach {100 * two_runs / one_run:.0f} % of two one-thread runs at once"


def spark(master: str) -> str:
    def seconds(*options: str) -> float:
        longer, shorter = (elapsed("subthz-link", FRAMES, n, *options) for n in (70000, 10000))
        return longer - shorter

    local, far = seconds("--threads=2"), seconds(f"--master={master}")
    return f"{far:.1f} s on {master}, {local:.1f} s on two threads: {100 * (far / local - 1):+.0f} %"


def memory() -> str:
    def mebibytes(frames: int) -> float:
        with tempfile.TemporaryDirectory() as out:
            words = [str(HERE.parent / "waveloom"), "run", str(HERE / "jobs" / "subthz-link.yaml")]
            run = subprocess.Popen(
                [*words, f"--out={out}", f"--set={FRAMES}={frames}"],
                env=os.environ | {"JAVA_OPTS": "-Xmx48m"},
                stdout=subprocess.DEVNULL,
                stderr=subprocess.DEVNULL,
            )
            _, status, usage = os.wait4(run.pid, 0)
        if status:
            raise SystemExit(f"{frames} frames do not run in a heap of 48 MB")
        return usage.ru_maxrss / 1024

    shorter, longer = mebibytes(2000), mebibytes(20000)
    return f"in a heap of 48 MB, the process peaks at {shorter:.0f} MiB, and at {longer:.0f} MiB"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    rows: dict[str, Callable[[], str]] = {
        "sweep": lambda: threads("subthz-link", FRAMES, 2000),
        "training": lambda: threads("subthz-step", STEPS, 120),
        "spark": lambda: spark(options.master),
        "memory": memory,
    }
    parser.add_argument("rows", nargs="*", metavar="ROW", help=", ".join(rows))
    parser.add_argument("--master", default="local[2]", help="a Spark master with two cores")
    options = parser.parse_args()
    if unknown := set(options.rows) - rows.keys():
        parser.error(f"there is no row {unknown.pop()}: choose from {', '.join(rows)}")
    for name in options.rows or rows:
        print(f"{name:9} {rows[name]()}", flush=True)


if __name__ == "__main__":
    main()
