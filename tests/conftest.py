"""Fixtures for every test. Plain helpers are in support.py."""

import pytest
from hypothesis import HealthCheck, settings
from support import REPOSITORY

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=40, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def shared():
    """The folder of real memorias and norms, which is not part of the repository."""
    folder = REPOSITORY.parent / "shared"
    if not folder.is_dir():
        pytest.skip("needs the real memorias and norms in ../shared, beside the repository")
    return folder
