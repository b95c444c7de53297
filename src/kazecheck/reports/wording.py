"""The words that every report shares."""

from kazecheck.base.errors import Place
from kazecheck.base.language import Language, Text, listing
from kazecheck.packs.library import Library
from kazecheck.record import Detail, Finding, Load, Location, Paper, Record, Waiver
from kazecheck.units import show, show_number, unit

_OWN_WORDS = {
    "verdict": {
        "pass": Text("適合", "PASS"),
        "conditional": Text("条件付き適合", "CONDITIONAL"),
        "undetermined": Text("判定不能", "UNDETERMINED"),
        "fail": Text("不適合", "FAIL"),
    },
    "outcome": {
        "pass": Text("適合", "pass"),
        "fail": Text("不適合", "fail"),
        "undetermined": Text("判定不能", "undetermined"),
        "not-applicable": Text("対象外", "not applicable"),
        "waived": Text("個別確認", "waived"),
    },
    "confidence": {
        "cross-checked": Text("複数の写しで照合", "cross-checked"),
        "single-source": Text("単一の資料", "single-source"),
        "unconfirmed": Text("未確認", "unconfirmed"),
    },
    "waiver": {
        "used": Text("適用", "applied"),
        "unused": Text("該当なし", "unused"),
        "expired": Text("失効", "expired"),
        "refused": Text("要是正には無効", "refused"),
        "ignored": Text("設定により無視", "ignored"),
    },
    "route": {"own": Text("各規準の速度圧", "own method"), "statutory": Text("告示の速度圧", "Notice's q")},
    "effect": {
        "uplift": Text("吹上げ力", "uplift"),
        "downward": Text("吹下げ力", "downward force"),
        "tension": Text("柱の引張力", "column tension"),
        "compression": Text("柱の圧縮力", "column compression"),
    },
    "tier": {
        "passed-over": Text("該当なし", "passed over"),
        "unsettled": Text("未確定", "unsettled"),
        "chosen": Text("該当あり", "chosen"),
        "not-reached": Text("検討不要", "not reached"),
    },
}
_SEVERITIES = ("error", "warning", "note")
_OUTCOMES = ("fail", "undetermined", "waived")


class Wording:
    def __init__(self, language: Language, library: Library) -> None:
        self.language, self.library = language, library

    def say(self, ja: str, en: str) -> str:
        return ja if self.language == "ja" else en

    def word(self, vocabulary: str, name: str) -> str:
        """A name's label. `vocabulary` is a set in rules/words.yaml, or one of the record's own above."""
        if vocabulary in _OWN_WORDS:
            return _OWN_WORDS[vocabulary].get(name, Text(name, name)).say(self.language)
        return self.library.word(vocabulary, name, self.language)

    def case(self, label: str | None) -> str:
        return self.library.case_name(label, self.language)

    def listing(self, words: list[str]) -> str:
        return listing(words, self.language)

    def number(self, value: float | None, unit_name: str = "1") -> str:
        return "?" if value is None else show(value, unit(unit_name), self.language)

    def ratio(self, value: float | None) -> str:
        return "?" if value is None else f"{value:.2f}" if abs(value) < 100 else show_number(value)

    def ratio_of(self, load: Load) -> str:
        """A load's ratio, or its range where an input is open."""
        return self.say("～", " to ").join(dict.fromkeys(map(self.ratio, load.ratio_range or [load.ratio])))

    def recommended_ratio(self, load: Load) -> str:
        ratio = self.ratio(load.recommended_ratio)
        return self.say(f"推奨する出典に対しては {ratio}", f"{ratio} against the recommended source")

    def ratio_line(self, load: Load) -> str | None:
        """A load's ratios as one phrase; None if it has none."""
        if load.ratio is None and load.ratio_range is None:
            return None
        line = self.say("設計値／必要値 = ", "declared / required pressure = ") + self.ratio_of(load)
        other = self.recommended_ratio(load)
        return line if load.recommended_ratio is None else self.say(f"{line}（{other}）", f"{line} ({other})")

    def weight(self, finding: Finding) -> str:
        """What a finding is called: its severity if it failed, else its outcome."""
        failed = finding.outcome == "fail"
        return self.word("severity", finding.severity) if failed else self.word("outcome", finding.outcome)

    def detail_weight(self, finding: Finding, detail: Detail) -> str:
        """The same for one of its further points, which is waived with it."""
        outcome = "waived" if finding.outcome == "waived" else detail.outcome
        return self.word("severity", detail.severity) if outcome == "fail" else self.word("outcome", outcome)

    def waiver(self, waiver: Waiver) -> str:
        until = self.say(f"、{waiver.expires} まで", f", until {waiver.expires}") if waiver.expires else ""
        return self.say(f"{waiver.reason}（{waiver.by}{until}）", f"{waiver.reason} ({waiver.by}{until})")

    def where(self, location: Location | None) -> str:
        """A place within the submission, for a page that has already named the file."""
        if location is None:
            return ""
        if location.page:
            return self.say(f"{location.page} ページ", f"page {location.page}")
        if location.cell:
            return "!".join(filter(None, (location.sheet, location.cell)))
        return self.say(f"{location.line} 行目", f"line {location.line}") if location.line else location.field or ""

    def scope(self, record: Record) -> list[tuple[str, list[str]]]:
        """What the verdict stands on, under its three headings. A record of version 0.1.0 does not say."""
        if record.scope is None:
            return []
        return [
            (self.say("審査した範囲", "Reviewed"), record.scope.reviewed),
            (self.say("審査していない範囲", "Not reviewed"), record.scope.not_reviewed),
            (self.say("確認せずに前提とした事項", "Taken on trust"), record.scope.on_trust),
        ]

    def scope_lines(self, record: Record) -> list[str]:
        return [f"{heading}: {text}" for heading, texts in self.scope(record) for text in texts]

    def disclaimer(self) -> str:
        return self.say(
            "本書は技術者の判断を支援する資料であり、建築確認その他の承認に代わるものではありません。",
            "This document supports an engineer's judgement. It is not an approval.",
        )

    def paper(self, paper: Paper) -> str:
        return f"[{paper.number}] " + ", ".join(filter(None, (paper.authors, paper.title, paper.venue, paper.year)))

    def cited(self, text: str, cite: str) -> str:
        return self.say(f"{text}（{cite}）", f"{text}  ({cite})".lstrip())


def place(location: Location | None) -> str:
    """`file:line` or `file:sheet!cell`; for a submission that came from no file, the field."""
    if location is None:
        return ""
    return (
        str(Place(location.file, location.line, location.sheet, location.cell, location.page)) or location.field or ""
    )


def by_weight(findings: list[Finding]) -> list[Finding]:
    """The findings that need attention, heaviest first. Waived ones come last."""
    return sorted(
        (finding for finding in findings if finding.outcome in _OUTCOMES),
        key=lambda each: (each.outcome == "waived", _SEVERITIES.index(each.severity), _OUTCOMES.index(each.outcome)),
    )
