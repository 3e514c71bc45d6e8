"""Media in an S3 bucket. Decoders seek, so files are read from copies on this machine's disk."""

import contextlib
import hashlib
import os
import tempfile
import time
from typing import Any

from botocore.exceptions import ClientError
from django.conf import settings
from django.core.files import File
from storages.backends.s3 import S3Storage

_MAX_COPIES_BYTES = 10 * 2**30
# So that a file which was deleted through another machine does not stay on this one.
_UNUSED_SECONDS = 24 * 3600
_SWEEP_EVERY_SECONDS = 60


class BucketStorage(S3Storage):  # type: ignore[misc]
    """A storage in a bucket, whose files can also be had as local paths."""

    _swept_at = 0.0

    def path(self, name: str) -> str:
        """Return the path of an up-to-date local copy of a file, fetching one if need be."""
        stored = self.bucket.Object(self._normalize_name(name))
        try:
            tag = hashlib.sha256(stored.e_tag.encode()).hexdigest()[:16]
        except ClientError as error:
            if error.response["ResponseMetadata"]["HTTPStatusCode"] == 404:
                raise FileNotFoundError(name) from None
            raise
        copy = settings.HOME.copies / f"{_hashed(name)}-{tag}"
        self._sweep()
        try:
            os.utime(copy)
        except FileNotFoundError:
            copy.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
            with tempfile.TemporaryDirectory(dir=settings.HOME.path, prefix=".copy-") as folder:
                stored.download_file(draft := f"{folder}/file")
                os.replace(draft, copy)
        return str(copy)

    def delete(self, name: str) -> None:
        super().delete(name)
        for copy in settings.HOME.copies.glob(f"{_hashed(name)}-*"):
            copy.unlink(missing_ok=True)

    def _open(self, name: str, mode: str = "rb") -> File[Any]:
        return File(open(self.path(name), "rb"))

    def _sweep(self) -> None:
        if (now := time.time()) < self._swept_at + _SWEEP_EVERY_SECONDS:
            return
        self._swept_at, kept_bytes = now, 0
        # Another process may be sweeping too.
        with contextlib.suppress(FileNotFoundError):
            copies = {copy: copy.stat() for copy in settings.HOME.copies.iterdir()}
            for copy, found in sorted(copies.items(), key=lambda each: -each[1].st_mtime):
                if kept_bytes > _MAX_COPIES_BYTES or found.st_mtime < now - _UNUSED_SECONDS:
                    copy.unlink()
                kept_bytes += found.st_size


def _hashed(name: str) -> str:
    return hashlib.sha256(name.encode()).hexdigest()[:32]
