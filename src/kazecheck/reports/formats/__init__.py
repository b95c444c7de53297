"""The output formats of `check`, one to a file."""

from importlib import import_module

from kazecheck.reports.formats.base import Format, Piece

__all__ = ["Format", "Piece", "format_named"]


def format_named(name: str) -> type[Format]:
    """The format's class, imported only now, since some formats need libraries that are slow to load."""
    kind: type[Format] = import_module(f"{__name__}.{name}").Output
    return kind
