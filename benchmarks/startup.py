"""How long `revlab --help` takes, against importing numpy."""

import subprocess
import sys
import sysconfig
import time
from pathlib import Path

from benchmarks.measure import Row


def _seconds(*command: str | Path) -> float:
    start = time.perf_counter()
    subprocess.run(command, stdout=subprocess.DEVNULL, check=True)
    return time.perf_counter() - start


def run() -> list[Row]:
    revlab = Path(sysconfig.get_path("scripts")) / "revlab"
    # Taken in turns, so that other work on the machine slows both alike.
    tries = [(_seconds(revlab, "--help"), _seconds(sys.executable, "-c", "import numpy")) for _ in range(9)]
    ours, numpy = map(min, zip(*tries, strict=True))
    measured = f"{ours / numpy:.2f}× ({ours:.3f} s, numpy {numpy:.3f} s)"
    return [("revlab --help against importing numpy", measured, "at most 2×", ours <= 2 * numpy)]
