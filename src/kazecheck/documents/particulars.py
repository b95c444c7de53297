"""What a document says in words: the site, the terrain, the shape and the enclosure."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress

from kazecheck.base.errors import InputError
from kazecheck.documents.passages import Passage
from kazecheck.documents.placed import GAP, Quote
from kazecheck.documents.readings import Reading, Readings
from kazecheck.documents.tokens import NUMERALS, Token, cells_of, extent_of, labels_of
from kazecheck.documents.vocabulary import Lexicon
from kazecheck.packs.library import Library

_LEAD_IN = re.compile(r"(?:[\s:=\])】」]|[.・_-]{2,}|[はを][、,]?|・[一-鿿]+(?=[\t:])|\([^()]*\)(?= ?[\t:]))*")
_ADDRESS = re.compile(r"(?:東京都|北海道|(?:京都|大阪)府|[一-鿿]{2,3}県)\s?[一-鿿ぁ-んァ-ヶ]{1,8}[市区町村]")
_END_OF_VALUE = re.compile(r"[\t。]|で(?:あ|、)|とする|に(?:建|設置|位置)|$")
_NUMERAL = re.compile(r"(?<![A-Za-z\d.])(?:IV|III|II|I|V|[1-5])(?![A-Za-z\d.=])(?! ?[=m])")
_MISREAD_NUMERAL = re.compile(r"[IlⅢ1皿川Ⅱ]+V?|[NW]")
_RANGE = re.compile(r"約?[\d,.]+ ?(?:~ ?[\d,.]+ ?)?k?m ?(?:以内|以上|以下|未満|超)?")
_DATE = re.compile(r"(?:令和|平成|[RH])? ?(?:\d{1,4}|元) ?[年/.-] ?\d{1,2} ?(?:[月/.-] ?\d{1,2} ?日?|月)")

Found = tuple[int, Reading]
"""A reading, after how plainly it is labelled."""


class Particulars:
    def __init__(self, passages: Sequence[Passage], lexicon: Lexicon, library: Library) -> None:
        self.passages, self.lexicon, self.library = passages, lexicon, library
        self.labels: dict[str, list[tuple[Passage, Token]]] = {}
        for passage in passages:
            for index, token in enumerate(passage.tokens):
                opens_cell = (
                    index == 0
                    or passage.tokens[index - 1].kind not in ("word", "text")
                    or passage.tokens[index - 1].quote.end < token.quote.start
                )
                for name in (*token.term.names, *(token.term.vague if opens_cell else ())):
                    if lexicon.quantities[name].of == "text":
                        self.labels.setdefault(name, []).append((passage, token))

    def read(self) -> Readings:
        found = {
            "site.location": self._locations(),
            "site.terrain": self._terrains(),
            "site.designated_terrain": self._designations(),
            "structure.shape": self._forms("shape"),
            "structure.enclosure": [*self._forms("enclosure"), *self._likely_enclosures()],
            "project.storeys": self._storeys(),
        }
        for name, spec in self.lexicon.quantities.items():
            if spec.of == "text" and spec.field and spec.field not in found:
                found[spec.field] = self._plain(name, spec.field)
        return {field: reading for field, each in found.items() if (reading := _plainest(list(each)))}

    def _values(self, name: str) -> Iterator[tuple[Passage, Token, Quote]]:
        """What follows each label of the quantity, and what stands under it if it heads a column."""
        for passage, label in self.labels.get(name, ()):
            line = passage.line
            lead_in = _LEAD_IN.match(line.text, label.quote.end)
            start = lead_in.end() if lead_in else label.quote.end
            following = next((token for token in passage.tokens if token.quote.start >= start), None)
            is_header = following is None or (bool(following.term.names) and GAP in line.text[label.quote.end : start])
            if not is_header:
                yield passage, label, Quote(line, start, len(line.text))
            if is_header or (
                line.text.count(GAP) > 1
                and all(token.kind != "number" for token in passage.tokens)
                and name == "terrain"
            ):
                below = self._below(passage, label)
                yield from ((passage, label, each) for each in below[: 1 + (name == "terrain")])

    def _below(self, passage: Passage, label: Token) -> list[Quote]:
        """The cells under a label, down to the end of its table."""
        found, extent = [], extent_of([label])
        for each in self.passages[passage.number + 1 : passage.number + 8]:
            if each.is_heading or each.line.page != passage.line.page:
                break
            cells = cells_of(each.tokens)
            cell = max(cells, key=lambda cell: extent_of(cell).overlap(extent), default=None)
            if cell and extent_of(cell).overlap(extent) > -0.5 * each.line.size:
                found.append(Quote(each.line, cell[0].quote.start, cell[-1].quote.end))
        return found

    def _plain(self, name: str, path: str) -> Iterator[Found]:
        field = self.library.fields[path]
        for _, label, rest in self._values(name):
            quote = _first_value(rest)
            if field.spec.type == "date" or field.unit:
                match = (_RANGE if field.unit else _DATE).match(quote.text)
                quote = quote._replace(end=quote.start + (match.end() if match else 0))
            elif field.choices:
                quote = quote._replace(end=quote.start + len(re.split("[、, ]", quote.text)[0]))
            elif rest.line is label.quote.line and rest.start == label.quote.end:
                continue
            with suppress(InputError):
                if typed := quote.text.removeprefix("約"):
                    value = field.read(typed)
                    yield 1, Reading(value if isinstance(value, float | str | bool) else typed, typed, quote)

    def _locations(self) -> Iterator[Found]:
        for _, label, rest in self._values("location"):
            # The prefecture and the city may stand in cells of their own.
            cells = re.match(r"(?:〒? ?\d{3}-\d{4}\s*)?((?:[一-鿿]{2,3}[都道府県]\t)?[^\t]*)", rest.text)
            assert cells
            end = _END_OF_VALUE.search(rest.line.text, min(rest.start + cells.start(1) + 5, rest.start + cells.end()))
            quote = Quote(rest.line, rest.start + cells.start(1), min(end.start() if end else rest.end, rest.end))
            if reading := self._address(quote):
                yield 3 if label.term.names else 2, reading
        for passage in self.passages:
            for match in _ADDRESS.finditer(passage.line.text):
                if reading := self._address(Quote(passage.line, *match.span())):
                    # An address with no label may be the designer's own, unless it is given for the wind speed.
                    is_for_speed = any("speed" in token.term.names for token in passage.tokens)
                    is_said = re.match(
                        "[^。]{0,20}に(?:建設|建つ|新築|設置|計画|位置)", passage.line.text[match.end() :]
                    )
                    reading.doubt = None if is_for_speed or is_said or passage.topic == "wind" else "label"
                    yield 0 if reading.doubt else 1, reading

    def _address(self, quote: Quote) -> Reading | None:
        whole = re.sub(r"\s", "", quote.text)
        for text in dict.fromkeys((re.split(r"\((?!旧)", whole)[0], re.split(r"[ (、,]", quote.text)[0])):
            with suppress(InputError):
                if 1 < len(text) < 80:
                    self.library.gazetteer.find(text)
                    return Reading(text, text, quote)
        return None

    def _terrains(self) -> Iterator[Found]:
        for passage, label, rest in self._values("terrain"):
            sentence = rest._replace(end=rest.start + len(re.split("。", rest.text)[0]))
            if (
                rest.line is not passage.line
                and sum(bool(_NUMERAL.fullmatch(each.text)) for each in self._below(passage, label)) > 1
            ):
                continue
            # A legend may follow in another cell: 2, then 1:I 2:II.
            cells = sentence.text.split(GAP)
            if _NUMERAL.fullmatch(cells[0].strip()) and not any(_NUMERAL.fullmatch(each.strip()) for each in cells[1:]):
                sentence = sentence._replace(end=sentence.start + len(cells[0]))
            listed = list(
                _NUMERAL.finditer(re.sub(r"\([^()]{4,}\)?", lambda match: " " * len(match[0]), sentence.text))
            )
            listed = [
                each for each in listed if not each[0].isdigit() or sentence.text[: each.start()] in ("", "区分", "第")
            ]
            marked = [each for each in listed if self._is_marked(rest, each.start())]
            is_condition = len(listed) == 1 and re.match(
                r" ?(?:の場合|のとき|にあっては|の地域)", sentence.text[listed[0].end() :]
            )
            if len(marked) == 1 or (len({each[0] for each in listed}) == 1 and listed[0].start() < 60):
                match = (marked or listed)[0]
                name = NUMERALS[int(match[0]) - 1] if match[0].isdigit() else match[0]
                yield (
                    1 if is_condition else 2,
                    Reading(name, name, Quote(rest.line, rest.start + match.start(), rest.start + match.end())),
                )
            elif not listed and rest.line.scanned and (misread := _MISREAD_NUMERAL.match(rest.text)):
                # It is a numeral, and the constants printed may tell which.
                yield 1, Reading("", "", rest._replace(end=rest.start + misread.end()), "scanned")
        yield from self._marked_terrains()

    def _is_marked(self, rest: Quote, offset: int) -> bool:
        before = rest.text[:offset].rstrip()[-1:]
        return before in self.lexicon.terms and self.lexicon.terms[before].words.get("mark") == "chosen"

    def _marked_terrains(self) -> Iterator[Found]:
        """Those that a mark picks from a table of all, by its row or by its column."""
        for passage in self.passages:
            cells = cells_of(passage.tokens)
            numerals = [cell for cell in cells if sum(token.text in NUMERALS for token in cell) == 1 and len(cell) < 4]
            marks = [token for token in passage.tokens if token.says("chosen")]
            if passage.topic != "wind" or not numerals:
                continue
            if len(numerals) > 2:
                below = (token for each in self.passages[passage.number : passage.number + 8] for token in each.tokens)
                marks = [token for token in below if token.says("chosen")]
                numerals = [
                    cell
                    for cell in numerals
                    if any(extent_of(cell).overlap(extent_of([mark])) > -0.5 * passage.line.size for mark in marks)
                ]
            if marks and len(numerals) == 1 and not passage.is_heading:
                numeral = next(token for token in numerals[0] if token.text in NUMERALS)
                yield 2, Reading(numeral.text, numeral.text, numeral.quote)

    def _designations(self) -> Iterator[Found]:
        for passage in self.passages:
            if match := re.search(
                r"特定行政庁[^。]{0,16}?(IV|III|II|I)[^。\tA-Z]{0,4}(?:定め|指定)(?![^。\t]{0,8}(?:な[いし]|以外|除))",
                passage.line.text,
            ):
                yield 1, Reading(match[1], match[1], Quote(passage.line, *match.span(1)))

    def _forms(self, name: str) -> Iterator[Found]:
        labelled = {passage for passage, _ in self.labels.get("form", ())}
        for passage, _, rest in self._values("form"):
            if rest.line is not passage.line:
                labelled |= {
                    each for each in self.passages[passage.number : passage.number + 8] if each.line is rest.line
                }
            elif not any(name in token.term.words for token in passage.tokens):
                choice = self.library.words[name].find(re.split("[ (]", _first_value(rest).text)[0])
                if choice and choice != "other":
                    yield 2, Reading(choice, choice, _first_value(rest))
        for passage in self.passages:
            tokens = passage.tokens
            named = [token for token in tokens if name in token.term.words]
            marked = [
                token
                for token in named
                if any(each.says("chosen") for each in tokens[max(tokens.index(token) - 1, 0) :][:1])
            ]
            named = marked or ([] if any(token.says("passed") for token in tokens[1:]) else named)
            choices = [each for each in self.lexicon.spec.words[name] if any(token.says(each) for token in named)]
            is_own = passage in labelled and passage.topic != "wind"
            if len(choices) == 1 or (choices and (is_own or choices[0] == "free")):
                token = named[0] if name == "shape" else next(token for token in named if token.says(choices[0]))
                choice = token.term.words[name]
                is_header = passage.topic == "wind" and bool(labels_of(tokens).keys() & {"side"})
                reading = Reading(
                    choice, choice, token.quote, "conflict" if len(choices) > 1 and choice != "free" else None
                )
                yield (
                    3
                    if is_own or marked
                    else 2
                    if passage in labelled or passage.topic == "outline"
                    else 1 - is_header,
                    reading,
                )

    def _likely_enclosures(self) -> Iterator[Found]:
        for token in (token for passage in self.passages for token in passage.tokens):
            if choice := token.term.words.get("likely_enclosure"):
                # A fence or a net has no other form.
                yield -1, Reading(choice, choice, token.quote, None if "shape" in token.term.words else "inferred")

    def _storeys(self) -> Iterator[Found]:
        for token in (token for passage in self.passages for token in passage.tokens):
            if count := token.term.words.get("storeys"):
                yield 1, Reading(float(count), count, token.quote)


def _first_value(rest: Quote) -> Quote:
    end = _END_OF_VALUE.search(rest.text)
    return rest._replace(end=rest.start + (end.start() if end else 0))


def _plainest(found: Sequence[Found]) -> Reading | None:
    """The first of the most plainly labelled, in doubt if another as plain differs."""
    if not found:
        return None
    top = max(rank for rank, _ in found)
    first, *others = sorted(
        (reading for rank, reading in found if rank == top), key=lambda each: each.doubt is not None
    )
    for other in others:
        one, two = str(first.value), str(other.value)
        is_same_place = len(min(one, two, key=len)) > 2 and not one.isascii() and (one in two or two in one)
        if one != two and not is_same_place:
            first.doubted("conflict", other.quote)
    return first
