"""kazecheck names"""

from enum import StrEnum
from typing import Annotated

import typer

from kazecheck.cli.console import as_json, coloured, emit
from kazecheck.cli.options import Format, Lang, Output, TextOrJson, format_for, say
from kazecheck.cli.reviewing import reviewing

HELP = say(
    "パックや規則の式に使える名前を、意味と単位とともに示します。", "List the names that a pack or a rule may use."
)


class Readers(StrEnum):
    pack = "pack"
    rule = "rule"


def run(
    text: Annotated[
        str,
        typer.Argument(
            metavar="[TEXT]",
            help=say("名前か意味にこの語を含むものだけを示します。", "Only those whose name or meaning holds this."),
        ),
    ] = "",
    reader: Annotated[
        Readers | None,
        typer.Option(
            "--for", help=say("パックまたは規則で使えるものだけを示します。", "Only those for a pack, or for a rule.")
        ),
    ] = None,
    format: Format = None,
    output: Output = None,
    lang: Lang = None,
) -> None:
    from kazecheck.packs.glossary import FOR_PACKS, FOR_RULES, GROUPS, glossary
    from kazecheck.reports.glossary_text import entries, glossary_text

    groups = {None: GROUPS, Readers.pack: FOR_PACKS, Readers.rule: FOR_RULES}[reader]
    with reviewing(lang) as reviewer:
        found = entries((each for each in glossary(reviewer.library) if each.group in groups), reviewer.wording, text)
        if format_for(format, output, TextOrJson) == "json":
            emit(as_json([each._asdict() for each in found]), output)
        else:
            emit(glossary_text(found, reviewer.wording, coloured(output)), output)
