"""Records as the findings workbook."""

from kazecheck.record import Record
from kazecheck.reports.findings_xlsx import findings_workbook
from kazecheck.reports.formats.documents import Document


class Output(Document):
    def document(self, records: list[Record], unreadable: list[str]) -> bytes:
        return findings_workbook(records, self.words, unreadable)
