"""The numbers that a passage states, each with what stands before it. Operands and conditions are no statements."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from kazecheck.documents.passages import Passage
from kazecheck.documents.tokens import Labels, Token, labels_of, outside_brackets

ROW_SETS = ("member", "direction", "axis", "part", "side", "reach", "area", "case")
"""The sets of words that label a value, from the widest to the narrowest."""
_IN_FORMULAS = ("number", "symbol", "operator", "power", "open", "close", "gap")
_JOINERS = ("/", "×", "・", ",", "、", "x", "X", "および", "及び", "又は", "または", "と", "or")


@dataclass(eq=False, slots=True)
class Mention:
    """A stated number, or a list of them: `0.912 / 2.367`."""

    passage: Passage
    numbers: list[Token]
    head: list[Token]
    """The names and symbols of which it may be the value."""
    lead: list[Token]
    """All since the last number stated."""
    formulas: list[list[Token]]
    """What stands between its equals signs."""
    labels: Labels
    equated: bool
    """Whether an equals sign ties it to its head."""
    alone: bool
    """Whether it opens a cell."""
    first: bool
    """Whether it is its head's first number."""
    earlier: list[Token] = field(default_factory=list)
    """The same value before it was rounded again or converted."""
    concluded: bool = False
    aside: bool = False
    """Whether it stands in brackets just after another number: 497 (0.60)."""

    @property
    def has_head(self) -> bool:
        """Whether a quantity's own name, or a symbol that we know, stands before it."""
        return any(token.term.names or (token.kind == "symbol" and token.term.vague) for token in self.head)

    @property
    def is_next_to_head(self) -> bool:
        """Whether no words that we do not know part the number from its head, but for a remark in brackets."""
        start = self.lead.index(self.head[-1]) + 1 if self.head and self.head[-1] in self.lead else 0
        return all(token.kind != "text" or len(token.text) < 2 for token in outside_brackets(self.lead[start:]))


def mentions_in(passage: Passage) -> list[Mention]:
    return _Scanner(passage).scan()


