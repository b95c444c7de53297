"""A PDF's pages: plain text quickly, and placed text for the few that need it."""

import ctypes
import math
import threading
from collections import Counter
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any

import pypdfium2 as pdfium
import pypdfium2.raw as raw

from kazecheck.base import limits
from kazecheck.base.documents import over_limit
from kazecheck.base.errors import Place
from kazecheck.base.language import Text
from kazecheck.documents import refusals
from kazecheck.documents.formats.typesetting import Run, typeset
from kazecheck.documents.placed import Box, Line, Spot

_LOCK = threading.RLock()
"""PDFium must not be entered from two threads."""
_PAGES_KEPT = 100
"""PDFium keeps what it has parsed until the file is closed, so it is opened anew after this many pages."""
SCAN_SIDE = 2000
"""Pixels along the longer side of a page that is to be recognized."""
# Equation editors set Greek letters and signs in the Symbol font, whose codes come out in the private area.
_SYMBOL_FONT = dict(zip("abgqrf´£³×»°-", "αβγθρφ×≦≧・≒°-", strict=True))


class Pdf:
    def __init__(self, source: Path | bytes, name: str) -> None:
        self._source, self._place = source, Place(name)
        self._loaded = 0
        with _LOCK:
            self._document = self._open()
            self.count = len(self._document)
        if self.count > limits.PAGES:
            self.close()
            raise refusals.too_many_pages(self._place)

    def close(self) -> None:
        with _LOCK:
            self._document.close()

    def text(self, number: int) -> str:
        """The page's text in the order of its stream, which is good only for finding words."""
        with self._page(number) as page, closing(page.get_textpage()) as text:
            return str(text.get_text_range(0, min(text.count_chars(), limits.PAGE_CHARACTERS)))

    def is_drawn(self, number: int) -> bool:
        """Whether the page holds a picture, or enough outlines to be letters."""
        with self._page(number) as page:
            kinds = (each.type for each in page.get_objects())
            return any(kind == raw.FPDF_PAGEOBJ_IMAGE or count > 50 for count, kind in enumerate(kinds))

    def lines(self, number: int) -> list[Line]:
        with self._page(number) as page, closing(page.get_textpage()) as text:
            count = text.count_chars()
            if count > limits.PAGE_CHARACTERS:
                what = Text(f"{number} ページの文字数", f"characters on page {number}")
                raise over_limit(what, limits.PAGE_CHARACTERS, self._place)
            return typeset(_runs(text.raw, count), number, _is_hidden(text.raw, count))

    def picture(self, number: int, side: int = SCAN_SIDE) -> tuple[Any, "Frame"]:
        """The page as a bitmap, and the frame that turns its pixels into the page's points."""
        with self._page(number) as page:
            for each in page.get_objects([raw.FPDF_PAGEOBJ_IMAGE]):
                width, height = ctypes.c_uint(), ctypes.c_uint()
                raw.FPDFImageObj_GetImagePixelSize(each.raw, width, height)
                if width.value * height.value > limits.PIXELS:
                    raise refusals.too_many_pixels(self._place)
            bitmap = page.render(
                scale=side / max(*page.get_size(), 1), rev_byteorder=True, force_bitmap_format=raw.FPDFBitmap_BGR
            )
            return bitmap, Frame(page.get_bbox(), page.get_rotation(), bitmap.width, bitmap.height)

    def _open(self) -> Any:
        try:
            return pdfium.PdfDocument(self._source)
        except pdfium.PdfiumError:
            locked = raw.FPDF_GetLastError() in (raw.FPDF_ERR_PASSWORD, raw.FPDF_ERR_SECURITY)
            raise (refusals.encrypted if locked else refusals.damaged)(self._place) from None

    @contextmanager
    def _page(self, number: int) -> Iterator[Any]:
        with _LOCK:
            self._loaded += 1
            if self._loaded % _PAGES_KEPT == 0:
                self._document.close()
                self._document = self._open()
            try:
                with closing(self._document[number - 1]) as page:
                    yield page
            except pdfium.PdfiumError:
                raise refusals.damaged(self._place) from None


class Frame:
    """How a picture, whose y runs downward, lies on its page."""

    def __init__(self, bounds: Box, rotation: int, width: int, height: int) -> None:
        self.bounds, self.rotation, self.width, self.height = bounds, rotation, width, height

    def point(self, x: float, y: float) -> tuple[float, float]:
        across, up = x / self.width, 1 - y / self.height
        for _ in range(self.rotation // 90):
            across, up = 1 - up, across
        left, bottom, right, top = self.bounds
        return left + across * (right - left), bottom + up * (top - bottom)


def _is_hidden(text: Any, count: int) -> bool:
    """Whether the text is the invisible layer that a copier's own recognition lays over a scan."""
    objects = [raw.FPDFText_GetTextObject(text, index) for index in range(0, count, count // 8 + 1)]
    modes = [raw.FPDFTextObj_GetTextRenderMode(each) for each in objects if each]
    return modes.count(raw.FPDF_TEXTRENDERMODE_INVISIBLE) > len(modes) / 2


def _runs(text: Any, count: int) -> list[Run]:
    """The text that runs the way most of the page does, turned upright. The rest is a stamp, or on a drawing."""
    matrix, rectangle, x, y = raw.FS_MATRIX(), raw.FS_RECTF(), ctypes.c_double(), ctypes.c_double()
    turned: dict[int, list[Run]] = {}
    weights: Counter[int] = Counter()
    high, last, spaced = 0, " ", False
    for index in range(count):
        code = raw.FPDFText_GetUnicode(text, index)
        if 0xD800 <= code < 0xDC00:
            high = code
            continue
        character = _character(0x10000 + (high - 0xD800) * 0x400 + code - 0xDC00 if 0xDC00 <= code < 0xE000 else code)
        if character.isspace() or not raw.FPDFText_GetMatrix(text, index, matrix):
            # PDFium makes up spaces of its own, also within a number.
            spaced = spaced or not (raw.FPDFText_IsGenerated(text, index) and last in ".,")
            continue
        size = abs(raw.FPDFText_GetFontSize(text, index)) * math.hypot(matrix.c, matrix.d)
        if size <= 0:
            continue
        raw.FPDFText_GetLooseCharBox(text, index, rectangle)
        raw.FPDFText_GetCharOrigin(text, index, x, y)
        box = (rectangle.left, rectangle.bottom, rectangle.right, rectangle.top)
        angle = round(math.degrees(math.atan2(matrix.b, matrix.a)) / 10) * 10 % 360
        if angle % 90:
            continue
        left, right, baseline = (
            (box[0], box[2], -y.value),
            (box[1], box[3], x.value),
            (-box[2], -box[0], y.value),
            (-box[3], -box[1], -x.value),
        )[angle // 90]
        runs = turned.setdefault(angle, [])
        if not runs or not runs[-1].takes(baseline, size, left, spaced):
            runs.append(Run(baseline, size))
        runs[-1].characters.append((character, Spot(left, right, box)))
        weights[angle] += 1
        last, spaced = character, False
    return turned[weights.most_common(1)[0][0]] if weights else []


def _character(code: int) -> str:
    if 0xF020 <= code <= 0xF0FF:
        return _SYMBOL_FONT.get(chr(code - 0xF000), chr(code - 0xF000))
    return chr(code) if 0 < code < 0x110000 else " "
