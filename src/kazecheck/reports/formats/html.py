"""Records as one HTML report."""

from kazecheck.record import Record
from kazecheck.reports.formats.documents import Document
from kazecheck.reports.html import records_html


class Output(Document):
    def document(self, records: list[Record], unreadable: list[str]) -> bytes:
        return records_html(records, self.words, unreadable).encode(errors="replace")
