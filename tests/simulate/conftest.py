import pandas as pd
import pytest

from simulation.subjects import simulate


@pytest.fixture
def played(tmp_path):
    """`played(config, subjects, **changes)` gives a simulation's tables by name."""

    def run(config, subjects, behavior="biased", **changes):
        files = simulate(config, tmp_path, subjects=subjects, behavior=behavior, changes=changes)
        return {path.stem: pd.read_csv(path) for path in files if path.suffix == ".csv"}

    return run
