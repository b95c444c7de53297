"""A record as marks on the designer's own PDF."""

from pathlib import Path

from kazecheck.base import limits
from kazecheck.base.errors import refusal
from kazecheck.base.files import read_bytes
from kazecheck.base.language import Text
from kazecheck.record import Record
from kazecheck.reports.formats.documents import Document
from kazecheck.reports.formats.marking import marked_pdf, require_pdf


class Output(Document):
    def document(self, records: list[Record], unreadable: list[str]) -> bytes:
        if len(records) + len(unreadable) > 1:
            remedy = Text("PDF を 1 件ずつ指定してください。", "Give one PDF at a time.")
            raise refusal(
                "複数の計算書を 1 つの PDF にはできません。", "Several documents cannot make one PDF.", remedy
            )
        require_pdf(records[0])
        original = read_bytes(Path(records[0].submission.file or ""), limits.DOCUMENT_BYTES)
        return marked_pdf(records[0], original, self.words)
