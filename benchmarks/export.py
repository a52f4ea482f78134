"""`revlab export` at the pricing paper's 69 subjects and at ten times as many."""

import sqlite3
import tempfile
from contextlib import closing
from pathlib import Path
from typing import Any

from benchmarks.measure import Cost, Row, command_cost, growth
from tests.harness.server import NO_STEPS, Server
from tests.harness.subject import Subject

PAPER = 69


def _cost(folder: Path, subjects: int) -> Cost:
    """One subject plays all 40 seasons, and the other seats get copies of those rows."""
    with Server(folder) as server:
        session = server.session("pricing_constant", subjects, seed=1, **NO_STEPS)
        first: Any = Subject(server, session)
        decisions = first.play(lambda view: {"price": 16})["step"]
        for _ in range(subjects - 1):
            Subject(server, session).http.close()
    with closing(sqlite3.connect(folder / "revlab-data/db.sqlite3")) as database:
        database.executescript("""
            INSERT INTO lab_record (seat_id, file, step, data)
            SELECT seat.id, file, step, data FROM lab_record, lab_seat seat WHERE seat.id > 1;
            UPDATE lab_seat SET finished = 1,
                (state, results) = (SELECT state, results FROM lab_seat WHERE id = 1);
        """)
    cost = command_cost("export", "--data", folder / "revlab-data", "--out", folder / "out")
    with (folder / "out/pricing_decisions.csv").open(encoding="utf-8") as file:
        assert sum(1 for _ in file) == 1 + subjects * decisions
    return cost


def run() -> list[Row]:
    with tempfile.TemporaryDirectory() as folder:
        return growth(
            "export", PAPER, _cost(Path(folder, "paper"), PAPER), _cost(Path(folder, "ten"), 10 * PAPER)
        )
