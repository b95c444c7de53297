"""Reading a designer's own file: knowing its format, and handing its lines to the extractor."""

import hashlib
import re
from collections.abc import Callable, Mapping, Sequence
from contextlib import closing
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from kazecheck.base import limits
from kazecheck.base.documents import over_limit
from kazecheck.base.errors import InputError, Place
from kazecheck.base.files import check_size, opened
from kazecheck.base.language import Text
from kazecheck.documents import refusals
from kazecheck.documents.draft import Draft, draft_from
from kazecheck.documents.placed import Line, plain_text
from kazecheck.documents.selection import Selector, selected_pages, wind_pages
from kazecheck.documents.vocabulary import Lexicon, pattern_of
from kazecheck.packs.library import Library
from kazecheck.submission.origin import DocumentKind
from kazecheck.submission.reading import DOCUMENT_SUFFIXES, PICTURE_SUFFIXES

if TYPE_CHECKING:
    from kazecheck.documents.formats.pdf import Pdf

Progress = Callable[[int, int], None]
"""Told how many pages have been gone through, and of how many."""

_ZIP, _COMPOUND_FILE, _PDF = b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"%PDF-"
_PICTURES = (b"\x89PNG", b"\xff\xd8\xff", b"II*\0", b"MM\0*")
_MOST_OTHER_PAGES = 8
_FEWEST_LETTERS = 40
"""A page with fewer may be a scan that has been given a stamp or a page number."""


class Document(NamedTuple):
    file: str
    sha256: str
    kind: DocumentKind
    pages: int
    draft: Draft
    unread: list[int]
    """The scanned pages that were passed over, since the calculation was found in the pages with text."""


def read_document(
    source: Path | bytes, name: str, lexicon: Lexicon, library: Library, progress: Progress | None = None
) -> Document:
    """The readings of a file, or of its bytes. Raises InputError with the reason if there are none."""
    head, sha256 = _head_and_hash(source, name)
    reader = _Reader(name, lexicon, library, progress or (lambda done, total: None))
    if head.startswith((_ZIP, _COMPOUND_FILE)):
        check_size(len(source) if isinstance(source, bytes) else source.stat().st_size, name, limits.OFFICE_BYTES)
        data = source if isinstance(source, bytes) else source.read_bytes()
        kind, pages, draft = reader.office(data)
    elif head.startswith(_PICTURES):
        kind, pages, draft = reader.pictures(source)
    elif _PDF in head:
        kind, pages, draft = reader.pdf(source)
    else:
        is_other = (
            Path(name).suffix.lower() not in (*DOCUMENT_SUFFIXES, *PICTURE_SUFFIXES, ".xlsx")
            or head.lstrip()[:1] == b"<"
        )
        raise (refusals.unknown_format if is_other else refusals.damaged)(reader.place)
    if draft is None:
        raise refusals.no_calculation(reader.place)
    return Document(name, sha256, kind, pages, draft, reader.unread)


def _head_and_hash(source: Path | bytes, name: str) -> tuple[bytes, str]:
    if isinstance(source, bytes):
        check_size(len(source), name, limits.DOCUMENT_BYTES)
        return source[:1024], hashlib.sha256(source).hexdigest()
    with opened(source) as stream:
        check_size(stream.seek(0, 2), name, limits.DOCUMENT_BYTES)
        stream.seek(0)
        digest = hashlib.sha256(head := stream.read(1024))
        while head and source.is_file() and (more := stream.read(2**16)):
            digest.update(more)
        return head, digest.hexdigest()


_Read = tuple[DocumentKind, int, Draft | None]


