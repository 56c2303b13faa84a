"""The ways to time one unit of work. Each timer is a function that returns its seconds."""

from __future__ import annotations

import json
import os
import re
import resource
import shlex
import subprocess
import tempfile
from collections.abc import Callable
from pathlib import Path

Timer = Callable[[], float]

HERE = Path(__file__).resolve().parent
REFERENCE = HERE.parent.parent / "shared" / "reference"
SYSTEM_PYTHON = "/usr/bin/python3"
PEER_SETTINGS = {
    "OMP_NUM_THREADS": "1",
    "MALLOC_MMAP_MAX_": "0",
    "MALLOC_TRIM_THRESHOLD_": "4000000000",
}


class Failure(Exception):
    """A command that gave no time."""


def output(words: list[str], settings: dict[str, str]) -> str:
    try:
        done = subprocess.run(words, env=os.environ | settings, capture_output=True, text=True)
    except OSError as cause:
        raise Failure(f"{shlex.join(words)} failed: {cause}") from cause
    # Status 1 is a limit that so short a training does not meet.
    if done.returncode not in (0, 1) or not done.stdout:
        raise Failure(f"{shlex.join(words)} failed:\n{done.stderr}")
    return done.stdout


def elapsed(name: str, length: str, count: int, *options: str, heap: str = "512m") -> float:
    """Runs a job of jobs/ at a length, and returns the seconds of its training or its sweep."""
    with tempfile.TemporaryDirectory() as out:
        words = [str(HERE.parent / "waveloom"), "run", str(HERE / "jobs" / f"{name}.yaml")]
        words += [f"--out={out}", f"--set={length}={count}", *options]
        output(words, {"JAVA_OPTS": f"-Xmx{heap} {os.environ.get('JAVA_OPTS', '')}"})
        timing = json.loads(Path(out, "results.json").read_text())["timing"]
    return float(timing["train_seconds" if "train" in length else "simulate_seconds"])


def job(
    name: str, length: str, short: int, *sets: str, units: int = 1, heap: str = "512m"
) -> Timer:
    """Times a job at two lengths. Their difference is free of start-up and compilation."""

    def seconds(count: int) -> float:
        options = ["--threads=1", *(f"--set={setting}" for setting in sets)]
        return elapsed(name, length, count, *options, heap=heap)

    return lambda: (seconds(4 * short) - seconds(short)) / (3 * short * units)


def loop(name: str) -> Timer:
    """Times one of the JMH benchmarks."""
    flags = shlex.split(os.environ.get("JAVA_OPTS", ""))
    return command(str(HERE / "run"), "--quick", "--seconds", f"^{name}$", *flags)


def command(*words: str) -> Timer:
    """Times a command whose last word of output is its seconds."""
    return lambda: float(output(list(words), PEER_SETTINGS).split()[-1])


def library(*arguments: str) -> Timer:
    return command(SYSTEM_PYTHON, str(HERE / "libraries.py"), *arguments)


def reference(script: str, *arguments: str) -> str:
    return output([SYSTEM_PYTHON, str(REFERENCE / script), *arguments], PEER_SETTINGS)


def printed(pattern: str, script: str, *arguments: str) -> Timer:
    """Times a reference script that prints its own seconds."""
    return lambda: float(re.findall(pattern, reference(script, *arguments))[0])


def numba_link() -> float:
    def seconds(frames: int) -> float:
        before = resource.getrusage(resource.RUSAGE_CHILDREN).ru_utime
        reference("subthz.py", "bler", "--demapper=lpn", "--ebn0=10.2", f"--blocks={frames}")
        return resource.getrusage(resource.RUSAGE_CHILDREN).ru_utime - before

    return (seconds(210) - seconds(10)) / 200
