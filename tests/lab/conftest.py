import pytest

from tests.harness.server import Server


@pytest.fixture(scope="module", params=["sqlite", "postgresql"])
def each_server(request, tmp_path_factory):
    """A server on each kind of database. A test may kill it, if it starts it again."""
    url = request.getfixturevalue("postgres").new_database() if request.param == "postgresql" else None
    with Server(tmp_path_factory.mktemp(request.param), url) as running:
        yield running
