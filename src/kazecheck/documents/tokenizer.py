"""A line cut into tokens, with each number joined to its sign and its unit."""

import re
import unicodedata
from dataclasses import replace

from kazecheck.documents.editions import end_of_number
from kazecheck.documents.placed import GAP, Line, Quote
from kazecheck.documents.tokens import KANJI, NO_TERM, Kind, Token
from kazecheck.documents.vocabulary import SYMBOL, Lexicon, Term

_SQUARE = r"\s*(?:\^\s?)?2(?![\d.])"
_UNIT = re.compile(
    rf"(?:[kKM]?N|[kK]gf?|daN|tf?)\s*/\s*(?:[cm]?m(?:{_SQUARE}|\^?3)?(?: ?/ ?cm)?|[本枚個])|[kK]?N ?[・.]? ?[cm]?m(?![A-Za-z])"
    r"|[mM]\s*/\s*(?:sec|s|S|秒)|メートル毎秒|メートル|[cm]?m ?\^? ?[234](?![\d.])|平方メートル"
    r"|(?:[kKM]?Pa|[ckm]?m|[kK]?N|kgf?|deg|sec|psf|mph)(?:(?![A-Za-z0-9])|(?=[A-Z][A-Za-z0]? ?=))|[°%]"
)
_COUNTER = re.compile(r"度|寸|年間?|[かヶケカ箇]月|日間?|週間|[本枚個台倍階秒分層]|[Ms](?![A-Za-z0-9])")
_LONE_UNIT = re.compile(r"(?<=[(\[〔\t:])[度寸](?=[)\]〕\t]|$)")
_MISREAD_UNIT = re.compile(r"(k?N) ?/ ?(?:2(?![\d.])|[mn]{1,2}[if'\"?])")
_BLANK = re.compile(r"[(\[〔][ \t]?(?P<figure>[-+▲]?[\d,.]+)[ \t]?[)\]〕]")
_NUMBER = re.compile(r"(?:[1-9]\d{0,2}(?:,\d{3})+(?!\d)|\d{1,12})(?:\.\d{1,20})?(?:[Ee][-+]\d\d)?|\.\d{1,20}")
_BROKEN = re.compile(r"(?: ?\. ?\d+)+")
"""After a number, it shows that the number is not whole, or is a section's: 16. 800, 2.3.1."""
_LEADER = re.compile(r"[.・_]{3,}|-{3,}")
_SIGNED = re.compile(r"(?:[-+] ?|[±▲△]\s?)(?=\.?\d)")
_POWER = re.compile(r"\^ ?(?:\([^()]{1,12}\)|-?\d[\d.]*α?|[A-Za-zα])?")
_MARKED = re.compile(r"(\^|\u0304 ?)?([A-Za-zĈĉ])( ?[\u0302\u0304\u0305]|\^(?![\d(.α]| ?\d))?([A-Za-z]?\d?)")
_KINDS: dict[Kind, str] = {
    "equals": "=≒",
    "operator": "×・/÷+-√",
    "relation": "≦≧<>≠",
    "open": "([{【〔「《〈",
    "close": ")]}】〕」》〉",
    "gap": GAP + ":",
    "comma": ",、;",
    "stop": "。",
}
_SIGNS = {sign: kind for kind, signs in _KINDS.items() for sign in signs}
_NEAR_NUMBER = re.compile(r"[、,\s]*(?:[A-Za-z]\w* ?= ?)?[-+▲]?\d")


def tokenize(line: Line, lexicon: Lexicon) -> list[Token]:
    tokens: list[Token] = []
    start = 0
    while start < len(line.text):
        if line.text[start] == " ":
            start += 1
            continue
        token = _token(line, start, tokens, lexicon)
        start = token.quote.end
        if token.says("filler"):
            continue
        if token.kind == "text" and tokens and tokens[-1].kind == "text":
            tokens[-1].quote = tokens[-1].quote._replace(end=start)
        else:
            tokens.append(token)
    return _without_fragments(tokens)


def _token(line: Line, start: int, before: list[Token], lexicon: Lexicon) -> Token:
    text = line.text
    known = lexicon.longest(text, start)
    symbol = SYMBOL.match(text, start)
    if known and not (symbol and symbol.end() > known[0]):
        quote, term = Quote(line, start, known[0]), known[1]
        if "source" in term.words:
            quote = quote._replace(end=end_of_number(quote))
        return Token("word", quote, term, peak=term.peak)
    if leader := _LEADER.match(text, start):
        return Token("gap", Quote(line, start, leader.end()))
    if number := _filled_in(line, start, before, lexicon) or _number(line, start, before, lexicon):
        return number
    if unit := _UNIT.match(text, start) or _LONE_UNIT.match(text, start):
        return Token("unit", Quote(line, start, unit.end()), unit=_spelt(unit[0]))
    marked = _MARKED.match(text, start)
    follows = bool(before) and before[-1].quote.end == start and before[-1].kind in ("number", "symbol", "close")
    if marked and (marked[1] or marked[3] or not marked[2].isascii()) and not (marked[1] and follows):
        name = unicodedata.normalize("NFD", marked[2])[0] + marked[4]
        return Token("symbol", Quote(line, start, marked.end()), _symbol_term(name, lexicon), peak=True)
    if symbol:
        return _symbol(line, symbol, lexicon)
    if power := _POWER.match(text, start):
        return Token("power", Quote(line, start, power.end()))
    return Token(_SIGNS.get(text[start], "text"), Quote(line, start, start + 1))


