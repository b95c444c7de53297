"""kazecheck pack new / list / check / test"""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from kazecheck.cli.console import as_json, coloured, emit
from kazecheck.cli.options import Config, Format, Lang, Output, Packs, TextOrJson, format_for, new_app, say
from kazecheck.cli.reviewing import reviewing

if TYPE_CHECKING:
    from kazecheck.packs.library import Library
    from kazecheck.packs.pack import Pack

app = new_app(say("パック（規準のデータ）を作成・一覧・検査します。", "Start, list, check and test packs."))
_Names = Annotated[
    list[str] | None,
    typer.Argument(
        metavar="[PACK]...",
        help=say("パックの id またはフォルダー。既定はすべてです。", "Ids or folders; by default, all."),
    ),
]


@app.command("new", help=say("パックのひな形を作ります。", "Write a working pack to start from."))
def new_pack(
    folder: Annotated[
        Path,
        typer.Argument(
            metavar="DIR",
            readable=False,
            help=say(
                "作るフォルダー（例: packs/our-code）。その名前が id になります。",
                "The folder to make, as in packs/our-code. Its name is the id.",
            ),
        ),
    ],
    method: Annotated[
        bool,
        typer.Option(
            "--method", help=say("独自の速度圧の算定法も含めます。", "Include a velocity pressure of its own.")
        ),
    ] = False,
    lang: Lang = None,
) -> None:
    from kazecheck.api.skeleton import write_skeleton
    from kazecheck.reports.packs_text import skeleton_text

    with reviewing(lang) as reviewer:
        emit(skeleton_text(write_skeleton(folder, method, reviewer.wording), reviewer.wording), None)


@app.command("list", help=say("パックを一覧します。", "List the packs."))
def list_packs(
    format: Format = None, output: Output = None, lang: Lang = None, packs: Packs = None, config: Config = None
) -> None:
    from kazecheck.reports.packs_text import pack_list_text, pack_summary

    with reviewing(lang, packs, config) as reviewer:
        found = [pack_summary(pack, reviewer.wording) for pack in reviewer.library.packs.values()]
        emit(
            as_json(found)
            if format_for(format, output, TextOrJson) == "json"
            else pack_list_text(found, reviewer.wording, coloured(output)),
            output,
        )


@app.command(
    "check", help=say("パックの書式・次元・条件を検査します。", "Check packs' format, dimensions and conditions.")
)
def check_packs(
    names: _Names = None,
    format: Format = None,
    output: Output = None,
    lang: Lang = None,
    packs: Packs = None,
    config: Config = None,
) -> None:
    from kazecheck.analysis.examples import run_examples
    from kazecheck.reports.packs_text import fault_summaries, pack_summary, soundness_text

    with reviewing(lang, [*(packs or ()), *_folders(names)], config) as reviewer:
        chosen, words = _chosen(names, reviewer.library), reviewer.wording
        results = [run_examples(pack, reviewer.library, reviewer.options) for pack in chosen]
        if format_for(format, output, TextOrJson) == "json":
            pairs = zip(chosen, results, strict=True)
            found = [pack_summary(pack, words) | {"faults": fault_summaries(its.faults, words)} for pack, its in pairs]
            emit(as_json(found), output)
        else:
            emit(soundness_text(results, words), output)
    raise typer.Exit(int(any(result.faults for result in results)))


@app.command(
    "test", help=say("パックの例題を実行し、網羅率を示します。", "Run packs' own examples, and report their coverage.")
)
def test_packs(
    names: _Names = None,
    format: Format = None,
    output: Output = None,
    lang: Lang = None,
    packs: Packs = None,
    config: Config = None,
) -> None:
    from kazecheck.analysis.examples import run_examples
    from kazecheck.reports.packs_text import result_summary, results_text

    with reviewing(lang, [*(packs or ()), *_folders(names)], config) as reviewer:
        results = [run_examples(pack, reviewer.library, reviewer.options) for pack in _chosen(names, reviewer.library)]
        if format_for(format, output, TextOrJson) == "json":
            emit(as_json([result_summary(result, reviewer.wording) for result in results]), output)
        else:
            emit(results_text(results, reviewer.wording, coloured(output)), output)
    raise typer.Exit(int(not all(result.passed for result in results)))


def _folders(names: list[str] | None) -> list[Path]:
    paths = [Path(name) for name in names or ()]
    return [path.parent if path.is_file() else path for path in paths if path.exists()]


def _chosen(names: list[str] | None, library: "Library") -> list["Pack"]:
    from kazecheck.packs.folders import pack_folders, read_folder
    from kazecheck.packs.validation import require_known

    ids = [name for name in names or () if not Path(name).exists()]
    for root in _folders(names):
        documents = (read_folder(folder).document for folder in pack_folders(root))
        ids += [document.get("fills") or document["id"] for document in documents]
    require_known(ids, library.packs)
    return [pack for name, pack in library.packs.items() if name in ids or not names]
