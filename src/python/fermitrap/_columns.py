"""Turns the caller's data into columns to send, and the cells that come back into numbers."""
import math
import numbers
import re
import sys
from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import Any

from ._words import Refusal, is_sequence

_NUMBER = re.compile(r"-?(?:[\d.]+(?:e[+-]?\d+)?|Infinity)|NaN")
_WORDS = {"file", "quantity", "estimator", "status", "hint", "method"}
# A result may happen to print as a whole number, so only these become int.
_COUNTS = {
    "N", "dim", "spin_states", "beads", "cutoff", "level", "length", "degeneracy", "power", "coefficient", "k", "L",
    "N_F", "M_N", "double_digits", "float_digits", "bits_needed", "line", "digits", "samples", "skipped",
}


def to_send(data: Any) -> dict[str, list[Any]]:
    """Of a mapping, a DataFrame, a structured array or a list of dicts. A single value holds for every row."""
    named = _named(data)
    if len({str(name) for name, _ in named}) < len(named):
        raise Refusal("two columns have the same name; rename one")
    columns = {name: _cells(name, values) for name, values in named if is_sequence(values)}
    rows = max(map(len, columns.values()), default=1)
    return {str(name): columns[name] if name in columns else [_cell(name, one)] * rows for name, one in named}


def _named(data: Any) -> list[tuple[Any, Any]]:
    if isinstance(data, Mapping):
        return list(data.items())
    if hasattr(data, "columns"):
        if any(name is not None for name in getattr(getattr(data, "index", None), "names", ())):
            data = data.reset_index()
        return list(data.items()) if hasattr(data, "items") else [(name, data[name]) for name in data.columns]
    if getattr(getattr(data, "dtype", None), "names", None):
        return [(name, data[name]) for name in data.dtype.names]
    if isinstance(data, Sequence) and all(isinstance(row, Mapping) for row in data):
        names = dict.fromkeys(name for row in data for name in row)
        return [(name, [row.get(name) for row in data]) for name in names]
    raise Refusal(f'the data must be a path or have named columns, as in {{"E": values}}; it is {type(data).__name__}')


def _cells(name: Any, values: Any) -> list[Any]:
    # A masked entry comes out as None.
    plain = values.tolist() if hasattr(values, "tolist") else values
    return [value if type(value) is float else _cell(name, value) for value in plain]


def _cell(name: Any, value: Any) -> Any:
    """Text and Decimals keep just the digits that they show."""
    if value is None:
        return math.nan
    if isinstance(value, (str, Decimal, bool)):
        return str(value)
    if isinstance(value, numbers.Real):
        return float(value)
    if is_sequence(value) or isinstance(value, numbers.Complex):
        raise Refusal(f"the column {str(name)!r} must hold one real number a row, not {type(value).__name__}")
    return _cell(name, value.item()) if hasattr(value, "item") else str(value)


def as_float(cell: str) -> "float | None":
    """None if a float would overflow, or lose digits by underflow."""
    number = float(cell)
    is_special = cell.lstrip("-") in ("Infinity", "NaN") or not cell.strip("-0.")
    return number if is_special or sys.float_info.min <= abs(number) <= sys.float_info.max else None


def as_decimal(cell: str) -> Decimal:
    try:
        return Decimal(cell)
    except ArithmeticError:
        raise Refusal(f"{cell} is past the range of a Decimal; ask for its logarithm") from None


def _value(name: str, cell: str, decimals: bool) -> Any:
    if name in _COUNTS and cell.lstrip("-").isdigit():
        # int refuses text of over 4300 digits.
        return int(Decimal(cell))
    number = None if decimals else as_float(cell)
    return as_decimal(cell) if number is None else number


def received(names: list[str], rows: list[list[str]], decimals: bool) -> dict[str, list[Any]]:
    """A column with any cell that is no number, such as 33+33, stays text."""
    columns: dict[str, list[Any]] = {}
    for index, name in enumerate(names):
        cells = [row[index] for row in rows]
        is_text = name in _WORDS or not all(_NUMBER.fullmatch(cell) for cell in cells if cell)
        columns[name] = cells if is_text else [_value(name, cell, decimals) if cell else None for cell in cells]
    return columns