def _symbol(line: Line, match: re.Match[str], lexicon: Lexicon) -> Token:
    name, end = match[0], match.end()
    # A subscript may be parted from its letter by an underscore, by a space, or by standing in the next cell.
    rest = re.match(r"[ \t_]([A-Za-z0]{1,2}'?)(?![\w.])", line.text[end : end + 6])
    if rest and len(name) == 1 and name + rest[1] in lexicon.terms and lexicon.terms[name + rest[1]].names:
        name, end = name + rest[1], end + rest.end()
    term = _symbol_term(name, lexicon)
    # W5400 is a width, and its letter no symbol with an index.
    if term is NO_TERM and re.fullmatch(r"[A-Z]\d{3,}", name):
        return Token("text", Quote(line, match.start(), match.start() + 1))
    is_word = bool(term.words) and not (term.names or term.vague)
    return Token("word" if is_word else "symbol", Quote(line, match.start(), end), term, peak=term.peak)


def _symbol_term(name: str, lexicon: Lexicon) -> Term:
    if name in lexicon.terms:
        return lexicon.terms[name]
    term = lexicon.terms.get(re.sub(r"(?:[1-9]\d?|[xyXY]\d?|max|min)$", "", name), NO_TERM)
    meanings = [lexicon.quantities[each] for each in term.quantities]
    return term if any(each.of == "row" or "N/m2" in each.units for each in meanings) else NO_TERM


def _filled_in(line: Line, start: int, before: list[Token], lexicon: Lexicon) -> Token | None:
    """A number in the brackets that a form leaves for it, with the unit after them: V0 = ( 32 ) m/s."""
    blank = _BLANK.match(line.text, start)
    last = next((token for token in reversed(before) if token.kind != "gap"), None)
    if not blank or not last or last.kind in ("number", "operator", "power"):
        return None
    number = _number(line, blank.start("figure"), [], lexicon)
    if not number or not number.figure or number.quote.end != blank.end("figure"):
        return None
    unit, end = _unit_after(line, blank.end(), lexicon)
    is_spaced = blank.start("figure") > start + 1 and line.text[end:].lstrip(" ")[:1] in ("", GAP)
    return replace(number, quote=number.quote._replace(end=end), unit=unit) if unit or is_spaced else None


def _unit_after(line: Line, end: int, lexicon: Lexicon) -> tuple[str, int]:
    """The unit of the number that ends here, if it has one, and where the two end."""
    text = line.text
    after = end + (text[end : end + 1] in (" ", GAP))
    if text[after : after + 1] in ("(", "[", "〔"):
        unit = _UNIT.match(text, after + 1) or _LONE_UNIT.match(text, after + 1)
        rest = text[unit.end() :].lstrip() if unit else ""
        return (_spelt(unit[0]), len(text) - len(rest) + 1) if unit and rest[:1] in (")", "]", "〕") else ("", end)
    if line.scanned and (misread := _MISREAD_UNIT.match(text, after)):
        return misread[1] + "/m2", misread.end()
    if unit := _UNIT.match(text, after):
        return _spelt(unit[0]), unit.end()
    if counter := _COUNTER.match(text, after):
        # The next label may open with a counter's letter: 階数, 寸法, 分布係数, 本数.
        word = lexicon.longest(text, after)
        is_label = word and word[0] > counter.end() and (word[1].names or word[1].vague)
        is_next_cell = text[end] == GAP and KANJI.match(text, counter.end()) and counter[0] not in ("度", "寸")
        if not (after > end and (is_label or is_next_cell)):
            return counter[0], counter.end()
    return "", end


def _number(line: Line, start: int, before: list[Token], lexicon: Lexicon) -> Token | None:
    text = line.text
    sign = _SIGNED.match(text, start)
    if sign and text[start] in "+-" and before and before[-1].kind in ("number", "symbol", "close", "power"):
        is_spaced_like_a_sign = before[-1].quote.end < start and text[start + 1] != " "
        if not is_spaced_like_a_sign:
            return None
    if not (digits := _NUMBER.match(text, sign.end() if sign else start)):
        return None
    figure = {"-": "-", "▲": "-", "△": "-", "±": "±"}.get(text[start], "") + digits[0].replace(",", "")
    end = digits.end()
    if broken := _BROKEN.match(text, end):
        return Token("text", Quote(line, start, broken.end()))
    unit, end = _unit_after(line, end, lexicon)
    if unit and "/" not in unit and text[:start].rstrip().endswith(("毎秒", "秒速")):
        unit += "/s"
    return Token("number", Quote(line, start, end), figure=figure, unit=unit)


def _spelt(unit: str) -> str:
    return re.sub(r"[\s^]", "", unit).replace("M/", "m/")


def _without_fragments(tokens: list[Token]) -> list[Token]:
    """The tokens, with a case's word taken as plain text where it is part of a longer one: 正 in 補正, 負 in 負担."""
    for before, token, after in zip([None, *tokens], tokens, [*tokens[1:], None], strict=False):
        if token.kind == "word" and len(token.text) == 1 and "case" in token.term.words:
            joined = (
                before
                and before.kind == "text"
                and before.quote.end == token.quote.start
                and KANJI.match(before.text[-1])
            )
            if joined or (
                after and after.kind == "text" and after.quote.start == token.quote.end and KANJI.match(after.text)
            ):
                token.kind, token.term = "text", NO_TERM
        # A legend labels nothing: 正は面を押す向き.
        if (
            "case" in token.term.words
            and after
            and after.text in ("は", "を", "が")
            and not _NEAR_NUMBER.match(token.quote.line.text, after.quote.end)
        ):
            token.kind, token.term = "text", NO_TERM
    return tokens
