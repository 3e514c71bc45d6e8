"""Whisper base from its makers' page on the hub, converted once to faster-whisper's format."""

import contextlib
import os
import subprocess
import sys
import tempfile
from pathlib import Path

import platformdirs

_REQUIREMENTS = Path(__file__).parents[1] / "requirements.txt"
# Nothing else needs it, so it is installed apart and thrown away.
_CONVERTER = "transformers==5.27.1"


def converted_whisper_base():
    folder = platformdirs.user_cache_path("locutorio") / "whisper-base"
    if not folder.exists():
        folder.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=folder.parent) as work:
            _convert(Path(work, "packages"), draft := Path(work, "model"))
            # If another process was quicker, its copy stands.
            with contextlib.suppress(OSError):
                draft.rename(folder)
    return folder


def _convert(packages, output):
    install = [sys.executable, "-m", "pip", "install", "--quiet", "--no-compile", _CONVERTER]
    subprocess.run([*install, "-c", _REQUIREMENTS, "--target", packages], check=True)
    convert = [Path(sys.executable).with_name("ct2-transformers-converter"), "--output_dir", output]
    options = "--model openai/whisper-base --quantization float16 --copy_files tokenizer.json"
    environment = os.environ | {"PYTHONPATH": str(packages)}
    subprocess.run([*convert, *options.split()], env=environment, check=True)
