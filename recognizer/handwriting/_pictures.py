"""Opens the pages of an image or a PDF file, as people scan and photograph them."""

import contextlib
import io
import struct
import threading
import warnings
from collections.abc import Iterator

import numpy as np
import pypdfium2
from PIL import Image, ImageOps, UnidentifiedImageError

from recognizer import FileError, InputError
from recognizer.files import check_size
from recognizer.handwriting._ink import Grey

PICTURE_SUFFIXES = (".jpg", ".jpeg", ".jfif", ".png", ".webp", ".tif", ".tiff", ".bmp", ".pdf")
MAX_PICTURE_BYTES = 512 * 2**20
MAX_PIXELS = 80_000_000
MAX_SIDE_PX = 30_000
MAX_PAGES = 500
_FORMATS = ("JPEG", "PNG", "WEBP", "TIFF", "BMP")
# 300 dots an inch, where a PDF has 72 points.
_PDF_SCALE = 300 / 72
_PDF_LONGEST_SIDE_PX = 3500
_IS_THUMBNAIL_TAG = 254
_FAULTS = (OSError, ValueError, EOFError, SyntaxError, TypeError, KeyError, struct.error)
# PDFium is not safe in threads.
_pdfium = threading.Lock()


class Pictures:
    """The pages in one image or PDF file, which are decoded one at a time.

    Opening reads only the headers, so that whatever is past a limit raises `FileError` at once.
    """

    def __init__(self, content: bytes, name: str) -> None:
        check_size(content, name, MAX_PICTURE_BYTES)
        self.name, self._content = name, content
        self._is_pdf = b"%PDF-" in content[:1024]
        with self._reading():
            self._frames = self._pdf_pages() if self._is_pdf else self._image_frames()
        if len(self._frames) > MAX_PAGES:
            raise FileError(name, "has more than the limit of %(limit)s pages", limit=MAX_PAGES)

    def __len__(self) -> int:
        return len(self._frames)

    @property
    def is_one_image(self) -> bool:
        """Tells whether the file is an image with a single page."""
        return not self._is_pdf and len(self) == 1

    def page(self, index: int) -> Image.Image:
        """Decodes one page: upright, in RGB or in grey, and on white where it is transparent."""
        with self._reading():
            if self._is_pdf:
                with _pdfium, contextlib.closing(pypdfium2.PdfDocument(self._content)) as document:
                    page = document[index]
                    scale = min(_PDF_SCALE, _PDF_LONGEST_SIDE_PX / max(page.get_size()))
                    return _opaque(page.render(scale).to_pil().copy())
            image = self._opened()
            image.seek(self._frames[index])
            return _opaque(ImageOps.exif_transpose(image))

    def _pdf_pages(self) -> list[int]:
        with _pdfium, contextlib.closing(pypdfium2.PdfDocument(self._content)) as document:
            return list(range(min(len(document), MAX_PAGES + 1)))

    def _image_frames(self) -> list[int]:
        image, frames = self._opened(), []
        # A phone's JPEG may hold a second picture, which is no second page.
        count = getattr(image, "n_frames", 1) if image.format == "TIFF" else 1
        for frame in range(min(count, 2 * MAX_PAGES + 2)):
            image.seek(frame)
            if image.width * image.height > MAX_PIXELS or max(image.size) > MAX_SIDE_PX:
                raise Image.DecompressionBombError
            if not (frame and getattr(image, "tag_v2", {}).get(_IS_THUMBNAIL_TAG, 0) & 1):
                frames.append(frame)
        return frames

    def _opened(self) -> Image.Image:
        return Image.open(io.BytesIO(self._content), formats=_FORMATS)

    @contextlib.contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            with warnings.catch_warnings(action="ignore"):
                yield
        except InputError:
            raise
        except Image.DecompressionBombError:
            raise FileError(
                self.name,
                "is larger than the limit of %(millions)s million pixels, or %(side)s on a side",
                millions=MAX_PIXELS // 10**6,
                side=MAX_SIDE_PX,
            ) from None
        except UnidentifiedImageError:
            raise FileError(self.name, "not a JPEG, PNG, WebP, TIFF or PDF file") from None
        except (*_FAULTS, pypdfium2.PdfiumError) as error:
            raise FileError(self.name, "cannot be read (%(reason)s)", reason=error) from None


def in_grey(image: Image.Image) -> Grey:
    """Returns the picture as an array of grey levels."""
    return np.asarray(image.convert("L"))


def _opaque(image: Image.Image) -> Image.Image:
    if image.mode.startswith(("I", "F")):
        # Pillow would clip 16 bits to 8, and not scale them.
        levels = np.nan_to_num(np.asarray(image, np.float32))
        return Image.fromarray(np.clip(levels * 255 / (levels.max() or 1), 0, 255).astype(np.uint8))
    if image.has_transparency_data:
        image = Image.alpha_composite(Image.new("RGBA", image.size, "white"), image.convert("RGBA"))
    return image.convert("L" if image.mode in ("1", "L") else "RGB")
