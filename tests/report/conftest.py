"""Simulated exports, made once and never changed by a test."""

from functools import cache

import pytest

import analysis
from simulation.subjects import simulate


@pytest.fixture(scope="session")
def export(tmp_path_factory):
    """`export("pricing", 6, seasons=8)` is the folder of that simulation."""

    @cache
    def make(config, subjects, behavior="biased", seed=None, **changes):
        folder = tmp_path_factory.mktemp(config)
        simulate(config, folder, subjects=subjects, behavior=behavior, seed=seed, changes=changes)
        return folder

    return make


@pytest.fixture(scope="session")
def small(export):
    """A small export of each game."""
    return {
        "pricing": export("pricing", 9, seasons=8, practice_rounds=1),
        "learning": export("pricing_learning", 3, seasons=4, periods=4, inventory=8),
        "ordered": export("capacity_ordered", 6, rounds=12),
        "unordered": export("capacity_unordered", 6, rounds=12),
        "upfront": export("capacity_upfront", 6, rounds=12),
        "strategic": export("strategic_posted", 12, rounds=20, buyers=6),
    }


@pytest.fixture(scope="session")
def everything(small):
    return analysis.load(small.values())


@pytest.fixture(scope="session")
def full_report(everything, tmp_path_factory):
    return analysis.write_report(everything, tmp_path_factory.mktemp("report")).parent
