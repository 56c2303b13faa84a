#!/usr/bin/python3
"""Prints the CPU seconds that GNU Radio, NumPy or FFTW takes for one unit of work.

usage: libraries.py fir-direct | fir-fft | llr | noise | fft LENGTH
"""

from __future__ import annotations

import ctypes
import statistics
import sys
import time
from collections.abc import Callable
from typing import Any

import numpy as np

RANDOM = np.random.default_rng(1)
TAPS = RANDOM.standard_normal(129).tolist()


def seconds(work: Callable[[], object], rounds: int = 5) -> float:
    """Returns the median CPU time of all threads together."""
    times = []
    for _ in range(rounds):
        start = time.process_time()
        work()
        times.append(time.process_time() - start)
    return statistics.median(times)


def complex_noise(length: int) -> np.ndarray:
    return RANDOM.standard_normal(2 * length, dtype=np.float32).view(np.complex64)


def flowgraph(block: Any, samples: int) -> float:
    """Returns a block's time for a sample, less that of its source and of the scheduler."""
    from gnuradio import blocks, gr

    def run(*between: Any) -> None:
        head = blocks.head(gr.sizeof_gr_complex, samples)
        chain = [blocks.vector_source_c(complex_noise(4096) / 2, True), head, *between]
        graph = gr.top_block()
        graph.connect(*chain, blocks.null_sink(chain[-1].output_signature().sizeof_stream_item(0)))
        graph.run()
        graph.disconnect_all()

    return (seconds(lambda: run(block), 3) - seconds(run, 3)) / samples


def fir_direct() -> float:
    from gnuradio import filter

    return flowgraph(filter.fir_filter_ccf(1, TAPS), 8_000_000)


def fir_fft() -> float:
    from gnuradio import filter

    return flowgraph(filter.fft_filter_ccf(1, TAPS), 20_000_000)


def llr() -> float:
    from gnuradio import digital

    points = digital.constellation_calcdist(complex_noise(64).tolist(), list(range(64)), 1, 1)
    return flowgraph(digital.constellation_soft_decoder_cf(points.base()), 100_000)


def noise() -> float:
    parts = np.empty(2 * 65536, np.float32)
    return seconds(lambda: RANDOM.standard_normal(dtype=np.float32, out=parts), 300) / 65536


def fft(length: str) -> float:
    """Times FFTW's best plan, out of place, less the cost of a call through ctypes."""
    fftw = ctypes.CDLL("libfftw3f.so.3")
    fftw.fftwf_alloc_complex.restype = fftw.fftwf_plan_dft_1d.restype = ctypes.c_void_p
    forward, measure = -1, 0

    def runner(points: int, calls: int) -> Callable[[], None]:
        arrays = [fftw.fftwf_alloc_complex(ctypes.c_size_t(points)) for _ in range(2)]
        source, target = map(ctypes.c_void_p, arrays)
        plan = ctypes.c_void_p(fftw.fftwf_plan_dft_1d(points, source, target, forward, measure))
        ctypes.memmove(source, complex_noise(points).tobytes(), 8 * points)
        execute = fftw.fftwf_execute

        def run() -> None:
            for _ in range(calls):
                execute(plan)

        return run

    calls = 30_000_000 // int(length)
    return (seconds(runner(int(length), calls), 9) - seconds(runner(1, calls), 9)) / calls


WORK = {"fir-direct": fir_direct, "fir-fft": fir_fft, "llr": llr, "noise": noise, "fft": fft}

if __name__ == "__main__":
    if len(sys.argv) < 2 or sys.argv[1] not in WORK:
        raise SystemExit(__doc__)
    print(WORK[sys.argv[1]](*sys.argv[2:]))
