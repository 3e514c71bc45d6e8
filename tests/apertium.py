"""The one Apertium pair that the tests need."""

import os
from pathlib import Path

import pytest

PAIR = "apertium-es-pt"
MODES = Path("/usr/share/apertium/modes")


@pytest.fixture
def apertium():
    if not (MODES / "es-pt.mode").exists():
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{PAIR} is not installed")
