"""The headers above each number of a table, and the labels beside it."""

from kazecheck.documents.tables.finding import tables_in
from kazecheck.documents.tables.table import Column, Table

__all__ = ["Column", "Table", "tables_in"]
