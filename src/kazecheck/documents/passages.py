"""Whole formulas and sentences as tokens, each with the chapter that it stands in."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from kazecheck.documents.headings import INHERITED, Heading, heading_of, headings_after, topic_of
from kazecheck.documents.joining import whole_lines
from kazecheck.documents.placed import GAP, Line
from kazecheck.documents.tick_boxes import without_unticked
from kazecheck.documents.tokenizer import tokenize
from kazecheck.documents.tokens import Labels, Token, cells_of, extent_of
from kazecheck.documents.vocabulary import Lexicon


@dataclass(eq=False, slots=True)
class Passage:
    line: Line
    tokens: list[Token]
    number: int
    is_heading: bool = False
    is_between: bool = False
    """Whether it holds only cells that span the rows above and below it."""
    headings: Sequence[Heading] = ()
    """Those that it stands under, and last any captions since."""
    topic: str | None = None
    labels: Labels = field(default_factory=dict)
    """What its headings and captions say of it."""


def passages_of(lines: Sequence[Line], lexicon: Lexicon) -> list[Passage]:
    joined = whole_lines(lines)
    passages: list[Passage] = []
    for line, tokens in zip(joined, without_unticked([tokenize(line, lexicon) for line in joined]), strict=True):
        if cells_of(tokens):
            passages.append(Passage(line, tokens, len(passages)))
    for above, passage, below in zip(passages, passages[1:], passages[2:], strict=False):
        passage.is_between = _is_between(above, passage, below)
    _name_bearings(passages, lexicon)
    headings: list[Heading] = []
    topic, last, caption_at = None, None, None
    for passage in passages:
        line = passage.line
        if last and (line.sheet != last.sheet or line.page > last.page + 1):
            headings, topic = [], None
        last = line
        if not passage.is_between and (heading := heading_of(line, passage.tokens)):
            passage.is_heading = bool(heading.style)
            headings = headings_after(heading, headings, caption_at == passage.number - 1)
            caption_at = (
                None if heading.style or not heading.labels.keys() & {"direction", "member"} else passage.number
            )
            topic = next(filter(None, map(topic_of, reversed(headings))), None if heading.style else topic)
        named = {name for token in passage.tokens for name in token.term.names} - {"reference_height", "height"}
        kinds = {lexicon.quantities[name].of for name in named}
        if topic != "member" and kinds & {"load", "row"}:
            topic = "wind"
        # A member's design may work out its own q, in the midst of other uses of the same letters.
        passage.headings, passage.topic = headings, "wind" if "load" in kinds or "coefficient" in named else topic
        for each in headings:
            passage.labels |= {name: each.labels[name] for name in INHERITED if name in each.labels}
    return passages


def _name_bearings(passages: Sequence[Passage], lexicon: Lexicon) -> None:
    """Make a word of each angle that stands under the header 風向, so that it is not taken for a slope."""
    header = None
    for passage in passages:
        for token in passage.tokens:
            if token.says("bearing"):
                header = token
            elif header and token.kind == "number" and extent_of([token]).overlap(extent_of([header])) > 0:
                text = header.text + token.text
                found = lexicon.longest(text, 0)
                is_alone = [token] in cells_of(passage.tokens) and token.quote.line.page == header.quote.line.page
                if found and found[0] == len(text) and is_alone:
                    token.kind, token.term, token.unit = "word", found[1], ""


def _is_between(above: Passage, passage: Passage, below: Passage) -> bool:
    """Whether the line holds only cells that are centred on the rows above and below it."""
    line = passage.line
    if not line.spots[0].box or not above.line.page == line.page == below.line.page:
        return False
    if not 0 < below.line.level - above.line.level < 3.2 * line.size:
        return False
    others = [extent_of(cell) for each in (above, below) for cell in cells_of(each.tokens)]
    has_numbers = all(
        any(cell[0].kind == "number" and not cell[0].unit.startswith(("°", "度")) for cell in cells_of(each.tokens))
        or (GAP in each.line.text and "=" in each.line.text and "=" not in line.text)
        for each in (above, below)
    )
    own = [extent_of(cell) for cell in cells_of(passage.tokens)]
    return (
        has_numbers
        and len(own) <= len(others) / 2 + 1
        and not any(one.overlap(other) > 0 for one in own for other in others)
    )
