"""The four functions of the module."""
import os
import sys
import warnings
from decimal import Decimal
from typing import Any

from . import _child, _columns, _words
from ._report import Report
from ._words import Refusal

_TABLES = ("thermo", "occupations", "cycles", "profile", "ground", "poly", "sign")
_STATUS_OF_CODE = {0: "ok", 1: "FAIL", 2: "inconclusive"}
_REFUSED = 2


def exact(quantity: str, /, **options: Any) -> Any:
    """The exact value of a quantity, as a float, or with digits=... as a Decimal.

        exact("U", n=10, beta=3)
        exact("U", n=[5, 10], beta=[1, 3])
        exact("density", n=10, beta=3, r=numpy.linspace(0, 4, 41))

    Sequences are taken pair by pair, and give a list. numpy arrays are
    broadcast, and give an array. A twist, an aspect or energies is one value.
    The whole call has one time limit, which force=True lifts.
    """
    given = _words.options(options)
    decimals = "digits" in given
    varying = {name: one for name, one in given.items() if _words.is_sequence(one) and name not in _words.VECTORS}
    fixed = {name: _words.text(value) for name, value in given.items() if name not in varying}
    columns, shape = _aligned(varying)
    each = {name: list(map(_single, column)) for name, column in zip(varying, columns)}
    cells = _ask({"quantity": str(quantity), "options": {**fixed, **each}})["rows"]
    values: list[Any] = []
    try:
        values.extend(_number(quantity, cell, decimals) for cell in cells)
    except Refusal as refusal:
        raise Refusal(f"at index {len(values)}: {refusal}" if len(cells) > 1 else str(refusal)) from None
    if shape is not None:
        return sys.modules["numpy"].array(values, dtype=object if decimals else float).reshape(shape)
    return values if varying else values[0]


def _aligned(varying: dict[str, Any]) -> "tuple[list[list[Any]], tuple[int, ...] | None]":
    """Lists of one length, with the shape to give the result if any was an array."""
    numpy = sys.modules.get("numpy")
    if numpy and any(hasattr(values, "__array__") for values in varying.values()):
        try:
            arrays = numpy.broadcast_arrays(*map(numpy.asarray, varying.values()))
        except ValueError as error:
            raise Refusal(f"the arrays do not fit together: {error}") from None
        return [array.ravel().tolist() for array in arrays], arrays[0].shape
    columns = [list(values) for values in varying.values()]
    if len(set(map(len, columns))) > 1:
        lengths = " and ".join(f"--{name} has {len(column)}" for name, column in zip(varying, columns))
        raise Refusal(_words.in_keywords(f"values are taken pair by pair, but {lengths}; for a grid, use table"))
    return columns, None


def _single(value: Any) -> str:
    if type(value) is float:
        return repr(value)
    if _words.is_sequence(value):
        raise Refusal('a list must hold single values; write populations as "33+33", or use a numpy array')
    return _words.text(value)


def _number(quantity: str, cell: str, decimals: bool) -> "float | Decimal":
    if "/" in cell:
        raise Refusal("a fraction is no number of this function; ask table for it")
    number = _columns.as_decimal(cell) if decimals else _columns.as_float(cell)
    if number is None:
        raise Refusal(f"{quantity} is past the range of a float here; pass digits=17 for a Decimal")
    return number


def table(command: str, /, **options: Any) -> dict[str, list[Any]]:
    """The table of a command, as a dict of columns that pandas.DataFrame takes.

        table("thermo", n=[5, 10], beta="0.1..10:50", q=["U", "C"])

    Lists and ranges span a grid. Numbers are floats, or Decimals with
    digits=... and where a float has not the range.
    """
    if command not in _TABLES:
        raise Refusal(f"{command!r} is no table command; use one of {', '.join(_TABLES)}")
    answer = _ask({"arguments": [command, *_words.arguments(options)]})
    return _columns.received(answer["names"], answer["rows"], options.get("digits") is not None)


def compare(*data: Any, **options: Any) -> Report:
    """Checks results: columns in a dict, a DataFrame, or the path of a file.

        compare({"beta": betas, "E": mine, "err": bars}, n=10, beads=32).require()

    A float has all its digits, so 31.5 must agree to a relative 1e-9 unless it
    has an error bar or rtol=... is given. Line 2 of the report is the first row.
    """
    return _check("compare", data, options)


def series(*data: Any, **options: Any) -> Report:
    """Checks the samples of a raw run: columns, a DataFrame, or the path of a file.

        series({"E": samples, "sign": signs}, n=3, beta=2, beads=8).require()

    Several are independent runs of one point. One path may be the run's own input.
    """
    return _check("series", data, options)


def _check(command: str, data: tuple[Any, ...], options: dict[str, Any]) -> Report:
    if not data:
        raise Refusal(f"{command} needs data: columns, a DataFrame or a path")
    names, arrays = [], {}
    for one in data:
        if isinstance(one, (str, os.PathLike)):
            names.append(_words.path(one))
        else:
            names.append(f"data {len(names) + 1}" if len(data) > 1 else "data")
            arrays[names[-1]] = _columns.to_send(one)
    answer = _ask({"arguments": [command, *_words.arguments(options), "--", *names], "arrays": arrays})
    columns = _columns.received(answer["names"], answer["rows"], decimals=False)
    columns["hint"] = [_words.in_keywords(hint) for hint in columns["hint"]]
    rows = [dict(zip(columns, cells)) for cells in zip(*columns.values())]
    return Report(_STATUS_OF_CODE[answer["code"]], rows, _words.in_keywords(answer["text"]))


def _ask(call: dict[str, Any]) -> dict[str, Any]:
    """An answer that has rows."""
    answer = _child.ask(call)
    remarks, _, message = ("\n" + answer["errors"]).rstrip().partition("\nfermitrap: ")
    if "rows" not in answer:
        if answer["code"] != _REFUSED:
            raise RuntimeError(message)
        refusal = Refusal(_words.in_keywords(message))
        refusal.remedy = _words.remedy(message)
        raise refusal
    if remarks and "text" not in answer:
        warnings.warn(_words.in_keywords(remarks.strip()), stacklevel=3)
    return answer
