"""What `verify` and `diff` found, as text."""

import json
from typing import NamedTuple

from kazecheck.analysis.differences import Difference
from kazecheck.analysis.replay import Reopened, Verification
from kazecheck.analysis.resubmission import Diff
from kazecheck.base.language import Text
from kazecheck.record import Record
from kazecheck.reports.terminal import Page
from kazecheck.reports.wording import Wording

_MOST_NUMBERS = 8
_HOUSE_RULE = "rules/"
_STATUSES = {
    "holds": Text("一致", "HOLDS"),
    "altered": Text("改変あり", "ALTERED"),
    "pack-changed": Text("パックの相違", "PACK CHANGED"),
    "version-changed": Text("版の相違", "VERSION CHANGED"),
}
_PARTS = {
    "name": Text("建築物名称", "the project's name"),
    "summary": Text("指摘の件数", "the count of findings"),
    "scope": Text("審査の範囲", "the scope"),
    "findings": Text("指摘の説明（対応・根拠など）", "the findings' remedies and workings"),
    "loads": Text("荷重ごとの比と計算過程", "the loads' ratios and workings"),
    "waivers": Text("個別確認", "the waivers"),
    "assumptions": Text("仮定", "the assumptions"),
    "weakened": Text("審査を緩めた設定の一覧", "the list of lenient settings"),
    "inputs": Text("入力値の一覧", "the list of inputs"),
    "geometry": Text("形状・寸法", "the geometry"),
    "steps": Text("形状の計算過程", "the structure's workings"),
}


class Standing(NamedTuple):
    """A verification in an official's words."""

    status: str
    kind: str
    """The verdict whose colour it takes."""
    answers: list[tuple[str, list[str]]]
    """Each of the two questions, with the sentences that answer it."""


def standing(result: Verification, words: Wording) -> Standing:
    say = words.say
    answers = [(say("記録は作成時のままですか。", "Is the record as it was made?"), _as_made(result, words))]
    if result.status != "altered":
        answers.append((say("現在の審査でも同じ結果ですか。", "Does today's review agree?"), _today(result, words)))
    kind = "pass" if result.holds else "fail" if result.status == "altered" else "conditional"
    return Standing(say(*_STATUSES[result.status]), kind, answers)


def standing_lines(record: Record, words: Wording) -> list[str]:
    """What a report must first say of a stored record. Nothing, for a review that was made just now."""
    if not isinstance(record, Reopened):
        return []
    status, _, answers = standing(record.verification, words)
    if (changes := record.verification.changes) and changes.new_verdict != changes.old_verdict:
        today = words.word("verdict", changes.new_verdict)
        status += words.say(f"（現在の判定は「{today}」）", f" (today: {today})")
    return [
        words.say(f"保存された記録から作成しました。記録の照合: {status}", f"Made from a stored record: {status}"),
        *(f"{question} {words.say('', ' ').join(sentences)}" for question, sentences in answers),
    ]


def _as_made(result: Verification, words: Wording) -> list[str]:
    say = words.say
    if result.status == "altered":
        return [
            say("いいえ。作成後に書き換えられています。", "No. It has been altered since it was made."),
            say(
                "この記録の判定は信頼できません。元の計算書を審査し直してください。",
                "Its verdict cannot be trusted. Review the submission itself again.",
            ),
        ]
    if result.has_digest:
        lines = [say("はい。記録全体がハッシュ値と一致します。", "Yes. All of it matches its digest.")]
    else:
        lines = [
            say("確認できる範囲では、はい。", "Yes, as far as can be told."),
            say(
                f"版 {result.version} の記録には全体のハッシュ値がなく、封印の対象は計算書・設定・判定・指摘だけです。",
                f"A record of version {result.version} has no digest: only its submission, settings, verdict and findings are sealed.",
            ),
        ]
    if parts := words.listing([say(*_PARTS.get(key, Text(key, key))) for key in result.unconfirmed]):
        lines.append(say(f"再計算では確認できなかった部分: {parts}。", f"Today's review could not confirm {parts}."))
    return lines


def _ratio_lines(result: Verification, words: Wording) -> list[str]:
    """A report prints the stored ratio beside the verdict, so today's must be seen with it."""
    lines = []
    for each in result.unconfirmed_values:
        if each.path.endswith(".ratio") and each.stored is not None:
            then = f"{each.stored:.3f}"
            now = words.say("なし", "none") if each.recomputed is None else f"{each.recomputed:.3f}"
            if then == now:
                continue
            lines.append(
                words.say(
                    f"記録の比 {then} は確認できません（必要な荷重に対する現在の比: {now}）。",
                    f"Its ratio of {then} is not confirmed (today's, against the required loads: {now}).",
                )
            )
    return lines


def _today(result: Verification, words: Wording) -> list[str]:
    say, changes = words.say, result.changes
    if changes is None:
        lines = [say("確認できません。現在は審査し直せません。", "Not known. It cannot be reviewed again today.")]
        lines += (result.unreadable or "").splitlines()
    else:
        old, new = (words.word("verdict", verdict) for verdict in (changes.old_verdict, changes.new_verdict))
        if result.agrees:
            lines = [
                say(f"はい。判定（{old}）と数値は同じです。", f"Yes. Its verdict ({old}) and numbers still stand.")
            ]
        elif old == new:
            lines = [
                say(
                    f"いいえ。判定（{old}）は同じですが、数値が異なります。",
                    f"No. The verdict is still {old}, but numbers differ.",
                )
            ]
        else:
            lines = [
                say(
                    f"いいえ。記録の判定は「{old}」、現在の判定は「{new}」です。",
                    f"No. It was {old}, and today it is {new}.",
                )
            ]
    lines += _ratio_lines(result, words)
    if not result.same_engine:
        lines.append(
            say(
                f"記録は別の版の kazecheck（{result.version}）で作成されました。",
                f"It was made by another revision of kazecheck ({result.version}).",
            )
        )
    return lines + _pack_lines(result, words)


