"""Turns the caller's data into columns to send, and the cells that come back into numbers."""
import math
import numbers
import re
import sys
from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import Any

from ._containers import axes, is_masked, is_sequence, is_unordered, rank, require_alike
from ._names import COUNTS, WORDS
from ._words import Refusal

_NUMBER = re.compile(r"-?(?:[\d.]+(?:e[+-]?\d+)?|Infinity)|NaN")


def to_send(data: Any) -> dict[str, list[Any]]:
    """Of a mapping, a DataFrame, a structured array or a list of dicts. A single value holds for every row.

    Each cell of a histogram is a list, with a value for each bin.
    """
    named = _named(data)
    if len({str(name) for name, _ in named}) < len(named):
        raise Refusal("two columns have the same name; rename one")
    if isinstance(data, Mapping):
        require_alike({f"the column {str(name)!r}": axes(values)[:1] for name, values in named})
    columns = {name: _cells(name, values) for name, values in named if is_sequence(values)}
    rows = max(map(len, columns.values()), default=1)
    return {str(name): columns[name] if name in columns else [_cell(name, one)] * rows for name, one in named}


def _named(data: Any) -> list[tuple[Any, Any]]:
    if isinstance(data, Mapping):
        return list(data.items())
    if hasattr(data, "iloc") and rank(data) == 2:
        return _named_index(data) + list(data.items())
    if hasattr(data, "columns") and not hasattr(data, "iloc"):
        return [(name, data[name]) for name in getattr(data, "column_names", data.columns)]
    if getattr(getattr(data, "dtype", None), "names", None):
        return [(name, data[name]) for name in data.dtype.names]
    if isinstance(data, Sequence) and all(isinstance(row, Mapping) for row in data):
        names = dict.fromkeys(name for row in data for name in row)
        return [(name, [row.get(name) for row in data]) for name in names]
    raise Refusal(f'the data must be a path or have named columns, as in {{"E": values}}; it is {type(data).__name__}')


def _named_index(frame: Any) -> list[tuple[Any, Any]]:
    """The levels of a DataFrame's index that have a name are columns too, unless they only repeat one."""
    levels = []
    for position, name in enumerate(frame.index.names):
        labels = frame.index.get_level_values(position)
        namesakes = [values for column, values in frame.items() if column == name]
        if name is not None and not namesakes:
            levels.append((name, labels))
        elif name is not None and not labels.equals(frame.set_index(namesakes[0]).index):
            raise Refusal(f"the index and a column are both called {str(name)!r}, and differ; drop or rename one")
    return levels


def _cells(name: Any, values: Any) -> list[Any]:
    plain = _listed(name, values)
    if not plain or not is_sequence(plain[0]):
        return [value if type(value) is float else _cell(name, value) for value in plain]
    rows = [_listed(name, row) if is_sequence(row) and not isinstance(row, Mapping) else [] for row in plain]
    if len(set(map(len, rows))) > 1 or not rows[0]:
        raise Refusal(f"the column {str(name)!r} must hold one number a row, or in each row a list of the same length")
    return [[value if type(value) is float else _cell(name, value) for value in row] for row in rows]


def _listed(name: Any, values: Any) -> list[Any]:
    """A masked entry comes out as None. The keys of a mapping are its index, as in DataFrame.to_dict()."""
    if type(values) is list:
        return values
    if is_unordered(values):
        raise Refusal(f"the column {str(name)!r} is a set, which has no order; pass a list")
    if isinstance(values, Mapping):
        return list(values.values())
    # A frame would be walked through by its columns.
    array = values.to_numpy() if rank(values) > 1 and hasattr(values, "to_numpy") else values
    return list(array.tolist() if hasattr(array, "tolist") else array)


def _cell(name: Any, value: Any) -> Any:
    """Text and Decimals keep just the digits that they show."""
    if value is None or (is_masked(value) and not rank(value)):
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
    if name in COUNTS and cell.lstrip("-").isdigit():
        # int refuses text of over 4300 digits.
        return int(Decimal(cell))
    number = None if decimals else as_float(cell)
    return as_decimal(cell) if number is None else number


def received(names: list[str], rows: list[list[str]], decimals: bool) -> dict[str, list[Any]]:
    """A column with any cell that is no number, such as 33+33, stays text."""
    columns: dict[str, list[Any]] = {}
    for index, name in enumerate(names):
        cells = [row[index] for row in rows]
        is_text = name in WORDS or not all(_NUMBER.fullmatch(cell) for cell in cells if cell)
        columns[name] = cells if is_text else [_value(name, cell, decimals) if cell else None for cell in cells]
    return columns
