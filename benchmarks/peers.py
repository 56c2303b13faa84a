#!/usr/bin/env python3
"""Times Waveloom beside its peers, one after the other on one core, and prints the ratios.

Waveloom runs each job at two lengths, so that the difference is free of start-up and compilation.
The NumPy, Numba and PyTorch peers are the scripts in ../shared/reference. Any other peer is a
command of yours, given as --peer ROW=COMMAND, whose last line is its seconds for one unit of work.
"""

from __future__ import annotations

import argparse
import json
import os
import re
import resource
import shlex
import statistics
import subprocess
import tempfile
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

CHECKOUT = Path(__file__).resolve().parent.parent
REFERENCE = CHECKOUT.parent / "shared" / "reference"
JOBS = CHECKOUT / "benchmarks" / "jobs"
PEER_SETTINGS = {
    "OMP_NUM_THREADS": "1",
    "MALLOC_MMAP_MAX_": "0",
    "MALLOC_TRIM_THRESHOLD_": "4000000000",
}


@dataclass(frozen=True)
class Row:
    """A job in jobs/, the setting that gives its length, and the units of work in one of those."""

    job: str
    unit: str
    length: str
    short: int
    units: int = 1
    settings: tuple[str, ...] = ()
    heap: str = "512m"
    peer: Callable[[], float] | None = None


def output(command: list[str], settings: dict[str, str]) -> str:
    done = subprocess.run(command, env=os.environ | settings, capture_output=True, text=True)
    # Status 1 is a limit that so short a training does not meet.
    if done.returncode > 1 or not done.stdout:
        raise SystemExit(f"{shlex.join(command)} failed:\n{done.stderr}")
    return done.stdout


def reference(script: str, *arguments: str) -> str:
    return output(["/usr/bin/python3", str(REFERENCE / script), *arguments], PEER_SETTINGS)


def printed(pattern: str, script: str, *arguments: str) -> Callable[[], float]:
    """Returns a peer that prints its own seconds."""
    return lambda: float(re.findall(pattern, reference(script, *arguments))[0])


def numba_link() -> float:
    def seconds(frames: int) -> float:
        before = resource.getrusage(resource.RUSAGE_CHILDREN).ru_utime
        reference("subthz.py", "bler", "--demapper=lpn", "--ebn0=10.2", f"--blocks={frames}")
        return resource.getrusage(resource.RUSAGE_CHILDREN).ru_utime - before

    return (seconds(210) - seconds(10)) / 200


ROWS = {
    "link": Row("subthz-link", "frame", "stop.frames", 1500, peer=numba_link),
    "llr": Row("exact-llrs", "symbol", "stop.frames", 8000, units=4096),
    "step-awgn": Row(
        "subthz-step",
        "step",
        "train.steps",
        300,
        settings=("link.demapper=awgn",),
        peer=printed(r"AOD: (\S+)", "subthz.py", "step"),
    ),
    "step-neural": Row(
        "subthz-step",
        "step",
        "train.steps",
        200,
        peer=printed(r"2-64-64-6: (\S+)", "subthz.py", "step"),
    ),
    "search": Row("phase-search", "symbol", "stop.frames", 400, units=10256),
    "step-search": Row(
        "optical-step",
        "step",
        "train.steps",
        250,
        heap="200m",
        peer=printed(r"(\S+) CPU .* tuned", "bps.py", "step"),
    ),
    "fibre": Row("fibre", "step", "stop.frames", 2, units=320),
    "step-fdss": Row(
        "fdss-step", "step", "train.steps", 600, peer=printed(r"(\S+) CPU", "steps.py", "fdss")
    ),
}


def waveloom(row: Row) -> float:
    def seconds(length: int) -> float:
        with tempfile.TemporaryDirectory() as out:
            command = [str(CHECKOUT / "waveloom"), "run", str(JOBS / f"{row.job}.yaml")]
            command += ["--threads=1", f"--out={out}", f"--set={row.length}={length}"]
            command += [f"--set={setting}" for setting in row.settings]
            output(command, {"JAVA_OPTS": f"-Xmx{row.heap} {os.environ.get('JAVA_OPTS', '')}"})
            timing = json.loads(Path(out, "results.json").read_text())["timing"]
        return float(timing["train_seconds" if "train" in row.length else "simulate_seconds"])

    return (seconds(4 * row.short) - seconds(row.short)) / (3 * row.short * row.units)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("rows", nargs="*", metavar="ROW", help=", ".join(ROWS))
    parser.add_argument("--peer", action="append", default=[], metavar="ROW=COMMAND")
    parser.add_argument("--rounds", type=int, default=3, help="the median of so many is shown")
    options = parser.parse_args()
    commands = dict(peer.split("=", 1) for peer in options.peer)
    if unknown := {*options.rows, *commands} - ROWS.keys():
        parser.error(f"there is no row {unknown.pop()}: choose from {', '.join(ROWS)}")
    for name in options.rows or ROWS:
        row = ROWS[name]
        ours, theirs = [], []
        for _ in range(options.rounds):
            ours.append(waveloom(row))
            if name in commands:
                theirs.append(float(output(shlex.split(commands[name]), PEER_SETTINGS).split()[-1]))
            elif row.peer and REFERENCE.is_dir():
                theirs.append(row.peer())
        line = f"{name:12} Waveloom {statistics.median(ours):.3g} s a {row.unit}"
        if theirs:
            ratios = [peer / own for peer, own in zip(theirs, ours)]
            line += f", peer {statistics.median(theirs):.3g} s: {statistics.median(ratios):.1f}"
            line += f" times as fast ({min(ratios):.1f} to {max(ratios):.1f})"
        print(line, flush=True)


if __name__ == "__main__":
    main()
