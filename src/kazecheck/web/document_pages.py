"""One page of a designer's own document, for the browser to show."""

import base64
import struct
import zlib
from contextlib import closing
from itertools import groupby
from typing import Any, NamedTuple

from kazecheck.api.reviewer import Reviewer, Upload
from kazecheck.base.errors import Place, refusal
from kazecheck.base.language import Text
from kazecheck.documents import refusals
from kazecheck.documents.placed import GAP, Line
from kazecheck.web.desk import render

_SIDE = 1900
"""Pixels along the longer side: sharp on a screen that shows the page half its width."""
_MOST_LINES, _MOST_COLUMNS = 2000, 200


class Cell(NamedTuple):
    text: str
    span: int
    address: str | None = None


def page(reviewer: Reviewer, file: Upload, kind: str, number: int) -> dict[str, Any]:
    """A picture, with the page's bounds and rotation; or, for a workbook or Word file, its text laid out in HTML."""
    from kazecheck.documents.formats import office, pdf, scans

    if kind in ("workbook", "word"):
        pages = office.read_office(file.data, file.name).pages
        _require_page(number, len(pages), file)
        lines = pages[number][:_MOST_LINES]
        rows = [(int(line.level) + 1, _cells(line)) for line in lines]
        return {
            "html": render(reviewer.wording, "document.html", "text_page", kind, rows),
            "sheet": lines[0].sheet if lines else None,
        }
    if kind == "picture":
        if not scans.is_available():
            raise refusals.needs_ocr(Place(file.name), 1, False)
        with closing(scans.Pictures(file.data, file.name)) as pictures:
            _require_page(number, pictures.count, file)
            image, frame = pictures.picture(number, _SIDE)
            png = _png(image.convert("RGB").tobytes(), frame.width, frame.height, 3 * frame.width)
    else:
        with closing(pdf.Pdf(file.data, file.name)) as document:
            _require_page(number, document.count, file)
            bitmap, frame = document.picture(number, _SIDE)
            png = _png(bytes(bitmap.buffer), frame.width, frame.height, bitmap.stride)
    return {"png": base64.b64encode(png).decode(), "bounds": frame.bounds, "rotation": frame.rotation}


def _require_page(number: int, count: int, file: Upload) -> None:
    if not 1 <= number <= count:
        remedy = Text(f"1～{count} で指定してください。", f"Give 1 to {count}.")
        raise refusal(f"{number} ページはありません。", f"There is no page {number}.", remedy, Place(file.name))


def _cells(line: Line) -> list[Cell]:
    """The cells of a line. Words run on over the empty cells to their right, as they do in Excel."""
    letters = groupby(zip(line.text, line.spots, strict=True), lambda each: each[1])
    filled = [
        (spot, "".join(letter for letter, _ in group).strip(GAP))
        for spot, group in letters
        if spot.left < _MOST_COLUMNS
    ]
    cells, column = [], 1 if line.sheet else 0
    for index, (spot, text) in enumerate(filled):
        following = filled[index + 1][0].left if index + 1 < len(filled) else max(spot.right, spot.left + len(text))
        left, right = int(spot.left), int(min(following, spot.right) if text[-1:].isdigit() else following)
        cells += [Cell("", left - column)] * (left > column) + [Cell(text, max(right - left, 1), spot.cell)]
        column = max(right, left + 1)
    return cells


def _png(pixels: bytes, width: int, height: int, stride: int) -> bytes:
    """Rows of red, green and blue as a PNG file. Pillow is not in the base install."""

    def chunk(name: bytes, data: bytes) -> bytes:
        return struct.pack(">I", len(data)) + name + data + struct.pack(">I", zlib.crc32(name + data))

    rows = b"".join(b"\0" + pixels[start : start + 3 * width] for start in range(0, height * stride, stride))
    header = struct.pack(">IIBBBBB", width, height, 8, 2, 0, 0, 0)
    return b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", header) + chunk(b"IDAT", zlib.compress(rows, 3)) + chunk(b"IEND", b"")
