"""Records as one JSON list."""

from collections.abc import Iterable, Iterator

from kazecheck.reports.formats import jsonl


class Output(jsonl.Output):
    indent = 1
    end = b""

    def join(self, pieces: Iterable[bytes]) -> Iterator[bytes]:
        yield b"["
        for index, piece in enumerate(pieces):
            yield (b",\n" if index else b"\n") + piece
        yield b"\n]\n"