class _Reader:
    def __init__(self, name: str, lexicon: Lexicon, library: Library, progress: Progress) -> None:
        self.name, self.place, self.lexicon, self.library, self.progress = name, Place(name), lexicon, library, progress
        self.selector = Selector(lexicon)
        self.unread: list[int] = []
        labels = (lexicon.spec.words[each] for each in ("side", "area", "case"))
        self._row_label = pattern_of(
            each for choices in labels for spellings in choices.values() for each in spellings if len(each) > 1
        )

    def pdf(self, source: Path | bytes) -> _Read:
        from kazecheck.documents.formats.pdf import Pdf

        with closing(Pdf(source, self.name)) as pdf:
            cues, blank = {}, []
            for page in range(1, pdf.count + 1):
                text = pdf.text(page)
                cues[page] = self.selector.cues(text)
                if _is_wordless(text):
                    blank.append(page)
                self.progress(page, pdf.count)
            draft = self._draft(cues, pdf.lines, pdf.text)
            scans = [page for page in blank if pdf.is_drawn(page)]
            if draft or not scans:
                self.unread = scans
                return "pdf", pdf.count, draft
            self._require_ocr(len(scans), len(scans) < pdf.count)
            recognized = self._recognize(scans, lambda page: _as_image(pdf, page))
            cues |= {page: self.selector.cues(_text(lines)) for page, lines in recognized.items()}
            draft = self._draft(
                cues,
                lambda page: recognized[page] if page in recognized else pdf.lines(page),
                lambda page: _text(recognized[page]) if page in recognized else pdf.text(page),
            )
            return "pdf", pdf.count, draft

    def pictures(self, source: Path | bytes) -> _Read:
        from kazecheck.documents.formats.scans import Pictures

        self._require_ocr(1, False)
        with closing(Pictures(source, self.name)) as pictures:
            return (
                "picture",
                pictures.count,
                self._from_pages(self._recognize(range(1, pictures.count + 1), pictures.picture)),
            )

    def office(self, data: bytes) -> _Read:
        from kazecheck.documents.formats.office import read_office
        from kazecheck.submission.form import is_checklist
        from kazecheck.submission.labels import labels_of

        kind, pages, unreadable, sheets = read_office(data, self.name)
        # Read freely, it would lose its reasons, its waivers and much else.
        if any(is_checklist(each, labels_of(self.library.submission)) for each in sheets):
            raise refusals.our_own_form(self.place)
        draft = self._from_pages(pages)
        # A calculation whose formulas were never worked out is there all the same.
        if (
            draft is None
            and unreadable
            and wind_pages({page: self.selector.cues(_text(lines)) for page, lines in pages.items()})
        ):
            raise InputError(unreadable)
        return kind, len(pages), draft

    def _require_ocr(self, pages: int, has_text: bool) -> None:
        from kazecheck.documents.formats import scans

        if not scans.is_available():
            raise refusals.needs_ocr(self.place, pages, has_text)

    def _recognize(self, pages: Sequence[int], picture_of: Callable[[int], Any]) -> dict[int, list[Line]]:
        from kazecheck.documents.formats.scans import recognize

        found = {}
        for done, page in enumerate(pages):
            self.progress(done, len(pages))
            image, frame = picture_of(page)
            found[page] = recognize(image, frame, page)
        self.progress(len(pages), len(pages))
        return found

    def _from_pages(self, pages: Mapping[int, list[Line]]) -> Draft | None:
        cues = {page: self.selector.cues(_text(lines)) for page, lines in pages.items()}
        return self._draft(cues, pages.__getitem__, lambda page: _text(pages[page]))

    def _draft(
        self, cues: Mapping[int, Any], lines_of: Callable[[int], list[Line]], text_of: Callable[[int], str]
    ) -> Draft | None:
        wind = wind_pages(cues)
        if len(wind) > limits.WIND_PAGES:
            raise over_limit(
                Text("風荷重を計算しているページの数", "pages that calculate wind loads"), limits.WIND_PAGES, self.place
            )
        if not wind:
            return None

        def matches(pattern: re.Pattern[str], page: int) -> bool:
            return pattern.search(plain_text(text_of(page))) is not None

        def other_pages(pattern: re.Pattern[str]) -> list[Line]:
            found = (page for page in cues if page not in pages and matches(pattern, page))
            return [line for page in islice(found, _MOST_OTHER_PAGES) for line in lines_of(page)]

        pages = selected_pages(cues, wind, lambda page: matches(self._row_label, page))
        lines = [line for page in pages for line in lines_of(page)]
        return draft_from(lines, self.lexicon, self.library, self.place, other_pages)


def _is_wordless(text: str) -> bool:
    """Whether a page has next to no text, or only what a font without a map of its characters gives."""
    sample = "".join(text[:400].split())
    return len(sample) < _FEWEST_LETTERS or (
        not sample.isprintable() and sum(not each.isprintable() for each in sample) > len(sample) / 4
    )


def _as_image(pdf: "Pdf", page: int) -> Any:
    bitmap, frame = pdf.picture(page)
    return bitmap.to_pil().copy(), frame


def _text(lines: Sequence[Line]) -> str:
    return "\n".join(line.text for line in lines)
