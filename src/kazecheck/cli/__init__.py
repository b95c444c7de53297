"""The command line. Each command imports the engine only when it runs, so that `--help` starts at once."""

import os
import signal
import sys
from typing import Annotated

import typer

from kazecheck.base.collector import calm_collector, hold_collector
from kazecheck.base.language import system_language
from kazecheck.base.version import VERSION
from kazecheck.cli import (
    check,
    compare,
    design,
    diff,
    explain,
    init,
    names,
    pack,
    read,
    report,
    schema,
    serve,
    sources,
    speed,
    verify,
)
from kazecheck.cli.console import prepare_console, reporting
from kazecheck.cli.options import new_app, say
from kazecheck.cli.starting import import_pint_without_arrays
from kazecheck.cli.wildcards import expanded

app = new_app(
    say(
        "膜屋根・独立上屋の風荷重計算を審査します。",
        "Reviews wind-load calculations for membrane roofs and canopies in Japan.",
    )
)
for _module in (
    init,
    design,
    read,
    check,
    sources,
    compare,
    speed,
    explain,
    verify,
    report,
    diff,
    schema,
    names,
    serve,
):
    app.command(_module.__name__.rpartition(".")[2], help=_module.HELP)(_module.run)
app.add_typer(pack.app, name="pack")


def _show_version(wanted: bool) -> None:
    if wanted:
        typer.echo(f"kazecheck {VERSION}")
        raise typer.Exit


@app.callback()
def _root(
    version: Annotated[
        bool,
        typer.Option(
            "--version", callback=_show_version, is_eager=True, help=say("版を表示します。", "Show the version.")
        ),
    ] = False,
) -> None:
    pass


def main() -> None:
    prepare_console()
    hold_collector()
    if not {"--help", "--version"}.intersection(sys.argv):
        import_pint_without_arrays()
    # Unwinding ends the workers, and removes a half-written output.
    signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    try:
        with reporting(system_language()):
            app(expanded(sys.argv[1:]) if os.name == "nt" else sys.argv[1:], prog_name="kazecheck")
    finally:
        calm_collector()  # or it sweeps everything on the way out
