"""kazecheck init"""

import os
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from kazecheck.base.errors import Place, refusal
from kazecheck.base.language import Text
from kazecheck.cli import facts
from kazecheck.cli.console import emit, refuse_existing
from kazecheck.cli.options import Lang, Output, Packs, say
from kazecheck.cli.reviewing import reviewing

if TYPE_CHECKING:
    from kazecheck.record import Source, Sources
    from kazecheck.reports.wording import Wording

HELP = say(
    "記入用のチェックリスト（Excel または YAML）を作ります。", "Write a checklist to fill in, as a workbook or YAML."
)


class Forms(StrEnum):
    xlsx = "xlsx"
    yaml = "yaml"


_CONSOLE = Path("-")
_BY_SUFFIX = {".xlsx": Forms.xlsx, ".yaml": Forms.yaml, ".yml": Forms.yaml}


def run(
    file: Annotated[
        Path | None,
        typer.Argument(metavar="[FILE]", readable=False, help=say("作るファイル。", "The file to write.")),
    ] = None,
    output: Output = None,
    format: Annotated[
        Forms | None,
        typer.Option("--format", "-f", help=say("形式。既定は拡張子によります。", "By default, as the suffix says.")),
    ] = None,
    original: Annotated[
        Path | None,
        typer.Option(
            "--from",
            metavar="SUBMISSION",
            readable=False,
            help=say("この計算書を別の形式に変換します。", "Convert this submission to the other form."),
        ),
    ] = None,
    force: Annotated[bool, typer.Option("--force", help=say("上書きします。", "Overwrite the file."))] = False,
    shape: facts.Shape = None,
    enclosure: facts.Enclosure = None,
    span: facts.Span = None,
    length: facts.Length = None,
    eave_height: facts.EaveHeight = None,
    slope: facts.Slope = None,
    rise: facts.Rise = None,
    top_height: facts.TopHeight = None,
    blockage: facts.Blockage = None,
    location: facts.Location = None,
    terrain: facts.Terrain = None,
    member: Annotated[str | None, facts.option("対象部材（frame、fixing など）。", "Such as frame or fixing.")] = None,
    source: Annotated[
        str | None,
        facts.option(
            "風力係数の出典。既定は推奨されるものです。", "Of the coefficients; by default the recommended one."
        ),
    ] = None,
    lang: Lang = None,
    packs: Packs = None,
) -> None:
    from kazecheck.api.template import existing, template, written

    given = facts.given(
        shape, enclosure, span, length, eave_height, slope, rise, top_height, blockage, location, terrain
    )
    given |= {fact: value for fact, value in (("load.member", member), ("load.source", source)) if value}
    with reviewing(lang, packs) as reviewer:
        if original and given:
            remedy = Text("変換した後で書き換えてください。", "Convert it first, then change it.")
            raise refusal(
                "--from と形状・寸法・出典は同時に指定できません。",
                "--from takes no shape or dimensions, and no source.",
                remedy,
            )
        path, form = _target(file, output, format, original, reviewer.wording)
        if not force:
            refuse_existing(path)
        document, walk = (existing(reviewer, original), None) if original else template(reviewer, given)
        emit(written(reviewer, document, form.value), None if path == _CONSOLE else path)
        if path != _CONSOLE:
            emit(_next_steps(path, document, walk, bool(given), reviewer.wording), None)


def _target(
    file: Path | None, output: Path | None, form: Forms | None, source: Path | None, words: "Wording"
) -> tuple[Path, Forms]:
    if file and output and file != output:
        remedy = Text("どちらか一方にしてください。", "Keep one of the two.")
        raise refusal("FILE と --output の両方が指定されています。", "Both FILE and --output are given.", remedy)
    path = file or output
    if path == _CONSOLE:
        return _CONSOLE, form or Forms.yaml
    in_folder = path is None or os.path.isdir(path)  # noqa: PTH112
    if path is None or in_folder or not path.suffix:
        form = form or (Forms.yaml if source and source.suffix.lower() in (".xlsx", ".xlsm") else Forms.xlsx)
        name = f"{source.stem if source else words.say('風荷重チェックリスト', 'wind-load-checklist')}.{form}"
        folder = path or (source.parent if source else Path())
        return folder / name if path is None or in_folder else path.with_suffix(f".{form}"), form
    by_suffix = _BY_SUFFIX.get(path.suffix.lower())
    if by_suffix is None or form not in (None, by_suffix):
        raise refusal(
            f"拡張子 {path.suffix} は、書き出す形式と合いません。",
            f"The suffix {path.suffix} does not suit what would be written.",
            Text(
                "Excel ブックは .xlsx、YAML は .yaml にしてください。", "Use .xlsx for a workbook, and .yaml for YAML."
            ),
            Place(str(path)),
        )
    return path, by_suffix


def _next_steps(path: Path, document: dict[str, Any], walk: "Sources | None", given: bool, words: "Wording") -> str:
    from kazecheck.reports.terminal import Page, shell_word

    page = Page()
    page.line(words.say(f"{path} を作成しました。", f"Wrote {path}."))
    if walk:
        chosen = document["loads"][0].get("source")
        for each in (each for each in walk.sources if each.id == chosen):
            page.line(_about_source(each, walk, words))
        page.each(walk.remarks, "")
    elif given:
        page.line(
            words.say(
                "--shape と --enclosure の両方を指定すると、出典の部位とケースも入ります。",
                "Give both --shape and --enclosure to have the source's zones and cases laid out.",
            )
        )
    shown = shell_word(path)
    page.line(
        words.say(
            f"記入したら kazecheck check {shown} で審査します。", f"Fill it in, then run: kazecheck check {shown}"
        )
    )
    return page.text()


def _about_source(source: "Source", walk: "Sources", words: "Wording") -> str:
    name = source.name
    if source.id in walk.recommended:
        return words.say(
            f"風力係数の出典は、推奨される「{name}」にしました。", f"The source is {name}, as recommended."
        )
    if any(each.tier < source.tier for each in walk.sources if each.id in walk.recommended):
        return words.say(
            f"風力係数の出典は「{name}」にしました。フローチャートでは上位の出典が推奨されるため、採用理由を記入してください。",
            f"The source is {name}. The flowchart recommends an earlier one, so give a justification.",
        )
    return words.say(f"風力係数の出典は「{name}」にしました。", f"The source is {name}.")
