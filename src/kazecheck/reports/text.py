"""A record as text."""

from kazecheck.record import Finding, Load, Record, Step
from kazecheck.reports.terminal import Page
from kazecheck.reports.wording import Wording, by_weight, place

_MOST_DETAILS = 6


def record_text(record: Record, words: Wording, colour: bool = False, verbose: bool = False) -> str:
    """The findings and the verdict; with `verbose`, the passes, the assumptions and the calculation as well."""
    page = Page(colour)
    for finding in by_weight(record.findings):
        _finding(page, finding, words, verbose)
        page.gap()
    if verbose:
        _workings(page, record, words)
    for waiver in record.waivers:
        if waiver.state != "used":
            state = words.word("waiver", waiver.state)
            page.line(words.say("個別確認", "waiver"), f"[{waiver.rule}] {state}: ", words.waiver(waiver))
    page.each(record.weakened, words.say("設定: ", "setting: "))
    for load in record.loads:
        page.line((_load_line(load, words), "dim"))
    for line in words.scope_lines(record):
        page.line((line, "dim"))
    title = ": ".join(filter(None, (record.submission.file, record.name)))
    page.line(
        title, "  " if title else "", (words.word("verdict", record.verdict), record.verdict), "  ", record.summary
    )
    return page.text()


def _finding(page: Page, finding: Finding, words: Wording, verbose: bool) -> None:
    where = place(finding.location)
    style = finding.severity if finding.outcome == "fail" else finding.outcome
    label = words.weight(finding)
    if finding.outcome == "undetermined" and finding.severity != "error":
        label = f"{label} {words.word('severity', finding.severity)}"
    page.line(f"{where}: " if where else "", (f"{label}[{finding.rule}]", style), " ", (finding.load or "", "bold"))
    page.line("  ", finding.message)
    details = [detail for detail in finding.details if verbose or detail.outcome != "pass"]
    shown = details if verbose else details[:_MOST_DETAILS]
    page.each(detail.message for detail in shown)
    if more := len(details) - len(shown):
        page.line("  ", words.say(f"ほか {more} 件（--verbose で表示）", f"and {more} more (see --verbose)"))
    page.each(map(_step_line, finding.steps if verbose else []), "    ")
    if finding.cause_text:
        page.line("  ", words.say("推定原因: ", "Likely cause: "), finding.cause_text)
    if finding.waiver:
        page.line("  ", words.say("個別確認: ", "Waived: "), words.waiver(finding.waiver))
    else:
        page.line("  ", words.cited(finding.remedy or "", finding.cite))


def _load_line(load: Load, words: Wording) -> str:
    parts = [f"q = {words.number(load.values.get('q'), 'N/m2')}"] if "q" in load.values else []
    if ratio := words.ratio_line(load):
        parts.append(ratio)
    return f"{load.name}: {words.listing(parts)}" if parts else load.name


def _workings(page: Page, record: Record, words: Wording) -> None:
    for finding in record.findings:
        if finding.outcome == "pass":
            page.line((f"{words.weight(finding)}[{finding.rule}]", "pass"), " ", finding.message)
            page.each(detail.message for detail in finding.details)
            page.each(map(_step_line, finding.steps), "    ")
    page.gap()
    page.each(record.assumptions, words.say("仮定: ", "assumed: "))
    page.gap()
    page.each(map(_step_line, record.steps), "")
    for load in record.loads:
        page.gap()
        page.line((load.name, "bold"))
        page.each(map(_step_line, load.steps))
        if load.statutory_steps:
            page.line("  ", words.say("必要値に用いる告示の速度圧:", "The Notice's pressure, for the required values:"))
            page.each(map(_step_line, load.statutory_steps), "    ")
        rows = [
            [
                words.word("direction", each.direction or "any"),
                words.word("zone", each.zone),
                words.case(each.case),
                *(words.number(value) for value in (each.value, each.required, each.pressure, each.required_pressure)),
            ]
            for each in load.declared
        ]
        header = words.say(
            "風向,部位,ケース,設計値,必要値,設計 N/m²,必要 N/m²",
            "direction,zone,case,declared,required,declared N/m²,required N/m²",
        )
        if rows:
            page.table(header.split(","), rows, "  ", labels=3)
    page.gap()


def _step_line(step: Step) -> str:
    """Symbols, numbers and result, leaving out any that only repeats the one before."""
    return " = ".join(dict.fromkeys(filter(None, (step.printed, step.formula, step.substituted, step.result))))
