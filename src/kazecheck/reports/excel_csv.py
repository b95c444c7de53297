"""CSV that Excel opens as it is meant, in Japan too."""

import csv
import io
from collections.abc import Iterable


def excel_csv(rows: Iterable[Iterable[object]]) -> bytes:
    """The rows as UTF-8, with the mark without which Excel would read them as Shift JIS."""
    stream = io.StringIO()
    csv.writer(stream).writerows(map(_inert, row) for row in rows)
    return stream.getvalue().encode("utf-8-sig", errors="replace")


def _inert(cell: object) -> object:
    """The value, made safe for a cell.

    A firm's pack may name things as it likes, and a spreadsheet would run text that starts like a formula.
    """
    return f"'{cell}" if isinstance(cell, str) and cell.lstrip()[:1] in ("=", "+", "-", "@") else cell
