"""`revlab report` on both papers' 144 subjects and on ten times as many."""

import os
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import pandas as pd

from benchmarks.measure import Row, timed
from revlab.terminal import print_table
from simulation.subjects import simulate

PAPERS = {"pricing": 69, "capacity_ordered": 24, "capacity_unordered": 26, "capacity_upfront": 25}
_REPORT = """
import resource, sys
from revlab.cli import main
assert main(["report", sys.argv[1], "--out", sys.argv[2]]) == 0
if sys.platform == "linux":  # where ru_maxrss starts at the parent's peak
    print(1024 * int(open("/proc/self/status").read().split("VmHWM:")[1].split()[0]))
else:
    print(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss)
"""


def _export(folder: Path, size: int) -> None:
    """Simulated subjects, with the times and chart views that make a real export heavier to read."""
    for config, subjects in PAPERS.items():
        path = simulate(config, folder / config, subjects=size * subjects)[0]
        rows = pd.read_csv(path, dtype=str, keep_default_na=False)
        taken = np.random.default_rng(1).integers(500, 20_000, len(rows))
        rows["seconds"] = taken / 1000
        rows["decided_at"] = np.datetime_as_string(
            np.datetime64("2020-01-01") + taken.cumsum().astype("m8[ms]")
        )
        if "charts_viewed" in rows:
            rows["charts_viewed"] = [f"1@12/{a} 1@14/{b}" for a, b in zip(taken, taken[::-1], strict=True)]
        rows.to_csv(path, index=False)


def _cost(folder: Path, size: int, repeats: int) -> tuple[float, float]:
    """Seconds on the clock, imports included, and the peak of memory in MB."""
    _export(folder / "data", size)
    command = [sys.executable, "-c", _REPORT, str(folder / "data"), str(folder / "report")]
    seconds, done = timed(
        lambda: subprocess.run(command, capture_output=True, check=True), repeats, time.perf_counter
    )
    return seconds, int(done.stdout.split()[-1]) / 1e6


def _opening(page: Path) -> list[Row]:
    if not (chromium := shutil.which(os.environ.get("REVLAB_CHROMIUM", "chromium"))):
        return []
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright, playwright.chromium.launch(executable_path=chromium) as browser:
        tab = browser.new_context(offline=True).new_page()
        tab.goto(page.as_uri())
        tab.wait_for_selector("body[data-drawn=all]", timeout=120_000)
        drawn = tab.evaluate("performance.now()") / 1000
    measured = f"{drawn:.1f} s ({page.stat().st_size / 1e6:.1f} MB)"
    return [("report: ten times the size, until every figure is drawn", measured, "at most 5 s", drawn <= 5)]


def run() -> list[Row]:
    with tempfile.TemporaryDirectory() as folder:
        small, _ = _cost(Path(folder, "papers"), 1, 3)
        large, memory = _cost(Path(folder, "ten"), 10, 1)
        growth = f"{large / small:.1f}× ({large:.1f} s)"
        return [
            ("report: the papers' 144 subjects", f"{small:.1f} s", "about 5 s (at most 6 s)", small <= 6),
            ("report: time for ten times the subjects", growth, "at most 10×", large <= 10 * small),
            (
                "report: memory for ten times the subjects",
                f"{memory:.0f} MB",
                "under 1,000 MB",
                memory < 1000,
            ),
            *_opening(Path(folder, "ten", "report", "report.html")),
        ]


if __name__ == "__main__":
    print_table(["what", "measured", "target", "met"], run())
