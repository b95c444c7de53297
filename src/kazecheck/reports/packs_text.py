"""The list of packs, and the results of their own examples."""

from pathlib import Path
from typing import Any

from kazecheck.analysis.examples import PackResult
from kazecheck.base.errors import Problem
from kazecheck.packs.pack import Pack
from kazecheck.reports.terminal import Page, shell_word
from kazecheck.reports.wording import Wording


def pack_summary(pack: Pack, words: Wording) -> dict[str, Any]:
    return {
        "id": pack.id,
        "name": pack.spec.name.say(words.language),
        "tier": pack.spec.tier,
        "method": pack.method is not None,
        "tables": len(pack.tables),
        "no_data": [each.id for each in pack.provisions if each.spec.coefficients is None],
        "confidence": pack.spec.confidence,
        "sha256": pack.sha256,
    }


def pack_list_text(summaries: list[dict[str, Any]], words: Wording, colour: bool = False) -> str:
    page = Page(colour)
    header = words.say("id,名称,確度,順位,表,数値未収録", "id,name,confidence,tier,tables,no-data").split(",")
    rows = [
        [
            each["id"],
            each["name"],
            words.word("confidence", each["confidence"]),
            *(str(number or "-") for number in (each["tier"], each["tables"], len(each["no_data"]))),
        ]
        for each in summaries
    ]
    page.table(header, rows, labels=3)
    return page.text()


def _problem_lines(problems: list[Problem], words: Wording) -> list[str]:
    return [line for problem in problems for line in problem.say(words.language).splitlines()]


def soundness_text(results: list[PackResult], words: Wording) -> str:
    page = Page()
    for result in results:
        verdict = words.say("誤りがあります", "faulty") if result.faults else words.say("問題ありません", "well formed")
        page.line(f"{result.pack}: {verdict}")
        page.each(_problem_lines(result.faults, words))
    return page.text()


def fault_summaries(problems: list[Problem], words: Wording) -> list[dict[str, str | None]]:
    language = words.language
    return [
        {
            "place": str(each.place),
            "message": each.message.say(language),
            "remedy": each.remedy and each.remedy.say(language),
        }
        for each in problems
    ]


def result_summary(result: PackResult, words: Wording) -> dict[str, Any]:
    return {
        "id": result.pack,
        "passed": result.passed,
        "covered": result.covered,
        "examples": [
            {"name": each.name, "place": str(each.place), "failures": each.failures} for each in result.examples
        ],
        "faults": fault_summaries([*result.faults, *result.untested], words),
        "tables": result.tables,
        "conditions": {text: sorted(seen) for text, seen in result.conditions.items()},
    }


def results_text(results: list[PackResult], words: Wording, colour: bool = False) -> str:
    page = Page(colour)
    for result in results:
        examples = f"{sum(not each.failures for each in result.examples)}/{len(result.examples)}"
        tables = f"{sum(result.tables.values())}/{len(result.tables)}"
        conditions = f"{sum(len(seen) == 2 for seen in result.conditions.values())}/{len(result.conditions)}"
        outcome = "pass" if result.passed else "fail"
        counts = words.say(
            f"例題 {examples}、読まれた表 {tables}、真偽とも確認した条件 {conditions}",
            f"examples {examples}, tables read {tables}, conditions seen true and false {conditions}",
        )
        page.line(f"{result.pack}: ", (words.word("outcome", outcome), outcome), "  ", counts)
        page.each(_problem_lines([*result.faults, *result.untested], words))
        for example in result.examples:
            page.each(example.failures, f"  {example.place}: {example.name}: ")
        page.each(
            (name for name, read in result.tables.items() if not read),
            words.say("  読まれていない表: ", "  never read: "),
        )
        for truth, lead in (
            (True, words.say("真にならない条件", "never true")),
            (False, words.say("偽にならない条件", "never false")),
        ):
            page.each((text for text, seen in result.conditions.items() if truth not in seen), f"  {lead}: ")
    return page.text()


def skeleton_text(files: list[Path], words: Wording) -> str:
    """What was written, and what to do next."""
    page, folder = Page(), shell_word(files[0].parent)
    page.each((words.say(f"{path} を作成しました。", f"Wrote {path}.") for path in files), "")
    page.line(
        words.say(
            f"数値はすべて架空のものです。書き換えたら kazecheck pack test {folder} で検査してください。",
            f"Its numbers are made up. Replace them, then run: kazecheck pack test {folder}",
        )
    )
    page.line(
        words.say("式に使える名前は kazecheck names で調べられます。", "kazecheck names lists what a formula may read.")
    )
    return page.text()