def _pack_lines(result: Verification, words: Wording) -> list[str]:
    say, lines = words.say, []
    for state, label in (
        ("changed", say("変更されたパック・規則", "Packs and rules changed since")),
        ("added", say("追加されたパック・規則", "Packs and rules added since")),
    ):
        if names := words.listing([name for name, each in result.packs.items() if each == state]):
            lines.append(say(f"{label}: {names}。", f"{label}: {names}."))
    for name in (name for name, state in result.packs.items() if state == "missing"):
        if (rule := name.removeprefix(_HOUSE_RULE)) != name:
            setting = say('rules = ["フォルダー"]', 'rules = ["FOLDER"]')
            lines.append(
                say(
                    f"独自規則 {rule} が見つからず、その照合は行っていません。kazecheck.toml に {setting} と書き、そのファイルを --config で指定してください。",
                    f"The house rule {rule} is missing, and was not run. Write {setting} in a kazecheck.toml, and give that file to --config.",
                )
            )
        else:
            lines.append(
                say(
                    f"パック {name} が見つかりません。そのフォルダーを --packs で指定してください。",
                    f"The pack {name} is missing. Give its folder to --packs.",
                )
            )
    return lines


def telling_differences(result: Verification) -> list[Difference]:
    """Those worth a reader's time: edits, changed numbers and unconfirmed premises, but no rewording."""
    if result.status == "altered":
        # Among the many values that another version words otherwise, an edit cannot be picked out.
        exact = result.seal_intact or (result.same_engine and not result.packs)
        return [each for each in result.differences if exact or each.path in ("name", "verdict")]
    return [
        *result.numbers[:_MOST_NUMBERS],
        *(each for each in result.unconfirmed_values if not each.path.endswith(".ratio")),
    ]


def difference_values(difference: Difference) -> list[str]:
    """The stored value and today's, with numbers cut to as few digits as still tell them apart."""
    values = difference.stored, difference.recomputed
    if all(type(each) is float for each in values) and len(set(short := [f"{each:.6g}" for each in values])) == 2:
        return short
    return [json.dumps(each, ensure_ascii=False) for each in values]


def change_headings(words: Wording) -> dict[str, str]:
    """The headings over the findings of a verification, where nobody has corrected anything."""
    return {
        "new": words.say("現在の審査で加わる指摘", "Found today, and not in the record"),
        "fixed": words.say("現在の審査では出ない指摘", "In the record, and not found today"),
        "remaining": words.say("区分または必要値が変わる指摘", "Found today with another weight or required value"),
        "waived": words.say("現在は個別確認による指摘", "Waived today"),
        "unchecked": words.say("今回は確認されなかった指摘", "Not checked again"),
    }


def verification_text(results: list[Verification], words: Wording, colour: bool = False) -> str:
    page = Page(colour)
    for number, result in enumerate(results, 1):
        status, kind, answers = standing(result, words)
        page.gap()
        page.line(f"{result.name or number}: ", (status, kind))
        for question, (answer, *more) in answers:
            page.line("  ", (question, "bold"), " ", answer)
            page.each(more, "    ")
        for each in telling_differences(result):
            stored, again = difference_values(each)
            page.line(
                f"  {each.path}: ", words.say(f"記録 {stored}、再計算 {again}", f"stored {stored}, recomputed {again}")
            )
        if len(result.numbers) > _MOST_NUMBERS:
            page.line(
                "  ", words.say("ほかの数値は --format json で表示します。", "See --format json for more numbers.")
            )
        if result.changes:
            _findings(page, result.changes, change_headings(words), words)
    return page.text()


def diff_headings(words: Wording) -> dict[str, str]:
    return {
        "fixed": words.say("是正された指摘", "Fixed"),
        "remaining": words.say("残っている指摘", "Remaining"),
        "new": words.say("新たな指摘", "New"),
        "waived": words.say("個別確認で済ませた指摘", "Waived, not corrected"),
        "unchecked": words.say("今回は確認されなかった指摘", "Not checked again"),
    }


def diff_text(diff: Diff, words: Wording, colour: bool = False) -> str:
    page = Page(colour)
    old, new = ((words.word("verdict", verdict), verdict) for verdict in (diff.old_verdict, diff.new_verdict))
    page.line(old, " → ", new)
    page.gap()
    page.line((words.say("変更された入力", "Changed inputs") + f" ({len(diff.inputs)})", "bold"))
    blank = words.say("（記載なし）", "(not given)")
    for each in diff.inputs:
        name = words.say(each.label, each.field)
        page.line(
            "  ", f"{each.load}: " if each.load else "", f"{name}: {each.old_text or blank} → {each.new_text or blank}"
        )
    _findings(page, diff, diff_headings(words), words)
    return page.text()


def _findings(page: Page, diff: Diff, headings: dict[str, str], words: Wording) -> None:
    for name, heading in headings.items():
        if findings := getattr(diff, name):
            page.gap()
            page.line((f"{heading} ({len(findings)})", "bold"))
        for finding in findings:
            page.line(f"  {words.weight(finding)}[{finding.rule}] ", finding.load or "")
            page.line("    ", finding.message)
