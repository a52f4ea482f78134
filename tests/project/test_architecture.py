"""Rules about the source that the import linter cannot state."""

import ast
import importlib

import pytest

from games.catalog import GAMES
from tests.harness.server import ROOT


def test_otrees_private_api_is_used_in_one_place():
    sources = [path for folder in ("lab", "revlab", *GAMES) for path in (ROOT / folder).rglob("*.py")]
    users = set()
    for path in sources:
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            modules = [alias.name for alias in node.names] if isinstance(node, ast.Import) else []
            modules += [node.module] if isinstance(node, ast.ImportFrom) else []
            if any(module.split(".")[0] == "otree" and module != "otree.api" for module in modules):
                users.add(path.parent)
    assert users == {ROOT / "lab/otree_private"}


@pytest.mark.parametrize("name", ["solvers", "games", "analysis", "simulation"])
def test_each_public_package_names_an_api_that_exists(name):
    namespace = {}
    exec(f"from {name} import *", namespace)
    assert set(importlib.import_module(name).__all__) == set(namespace) - {"__builtins__"} != set()
