"""The site's settings, on a home of the tests' own."""

import os
import tempfile
from pathlib import Path

for _name in [name for name in os.environ if name.startswith("LOCUTORIO_")]:
    del os.environ[_name]
for _name in ("DATABASE_URL", "REDIS_URL"):
    os.environ.pop(_name, None)
for _library in ("OMP", "OPENBLAS"):
    os.environ.setdefault(f"{_library}_NUM_THREADS", "1")
os.environ["LOCUTORIO_HOME"] = str(Path(tempfile.gettempdir(), f"locutorio-tests-{os.getpid()}"))
os.environ["LOCUTORIO_SECRET_KEY"] = "the tests' key, which no restored backup replaces " * 2
# Other tests would otherwise starve the workers.
os.environ["LOCUTORIO_WORKER_NICENESS"] = "0"
os.environ["LOCUTORIO_DOWNLOADS"] = "0"
os.environ["LOCUTORIO_HTTPS"] = "0"
os.environ["LOCUTORIO_TIME_ZONE"] = "Europe/Madrid"
os.environ["LOCUTORIO_CALL_HOLD_SECONDS"] = "6"
os.environ["LOCUTORIO_CALLS_PER_ADDRESS"] = "10000"
os.environ["LOCUTORIO_RING_SECONDS"] = "6"
# Playwright's synchronous API keeps an event loop running in the tests' thread.
os.environ["DJANGO_ALLOW_ASYNC_UNSAFE"] = "true"

from webapp.settings import *  # noqa: E402, F403
