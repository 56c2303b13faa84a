"""Prints a run's results, and evaluates what it learned: python3 read_run.py OUTPUT_FOLDER

It needs only the standard library. With pandas, NumPy and safetensors, each reader is one call.
"""

import csv
import json
import struct
import sys
from pathlib import Path


def read_rows(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def read_safetensors(path: Path) -> tuple[dict[str, str], dict[str, tuple[float, ...]]]:
    """Returns the metadata, and each tensor flattened row by row."""
    data = path.read_bytes()
    body = 8 + int.from_bytes(data[:8], "little")
    header = json.loads(data[8:body])
    metadata = header.pop("__metadata__")
    tensors = {}
    for name, tensor in header.items():
        start, end = tensor["data_offsets"]
        tensors[name] = struct.unpack_from(f"<{(end - start) // 4}f", data, body + start)
    return metadata, tensors


def llrs(tensors: dict[str, tuple[float, ...]], symbol: complex) -> list[float]:
    """Returns ln(P(1) / P(0)) of each bit. The layers are named as in a PyTorch Sequential."""
    values = [symbol.real, symbol.imag]
    for layer in range(0, len(tensors), 2):
        inputs = values if layer == 0 else [max(0.0, value) for value in values]
        weights = tensors[f"{layer}.weight"]
        values = [
            bias + sum(weights[row * len(inputs) + i] * x for i, x in enumerate(inputs))
            for row, bias in enumerate(tensors[f"{layer}.bias"])
        ]
    return values


def describe_model(folder: Path) -> None:
    rows = read_rows(folder / "constellation.csv")
    points = [complex(float(row["i"]), float(row["q"])) for row in rows]
    power = sum(float(row["probability"]) * abs(point) ** 2 for row, point in zip(rows, points))
    print(f"{folder.name}: {len(points)} points of mean power {power:.3f}")
    if (folder / "demapper.safetensors").exists():
        metadata, tensors = read_safetensors(folder / "demapper.safetensors")
        if metadata["inputs"] == "Re r, Im r":
            decided = ["".join("01"[llr > 0] for llr in llrs(tensors, point)) for point in points]
            right = sum(int(bits, 2) == label for label, bits in enumerate(decided))
            print(f"  its network gives {right} of them their own label")


def main(folder: Path) -> None:
    axes = [axis["name"] for axis in json.loads((folder / "results.json").read_bytes())["axes"]]
    for row in read_rows(folder / "results.csv"):
        where = ", ".join([row["variant"], *(f"{axis} {row[axis]}" for axis in axes)])
        print(f"{where}: {row['metric']} {row['value']} ({row['low']} to {row['high']})")
    for constellation in sorted(folder.glob("models/**/constellation.csv")):
        describe_model(constellation.parent)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
