"""What `make bench` tells someone who lacks its data."""

import os
import subprocess
import sys
from pathlib import Path


def bench(folder, *arguments):
    return subprocess.run(
        [sys.executable, "-m", "tests.benchmarks", *arguments],
        cwd=Path(__file__).parents[2],
        env=os.environ | {"SHARED": str(folder)},
        capture_output=True,
        text=True,
    )


def test_each_group_without_its_data_says_where_that_is_published(tmp_path):
    result = bench(tmp_path, "recognition", "pronunciation")
    assert result.returncode == 1
    assert "lingualibre.org" in result.stderr
    assert "openslr.org/101" in result.stderr
    assert "make bench ARGS=--data" in result.stderr


def test_the_list_of_data_says_what_is_missing(tmp_path):
    (tmp_path / "data/video").mkdir(parents=True)
    listed = bench(tmp_path, "--data").stdout
    assert "data/video (here)" in listed
    assert "data/speech/noise.zip (missing)" in listed
