"""What a rule, a slip or a pack is, from its own data: for `explain`, and for the reference pages in docs/."""

import json
from typing import Any, NamedTuple

from kazecheck.base.errors import refusal
from kazecheck.base.language import Text
from kazecheck.base.spelling import excerpt, suggest
from kazecheck.packs.namespace import Formula
from kazecheck.packs.pack import Pack
from kazecheck.packs.rules import Rule, Slip
from kazecheck.reports.terminal import Page
from kazecheck.reports.wording import Wording


class Explanation(NamedTuple):
    id: str
    kind: str
    title: str
    about: str
    sections: dict[str, list[str]]


def explain(typed: str, words: Wording) -> Explanation:
    library = words.library
    name = library.words["rule"].find(typed) or library.words["source"].find(typed) or typed.strip().lower()
    if name in library.rules:
        return rule_explanation(library.rules[name], words)
    if name in library.slips:
        return _slip_explanation(library.slips[name], words)
    if name in library.packs:
        return _pack_explanation(library.packs[name], words)
    name = excerpt(typed)
    raise refusal(
        f"「{name}」という規則・誤りの型・パックはありません。",
        f"No rule, slip or pack is called '{name}'.",
        suggest(name, [*library.rules, *library.slips, *library.packs]),
    )


def rule_explanation(rule: Rule, words: Wording) -> Explanation:
    spec, language = rule.spec, words.language
    slips = [name for name, slip in words.library.slips.items() if rule.id in slip.spec.explains]
    slips += [check.cause for check in spec.checks if check.cause]
    sections = {
        words.say("重大度（最大）", "Severity, at most"): [words.word("severity", rule.severity)],
        words.say("根拠", "Source"): [spec.cite.say(language)],
        words.say("次の規則が要是正なら対象外", "Not raised after an error of"): spec.covered_by,
        words.say("推定できる原因", "Causes that it can name"): list(dict.fromkeys(slips)),
    }
    if examples := spec.examples:
        case = f"cases/{examples.case}.yaml"
        sections[words.say(f"悪い例（{case} を変更）", f"Bad ({case}, with)")] = _changes(examples.bad, words)
        sections[words.say("良い例", "Good")] = _changes(examples.good, words)
    return Explanation(rule.id, "rule", spec.title.say(language), spec.reason.say(language), _filled(sections))


def _changes(changes: dict[str, Any], words: Wording) -> list[str]:
    def written(value: Any) -> str:
        text = json.dumps(value, ensure_ascii=False).replace('"', "")
        return words.say("（記載なし）", "(left out)") if value is None else text

    return [f"{field}: {written(value)}" for field, value in changes.items()]


def _slip_explanation(slip: Slip, words: Wording) -> Explanation:
    spec, language = slip.spec, words.language
    sections = {
        words.say("関係する規則", "Explains"): spec.explains,
        words.say("参照", "See"): [spec.cite.say(language)] if spec.cite else [],
    }
    return Explanation(slip.id, "slip", spec.title.say(language), spec.says.say(language), _filled(sections))


def _pack_explanation(pack: Pack, words: Wording) -> Explanation:
    spec, language = pack.spec, words.language

    def sourced(text: str, cite: Text | None, confidence: str | None) -> str:
        marks = [cite.say(language) if cite else "", words.word("confidence", confidence) if confidence else ""]
        return f"{text}  [{'; '.join(filter(None, marks))}]"

    provisions = []
    for each in pack.provisions:
        limits = [condition.expression.symbols(language) for condition in each.conditions]
        limits += [words.word("status", "no-data")] if each.spec.coefficients is None else []
        text = ": ".join(filter(None, (each.spec.label.say(language), words.listing(limits))))
        provisions.append(sourced(text, each.spec.cite, each.confidence))
    formulas = [each for each in pack.names.formulas.values() if each.label]
    sections = {
        words.say("検討順位", "Tier"): [str(spec.tier)] if spec.tier else [],
        words.say("平均化時間", "Averaging time"): spec.method.averaging_time[:1] if spec.method else [],
        words.say("再現期間", "Return period"): [spec.method.return_period]
        if spec.method and spec.method.return_period
        else [],
        words.say("規定", "Provisions"): provisions,
        words.say("入力できる係数", "Inputs (wind.factors)"): [
            _input(each, words) for each in formulas if each.is_input
        ],
        words.say("式", "Formulas"): [
            sourced(f"{each.name} = {each.expression.symbols(language)}", each.cite, each.confidence)
            for each in formulas
            if each.expression and not each.is_input
        ],
        words.say("表", "Tables"): [
            sourced(table.label.say(language), table.spec.cite, table.confidence) for table in pack.tables.values()
        ],
        words.say("実験の諸元", "Test"): [f"{name}: {value}" for name, value in spec.test.items()],
        words.say("訂正した誤植", "Misprints corrected"): [
            f"{cite}: {printed} → {right}" for cite, printed, right in misprints(pack, words)
        ],
    }
    about = spec.about.say(language) if spec.about else ""
    return Explanation(pack.id, "pack", spec.title.say(language), about, _filled(sections))


def _input(formula: Formula, words: Wording) -> str:
    """Its symbol and label, with its choices or its least value."""
    least = [f"≥ {formula.least.symbols(words.language)}"] if formula.least else []
    limits = words.listing([*(formula.type.choices or ()), *least])
    label = formula.label.say(words.language) if formula.label else ""
    return f"{formula.name}: {label} ({limits})" if limits else f"{formula.name}: {label}"


def misprints(pack: Pack, words: Wording) -> list[tuple[str, str, str]]:
    """Where each is printed, what is printed, and what is right."""
    language, found = words.language, []
    for table in pack.tables.values():
        for each in table.spec.misprints:
            indices = table.indices(each.at)
            cell = table.cells[indices]
            right = ", ".join(map(words.number, cell if isinstance(cell, tuple) else [cell]))
            where = f"{each.cite.say(language)} ({table.heading(indices, language)})"
            found.append(
                (where, words.number(each.printed), f"{right} {each.note.say(language)}" if each.note else right)
            )
    for other in pack.spec.misprints:
        found.append((other.cite.say(language), other.printed.say(language), other.right.say(language)))
    return found


def _filled(sections: dict[str, list[str]]) -> dict[str, list[str]]:
    return {heading: lines for heading, lines in sections.items() if lines}


def explanation_text(explanation: Explanation, colour: bool = False) -> str:
    page = Page(colour)
    page.line((f"{explanation.id}: {explanation.title}", "bold"))
    page.line(explanation.about)
    for heading, lines in explanation.sections.items():
        page.gap()
        page.line((heading, "bold"))
        page.each(lines)
    return page.text()
