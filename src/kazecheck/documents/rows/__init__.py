"""A load's coefficients and pressures, paired into rows with their zones, directions and cases."""

from kazecheck.documents.rows.pairing import is_product
from kazecheck.documents.rows.reader import read_rows

__all__ = ["is_product", "read_rows"]
