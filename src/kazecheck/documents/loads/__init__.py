"""The loads that a document calculates: one for each kind of member."""

from kazecheck.documents.loads.reader import Load, read_loads

__all__ = ["Load", "read_loads"]
