"""Which edition of a code a citation names, and whether a pack holds it."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from kazecheck.base.errors import InputError
from kazecheck.documents.placed import GAP, Quote
from kazecheck.packs.pack import Pack
from kazecheck.units import read_period

_YEAR = r"(?P<year>(?:19|20)\d\d|(?:昭和|平成|令和) ?(?:\d\d?|元) ?年)"
_NOT_A_YEAR = r"(?!\d|[./-]\d| ?年? ?\d+ ?月 ?\d+ ?日| ?(?:[kM]?(?:N|Pa)|kgf?|[cm]?m)(?![A-Za-z]))"
"""What shows the digits before it to be a value or a day's date."""
_JOINED = re.compile(rf" ?(?:-|:[ \t]?) ?(?P<year>(?:19|20)\d\d|(?:(?<=-)|(?<=- ))\d\d){_NOT_A_YEAR}")
_BEFORE = re.compile(rf"{_YEAR} ?年?度?版の?[一-鿿「『 ]{{0,12}}$")
_PUNCTUATION = r"[\s「」『』()\[\]【】・、,.:;\"'-]"
_DATED_NAME = re.compile(r"(?P<stem>.+?)[\s:-]*(?P<year>(?:19|20)\d\d|(?<=-)\d\d)")
_LONGEST_TITLE = 120


class Edition(NamedTuple):
    year: str
    """Of four digits, or of two as in a standard's number."""
    quote: Quote
    """The citation, with its year."""


def end_of_number(name: Quote) -> int:
    """Where a standard's number ends, with the year that a hyphen or a colon joins to it."""
    is_standard = name.text.isascii() and name.text[0].isalpha()
    joined = _JOINED.match(name.line.text, name.end) if is_standard else None
    return joined.end() if joined else name.end


def edition_cited(name: Quote, limit: int, title: re.Pattern[str], among_values: bool) -> Edition | None:
    """The edition given with a code's name, before it or up to `limit`. Only words of a `title` may part the two."""
    text = name.line.text
    if (end := end_of_number(name)) > name.end and (joined := _JOINED.match(text, name.end)):
        return Edition(joined["year"], name._replace(end=end))
    following = re.compile(rf"(?:{_PUNCTUATION}|{title.pattern})*{_YEAR}{_NOT_A_YEAR}(?P<said> ?[年版)])?")
    after = following.match(text, name.end, min(limit, name.end + _LONGEST_TITLE))
    # In a table of pressures, 2010 in the next cell is one of them.
    if after and not (among_values and GAP in after[0] and after["year"].isdigit() and not after["said"]):
        return Edition(_in_digits(after["year"]), name._replace(end=after.end()))
    if before := _BEFORE.search(text, 0, name.start):
        return Edition(_in_digits(before["year"]), name._replace(start=before.start()))
    return None


def _in_digits(year: str) -> str:
    try:
        return str(read_period(year.replace(" ", ""))[0].year)
    except InputError:
        return year


def editions_of(code: Pack, packs: Iterable[Pack]) -> list[Pack]:
    """The packs that hold an edition of the same code; none if it does not go by editions, as a law does not."""
    return [each for each in packs if _first_edition(each) is _first_edition(code)] if _years(code) else []


def name_of_edition(editions: list[Pack], year: str) -> str:
    """The id of the pack that holds that year's edition. If none does, its name, which a check then refuses as such."""
    holding = [each for each in editions if any(its[-2:] == year[-2:] for its in _years(each))]
    if holding:
        # An edition may accept its forerunner's year as an alias, until that has a pack of its own.
        return min(holding, key=lambda each: not each.id.endswith(year[-2:])).id
    name = _first_edition(editions[0]).spec.name.ja
    stem = dated["stem"] if (dated := _DATED_NAME.fullmatch(name)) else name
    return stem + ("-" if len(year) == 2 else ":" if stem.isascii() else " ") + year


def _first_edition(pack: Pack) -> Pack:
    return _first_edition(pack.earlier) if pack.earlier else pack


def _years(pack: Pack) -> list[str]:
    names = (pack.id, *pack.spec.name, *pack.spec.aliases)
    return [dated["year"] for each in names if (dated := _DATED_NAME.fullmatch(each))]
