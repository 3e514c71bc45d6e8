from pathlib import Path

import pytest


def shared_data(path):
    if not (found := Path(__file__).parents[2] / "shared" / "data" / path).exists():
        pytest.skip(f"needs ../shared/data/{path}, which is not here")
    return found
