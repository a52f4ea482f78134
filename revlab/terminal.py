"""What commands print: JSON and tables on standard output, notes and progress on standard error."""

import json
import sys
import time
from collections.abc import Iterable, Mapping, Sequence


def print_json(result: Mapping[str, object]) -> None:
    """Print one JSON object. Numpy's numbers and arrays become plain ones."""
    print(json.dumps(result, allow_nan=False, default=lambda value: value.tolist()))


def print_table(header: Sequence[object], rows: Iterable[Sequence[object]]) -> None:
    """Print aligned columns: the first to the left, the others to the right."""
    lines = [[str(cell) for cell in line] for line in (header, *rows)]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    for first, *rest in lines:
        cells = [cell.rjust(width) for cell, width in zip(rest, widths[1:], strict=True)]
        print("  ".join([first.ljust(widths[0]), *cells]).rstrip())


def note(message: str) -> None:
    """Say something that must stay out of `--json` output."""
    print(message, file=sys.stderr)


class ProgressLine:
    """A `Progress` that keeps quiet in a short run, then shows one line. Use it in a `with`."""

    def __init__(self) -> None:
        self._terminal = sys.stderr.isatty()
        self._due = time.monotonic() + 1
        self._width = 0

    def __call__(self, task: str, done: int, total: int) -> None:
        if time.monotonic() < self._due:
            return
        self._due = time.monotonic() + (0.1 if self._terminal else 2)
        line = f"{task} ({done:,} of {total:,})"
        if self._terminal:
            print("\r" + line.ljust(self._width), end="", file=sys.stderr, flush=True)
            self._width = len(line)
        else:
            note(line)

    def __enter__(self) -> "ProgressLine":
        return self

    def __exit__(self, *error: object) -> None:
        if self._width:
            print("\r" + " " * self._width + "\r", end="", file=sys.stderr, flush=True)
