"""What happens when a test needs a program that is not installed."""

import os

import pytest


def missing(reason):
    """Skip on a user's machine, but fail in CI, where everything must have been installed."""
    if os.environ.get("CI"):
        pytest.fail(reason)
    pytest.skip(reason)
