"""The build sheet of one design: a page to print, a bill of materials as CSV, and the drawings as DXF."""

from trackersim._sheet.pricing import Pricing, price_run
from trackersim._sheet.sheet import SHEET_MANIFEST, SHEET_NAME, Framing, sheet_files

__all__ = ["SHEET_MANIFEST", "SHEET_NAME", "Framing", "Pricing", "price_run", "sheet_files"]
