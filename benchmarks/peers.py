#!/usr/bin/env python3
"""Times Waveloom beside its peers, one after the other on one core, and prints the ratios.

The Numba and PyTorch peers are the scripts in ../shared/reference; GNU Radio, NumPy and FFTW are
the system's, through libraries.py. Any other peer is a command of yours, whose last line is its
seconds for one unit of work. --peer ROW=COMMAND replaces a row's peers, and --peer
ROW:NAME=COMMAND adds one. JAVA_OPTS passes flags such as -XX:UseAVX=2 to Waveloom.
"""

from __future__ import annotations

import argparse
import shlex
import sys
from dataclasses import dataclass, field
from statistics import median

from timers import Failure, Timer, command, job, library, loop, numba_link, printed


@dataclass(frozen=True)
class Row:
    """A unit of work, and who does it."""

    unit: str
    ours: Timer
    peers: dict[str, Timer] = field(default_factory=dict)


def fft(length: int) -> Row:
    return Row("transform", loop(f"Fft.of{length}"), {"FFTW": library("fft", str(length))})


FRAMES, STEPS = "stop.frames", "train.steps"
ROWS = {
    "link": Row("frame", job("subthz-link", FRAMES, 1200), {"Numba": numba_link}),
    "llr": Row(
        "symbol", job("exact-llrs", FRAMES, 6000, units=4096), {"GNU Radio": library("llr")}
    ),
    "uncoded": Row("frame", job("uncoded-qam", FRAMES, 25000)),
    "coded": Row("frame", job("coded-qam", FRAMES, 2000)),
    "decoder-dvb": Row("codeword", loop("Decoder.dvbInt8")),
    "decoder-nr": Row("codeword", loop("Decoder.nrInt8")),
    "step-awgn": Row(
        "step",
        job("subthz-step", STEPS, 200, "link.demapper=awgn"),
        {"PyTorch": printed(r"AOD: (\S+)", "subthz.py", "step")},
    ),
    "step-neural": Row(
        "step",
        job("subthz-step", STEPS, 120),
        {"PyTorch": printed(r"2-64-64-6: (\S+)", "subthz.py", "step")},
    ),
    "search": Row("symbol", job("phase-search", FRAMES, 400, units=10256)),
    "step-search": Row(
        "step",
        job("optical-step", STEPS, 180, heap="200m"),
        {"tuned PyTorch": printed(r"(\S+) CPU .* tuned", "bps.py", "step")},
    ),
    "fibre": Row("step", job("fibre", FRAMES, 2, units=320)),
    "step-fdss": Row(
        "step", job("fdss-step", STEPS, 400), {"PyTorch": printed(r"(\S+) CPU", "steps.py", "fdss")}
    ),
    "step-backhaul": Row(
        "step",
        job("backhaul-step", STEPS, 60000),
        {"PyTorch": printed(r"(\S+) CPU", "steps.py", "backhaul")},
    ),
    "pruned": Row("symbol", loop("Network.pruned"), {"dense": loop("Network.dense")}),
    "pruned-chain": Row(
        "symbol",
        job("pruned-network", FRAMES, 1500, units=7840),
        {"dense": job("pruned-network", FRAMES, 1500, "train.prune=none", units=7840)},
    ),
    "fir": Row(
        "sample",
        loop("Fir.byFft"),
        {"GNU Radio direct": library("fir-direct"), "GNU Radio by FFT": library("fir-fft")},
    ),
    "noise": Row("sample", loop("Random.complexNoise"), {"NumPy": library("noise")}),
    "fft-336": fft(336),
    "fft-1024": fft(1024),
    "fft-16384": fft(16384),
}


def compare(name: str, row: Row, rounds: int) -> None:
    ours = []
    theirs: dict[str, list[float]] = {peer: [] for peer in row.peers}
    for _ in range(rounds):
        ours.append(row.ours())
        for peer in list(theirs):
            try:
                theirs[peer].append(row.peers[peer]())
            except Failure as failure:
                print(f"{name} goes on without {peer}, since {failure}", file=sys.stderr)
                del theirs[peer]
    start = f"{name:13} Waveloom {median(ours):.3g} s a {row.unit}"
    for peer, times in theirs.items():
        ratios = [other / own for other, own in zip(times, ours)]
        spread = f"({min(ratios):.2f} to {max(ratios):.2f})"
        print(f"{start}, {peer} {median(times):.3g} s: {median(ratios):.2f} times as fast {spread}")
    if not theirs:
        print(start)
    sys.stdout.flush()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("rows", nargs="*", metavar="ROW", help=", ".join(ROWS))
    parser.add_argument("--peer", action="append", default=[], metavar="ROW[:NAME]=COMMAND")
    parser.add_argument("--rounds", type=int, default=3, help="the median of so many is shown")
    options = parser.parse_args()

    def row(name: str) -> Row:
        if name not in ROWS:
            parser.error(f"there is no row {name}: choose from {', '.join(ROWS)}")
        return ROWS[name]

    for given in options.peer:
        place, _, words = given.partition("=")
        name, _, peer = place.partition(":")
        if not words:
            parser.error(f"--peer {given} has no command: write ROW=COMMAND")
        if not peer:
            row(name).peers.clear()
        row(name).peers[peer or "peer"] = command(*shlex.split(words))
    for name, chosen in [(name, row(name)) for name in options.rows or ROWS]:
        try:
            compare(name, chosen, options.rounds)
        except Failure as failure:
            raise SystemExit(str(failure)) from failure


if __name__ == "__main__":
    main()
