"""What each stated number is a value of, from the words before it, above it and over its chapter."""

from kazecheck.documents.statements.reader import statements_in
from kazecheck.documents.statements.statement import Rank, Statement, operands_of

__all__ = ["Rank", "Statement", "operands_of", "statements_in"]