class _Scanner:
    def __init__(self, passage: Passage) -> None:
        self.passage, self.tokens = passage, passage.tokens
        self.found: list[Mention] = []
        self.labels: Labels = {}
        self.lead: list[Token] = []
        self.outer: list[tuple[list[Token], list[list[Token]], Mention | None, int]] = []
        self._begin()

    def _begin(self) -> None:
        self.head: list[Token] = []
        self.formulas: list[list[Token]] = []
        self.result: Mention | None = None

    def scan(self) -> list[Mention]:
        index = 0
        while index < len(self.tokens):
            token = self.tokens[index]
            if token.kind == "number" and (end := self._stated(index)):
                index = self._state(index, end)
                continue
            self._pass(index, token)
            index += 1
        trailing = {name: each for name, each in labels_of(self.lead).items() if name in ROW_SETS and len(each) == 1}
        for mention in self.found:
            mention.labels = trailing | mention.labels
        return self.found

    def _pass(self, index: int, token: Token) -> None:
        if token.kind == "stop":
            self._begin()
            self.lead, self.labels, self.outer = [], {}, []
            return
        self.lead.append(token)
        if token.kind == "equals":
            self._equate(index)
        elif token.is_subject and not self._is_operand(index) and not self._only_labels(token):
            if self.result or self.formulas or self._replaces_head(token):
                self._begin()
            self.head.append(token)
        elif self.formulas:
            self.formulas[-1].append(token)
        # What a bracket states is an aside, after which the head outside it goes on.
        if token.kind == "open":
            self.outer.append((list(self.head), self.formulas, self.result, len(self.found)))
        elif token.kind == "close" and self.outer:
            head, formulas, result, count = self.outer.pop()
            if head and (len(self.found) > count or formulas):
                self.head, self.formulas, self.result = head, formulas, result

    def _only_labels(self, token: Token) -> bool:
        """Whether a word such as 屋根 tells one coefficient or pressure of the head from the next."""
        if self.passage.topic == "wind" and "direction" in token.term.words:
            # 張り間 is the span only where a length follows.
            numbers = (each for each in self.tokens[self.tokens.index(token) :] if each.kind in ("number", "unit"))
            return next((each.unit for each in numbers), "") not in ("m", "mm")
        is_of_rows = any(
            name in ("coefficient", "pressure", "external") for each in self.head for name in each.term.names
        )
        return is_of_rows and token.kind == "word" and bool(token.term.words.keys() & set(ROW_SETS))

    def _equate(self, index: int) -> None:
        is_finished = self.result and (self.result.numbers[-1].unit or not self.result.equated)
        if is_finished and any(each.kind == "number" for each in self.lead):
            # Another sum for the same head follows the last one's result.
            self.formulas, self.result = [[each for each in self.lead if each.kind in ("number", "operator")], []], None
            return
        if not self.formulas and not self.result:
            # A formula may stand for what it gives: q × Cf = 526.
            start = index
            while start and self.tokens[start - 1].kind in ("symbol", "operator"):
                start -= 1
            if index - start > 2:
                self.head += self.tokens[start:index]
                self.formulas.append(self.tokens[start:index])
        self.formulas.append([])

    def _replaces_head(self, token: Token) -> bool:
        """Whether the token starts another subject, and does not add a symbol or a remark to this one."""
        if self.outer or not self.head:
            return False
        if token.kind == "symbol":
            return self.head[-1].kind == "symbol" and any(
                each.says("condition") or each.kind == "comma" for each in self.lead[-2:]
            )
        return bool(token.term.names) and any(each.kind == "comma" for each in self.lead[self._after(self.head[-1]) :])

    def _after(self, token: Token) -> int:
        return self.lead.index(token) + 1 if token in self.lead else 0

    def _beside(self, index: int, step: int, skipping: Sequence[str] = ("gap",)) -> Token | None:
        index += step
        while 0 <= index < len(self.tokens) and self.tokens[index].kind in skipping:
            index += step
        return self.tokens[index] if 0 <= index < len(self.tokens) else None

    def _operates(self, token: Token | None) -> bool:
        """Whether it is an operator, and not a dash in an empty cell or a bullet."""
        if token is None or token.kind not in ("operator", "power"):
            return False
        text, (_, start, end) = self.passage.line.text, token.quote
        is_own_cell = text[start - 1 : start] in ("", "\t") and text[end : end + 1] in ("", "\t")
        return start > 0 and (not is_own_cell or "=" in text)

    def _is_operand(self, index: int) -> bool:
        token, before, after = self.tokens[index], self._beside(index, -1), self._beside(index, 1)
        if token.kind == "word":
            in_formula = self._operates(self._beside(index, -1, ("gap", "open"))) or self._operates(after)
            return bool(self.formulas and not self.result and in_formula)
        if self._operates(before) or self._operates(after):
            follows_value = self.result and self.result.numbers[-1].unit and before and before.text in _JOINERS
            return not (follows_value and after and after.kind == "equals")
        if after and after.kind == "equals":
            touching = index and self.tokens[index - 1].kind in ("number", "symbol", "power", "close")
            return bool(self.formulas and not self.result and (touching or (before and before.kind == "equals")))
        if any(each and each.kind == "relation" for each in (before, after)):
            return True
        touches_number = index and self.tokens[index - 1].kind == "number" and not self.result
        return bool((self.formulas and not self.result) or touches_number or (after and after.says("condition")))

    def _stated(self, index: int) -> int | None:
        """The end of the number, or list of numbers, that starts here; None if it is an operand or a condition."""
        tokens, end = self.tokens, index + 1
        while (more := self._next_in_list(end)) is not None:
            end = more + 1
        before, after = self._beside(index, -1, ("gap", "open")), self._beside(end - 1, 1, ("gap", "close"))
        # Dimensions may be listed with their names: 間口 6.1 m × 奥行 12.1 m.
        is_listed = (
            tokens[end - 1].unit
            and after
            and after.text in _JOINERS
            and any(each.is_subject for each in tokens[end + 1 : end + 3])
        )
        follows_operator = before and before.kind == "operator" and self._operates(before)
        if follows_operator or (self._operates(after) and not is_listed):
            return None
        is_compared = before and before.kind == "relation"
        if (
            is_compared
            or (after and after.says("condition") and tokens[end] is after)
            or (before and before.text == "~")
        ):
            return None
        in_chain = bool(self.formulas) and not self.result
        if after and after.kind == "relation" and not (in_chain or self.head):
            return None
        if (
            after
            and after.kind == "equals"
            and (end - index > 1 or (in_chain and any(each.kind != "gap" for each in self.formulas[-1])))
        ):
            return None
        if end < len(tokens) and self._multiplies(end, in_chain):
            return None
        if in_chain and any(each.kind in ("number", "symbol") for each in self.formulas[-1]):
            # Only a cell of its own, or a word, parts a result from its formula: q = 0.6 E V0², then 877.
            previous = tokens[index - 1]
            if previous.kind not in ("gap", "text", "word", "comma") or (
                tokens[index].figure == "2" and not tokens[index].unit
            ):
                return None
        is_item_number = (
            index and tokens[index - 1].kind == "open" and end < len(tokens) and tokens[end].kind == "close"
        )
        if (
            tokens[index].figure.isdigit()
            and len(tokens[index].figure) < 3
            and not tokens[index].unit
            and is_item_number
        ):
            return None
        return None if index == 0 and self.passage.is_heading else end

    def _multiplies(self, end: int, in_chain: bool) -> bool:
        """Whether what follows a number is the rest of a product that has no sign: 0.6 E, 1.7 (H / ZG), 0.717 2 ×."""
        following, last = self.tokens[end], self.tokens[end - 1]
        if last.unit:
            return False
        if following.kind == "symbol":
            after = self._beside(end, 1)
            # A scan may lose the space between a coefficient and its pressure: C=0.60W=497.
            if "pressure" in following.term.vague and after and after.kind == "equals":
                return False
            return following.quote.start == last.quote.end or (
                in_chain and not (after and after.kind == "equals" and not self._more_equals(end))
            )
        if not in_chain:
            return False
        after_gap = end + (following.kind == "gap")
        rest = self.tokens[after_gap : after_gap + 12]
        if rest and rest[0].kind == "number":
            beyond = self._beside(after_gap, 1)
            return bool(beyond and (beyond.kind == "equals" or self._operates(beyond)))
        if not rest or rest[0].kind != "open":
            return False
        if self._is_raised(after_gap):
            return True
        closed = next(
            (index for index in range(after_gap, len(self.tokens)) if self.tokens[index].kind not in _IN_FORMULAS), None
        )
        return (
            closed is not None
            and self.tokens[closed].kind == "equals"
            and any(each.kind == "operator" for each in self.tokens[after_gap:closed])
            and self.tokens[closed - 1].kind != "symbol"
        )

    def _is_raised(self, opening: int) -> bool:
        """Whether the bracket that opens here has a power, whatever a fraction's layout has left inside it."""
        depth = 0
        for index, token in enumerate(self.tokens[opening:], opening):
            depth += (token.kind == "open") - (token.kind == "close")
            if not depth:
                after = self._beside(index, 1)
                return bool(after and after.kind == "power")
        return False

    def _more_equals(self, index: int) -> bool:
        """Whether the symbol here is the velocity pressure that a coefficient multiplies: W = -1.0 q = -828."""
        return "velocity_pressure" in self.tokens[index].term.vague and any(
            "pressure" in each.term.quantities for each in self.head
        )

    def _next_in_list(self, end: int) -> int | None:
        rest = [(index, token) for index, token in enumerate(self.tokens[end : end + 5], end) if token.kind != "gap"]
        if len(rest) < 2 or rest[0][1].text not in _JOINERS:
            return None
        # A letter may stand before a dimension: W5400 × L5000.
        index, token = rest[2] if len(rest) > 2 and rest[1][1].text.isupper() and len(rest[1][1].text) == 1 else rest[1]
        return index if token.kind == "number" else None

    def _state(self, index: int, end: int) -> int:
        numbers = [token for token in self.tokens[index:end] if token.kind == "number"]
        before = self._beside(index, -1)
        again = before and (before.kind == "equals" or before.says("therefore"))
        after = self._beside(end - 1, 1)
        if (
            self.result
            and again
            and len(numbers) == len(self.result.numbers) == 1
            and not labels_of(self.lead).keys() & set(ROW_SETS)
        ):
            self.result.earlier += self.result.numbers
            self.result.numbers, self.lead = numbers, []
            return end
        for name, choices in labels_of(self.lead).items():
            if name in ROW_SETS:
                narrower = ROW_SETS[ROW_SETS.index(name) + 1 :]
                self.labels = {key: each for key, each in self.labels.items() if key not in narrower} | {name: choices}
        self.labels |= {name: choices for name, choices in labels_of(self.lead).items() if name in ROW_SETS}
        remark = self._remark(end)
        mention = Mention(
            self.passage,
            numbers,
            list(self.head),
            self.lead,
            [
                [each for each in formula if each.kind != "gap"]
                for formula in self.formulas[: len(self.formulas) if not again else -1]
            ],
            self.labels | {name: each for name, each in labels_of(remark).items() if name in ROW_SETS},
            equated=bool(self.formulas) and not self.result,
            alone=index == 0
            or self.tokens[index - 1].kind == "gap"
            or (self.tokens[index - 1].kind == "number" and not self.formulas),
            first=self.result is None,
            concluded=bool(after and after.says("conclusion")),
            aside=bool(self.result) and [each.kind for each in self.lead if each.kind != "gap"] == ["open"],
        )
        self.found.append(mention if mention.first else replace(mention, formulas=[]))
        self.result, self.lead = self.found[-1], []
        return end + len(remark)

    def _remark(self, start: int) -> list[Token]:
        """The words in brackets just after a number: -828 N/m² (吹上げ)."""
        start_of_words = start + (start < len(self.tokens) and self.tokens[start].kind == "gap")
        rest = self.tokens[start_of_words : start_of_words + 8]
        for count, token in enumerate(rest, 1):
            if token.kind == "close" and rest[0].kind == "open":
                following = self._beside(start_of_words + count - 1, 1)
                names = any(each.is_subject and not each.term.words.keys() & set(ROW_SETS) for each in rest[:count])
                # It may be the next value's label instead: 【高さ】 4.0 m 【軒の高さ】 3.5 m.
                is_label = (names or rest[0].text == "【") and following and following.kind in ("number", "symbol")
                return [] if is_label else self.tokens[start : start_of_words + count]
            if token.kind not in ("open", "word", "text", "operator", "comma"):
                break
        return []
