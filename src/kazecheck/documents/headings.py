"""Which lines are headings or captions, and which of them are still in force further down."""

import re
from dataclasses import dataclass, replace

from kazecheck.documents.placed import Line
from kazecheck.documents.tokens import Labels, Token, cells_of, labels_of, outside_brackets

NUMBERED = re.compile(
    r"(?:§ ?\d+(?:[-.]\d+)*\.?|第 ?[\d一二三四五六七八九十]+ ?[章節編]|\d{1,2}(?:[-.]\d{1,2}){0,3}[.)]?|\((?:\d{1,2}|[a-zア-ン])\)|[a-zA-Z][.)]"
    r"|[IVX]{1,4}\.|[一二三四五六七八九十][、.\s]|[【\[]\d{1,2}[.\]】]|[■□◆◇●◎▼【<〈《\[]|[×=#-]{2,})\s*(?=[^\d\s.=×/)-])"
)
_LONGEST_HEADING, _CAPTIONS_KEPT = 44, 5
_MINOR = 9
"""The depth of a heading that is marked (1) or ■, and so has no place in the numbering."""
INHERITED = ("direction", "axis", "member", "source", "part", "side", "reach", "area", "case")
_SAID_IN_PASSING = ("direction", "axis", "source")


@dataclass(eq=False, slots=True)
class Heading:
    style: str
    """The form of its number, by which one of the same depth is known."""
    tokens: list[Token]
    labels: Labels


def heading_of(line: Line, tokens: list[Token]) -> Heading | None:
    """The heading that the line is. A caption, or a sentence that leads in to what follows, has no style."""
    text = line.text.strip()
    numbered = NUMBERED.match(text)
    body = [token for token in tokens if token.quote.end > (numbered.end() if numbered else 0)]
    outside = list(outside_brackets(body)) or body
    values = [token for token in outside if token.kind == "number" and token.unit not in ("°", "度")]
    if not body or text.startswith(("※", "注", "(注")) or (values and not text.endswith("。")):
        return None
    labels = labels_of(body)
    if text.endswith("。") or len(text) > _LONGEST_HEADING + 20 * bool(numbered):
        passing = {name: labels[name] for name in _SAID_IN_PASSING if len(labels.get(name, ())) == 1}
        if "wind" in labels.get("topic", ()) and len(labels.get("member", ())) == 1:
            passing["member"] = labels["member"]
        return Heading("", [] if values else body, passing)
    if line.heading:
        return Heading(f"h{line.heading}", body, labels)
    cells = len(cells_of(outside))
    if body[0].says("caption"):
        return Heading("", body, labels)
    if numbered and cells <= 2:
        return Heading(
            re.sub(r"[\d一二三四五六七八九十]+", "1", re.sub("[a-zア-ン]", "a", numbered[0].strip())).rstrip("."),
            body,
            labels,
        )
    if cells > 2 or (cells == 2 and "direction" not in labels) or any(token.kind == "equals" for token in outside[:3]):
        return None
    # A project's title may hold any word.
    if "wind" not in labels.get("topic", ()) and not (body[0].term.words.get("member") and len(body) <= 4):
        labels.pop("member", None)
    if len(text) > 16:
        labels["topic"] = labels.get("topic", frozenset()) & {"wind"}
    return Heading("", body, labels)


def headings_after(heading: Heading, headings: list[Heading], follows_caption: bool) -> list[Heading]:
    """The headings in force once this one has been read."""
    if not heading.style:
        # A caption that names a zone or a direction ends what earlier captions said of zones.
        if heading.labels.keys() & set(INHERITED) - {"case", "source"}:
            ended = ("part", "side", "reach", "area", "case")
            headings = [
                each if each.style else replace(each, labels={k: v for k, v in each.labels.items() if k not in ended})
                for each in headings
            ]
        last = headings[-_CAPTIONS_KEPT:]
        if len(last) == _CAPTIONS_KEPT and not any(each.style for each in last):
            headings = [*headings[:-_CAPTIONS_KEPT], Heading("", [], last[0].labels | last[1].labels), *last[2:]]
        return [*headings, heading]
    styles = [each.style for each in headings]
    is_minor = _depth(heading.style) == _MINOR
    if heading.style in styles:
        # A caption just before (1) is over the whole of the new list.
        return [
            *headings[: styles.index(heading.style)],
            *(headings[-1:] if is_minor and follows_caption else ()),
            heading,
        ]
    # A chapter that was begun on a page that was not read has left only its sections.
    return [
        *(each for each in headings if is_minor or (each.style and _depth(each.style) <= _depth(heading.style))),
        heading,
    ]


def _depth(style: str) -> float:
    if style.startswith("h"):
        return int(style[1:])
    if style.startswith(("§", "第")):
        return style.count("1") - 0.5
    return style.count("1") if style.startswith("1") and ")" not in style else _MINOR


def topic_of(heading: Heading) -> str | None:
    topics = heading.labels.get("topic", ())
    return next((each for each in ("wind", "other-load", "member", "outline") if each in topics), None)
