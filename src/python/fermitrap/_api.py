"""The four functions of the module."""
import os
import sys
import warnings
from decimal import Decimal
from typing import Any

from . import _child, _columns, _help, _histograms, _keywords, _names, _paths, _points, _words
from ._report import Report
from ._words import Refusal

_STATUS_OF_CODE = {0: "ok", 1: "FAIL", 2: "inconclusive"}


def exact(quantity: str, /, **options: Any) -> Any:
    """The exact value of a quantity, as the nearest float, or with digits=... as a Decimal.

        exact("U", n=10, beta=3)
        exact("U", n=[5, 10], beta=[1, 3])
        exact("density", n=10, beta=3, r=numpy.linspace(0, 4, 41))

    Sequences are taken pair by pair, and give a list. numpy arrays are
    broadcast, and give an array. A vector such as a twist is one value, and so
    is energies: a list, or a dict or pairs of energy and states.
    The whole call has one time limit, which force=True lifts.
    """
    call: dict[str, Any] = {"quantity": str(quantity)}
    given = _keywords.options("exact", options, call)
    decimals = "digits" in given
    varying = _points.varying(given)
    columns, shape = _points.paired(varying)
    texts = {
        **{name: _keywords.text(name, value) for name, value in given.items() if name not in varying},
        **{name: list(map(_keywords.single, column)) for name, column in zip(varying, columns)},
    }
    cells = _ask({**call, "options": {_keywords.flag(name): text for name, text in texts.items()}})["rows"]
    values: list[Any] = []
    try:
        values.extend(_number(quantity, cell, decimals) for cell in cells)
    except Refusal as refusal:
        raise Refusal(f"at index {len(values)}: {refusal}" if len(cells) > 1 else str(refusal)) from None
    if shape is not None:
        return sys.modules["numpy"].array(values, dtype=object if decimals else float).reshape(shape)
    return values if varying else values[0]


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
    if not isinstance(command, str) or command not in _names.TABLES:
        raise Refusal(f"{command!r} is no table command; use one of {', '.join(_names.TABLES)}")
    call: dict[str, Any] = {}
    given = _keywords.options(command, options, call)
    answer = _ask({**call, "arguments": [command, *_keywords.arguments(given)]})
    return _columns.received(answer["names"], answer["rows"], "digits" in given)


def compare(*data: Any, **options: Any) -> Report:
    """Checks results: columns in a dict, a DataFrame, or the path of a file.

        compare({"beta": betas, "E": mine, "err": bars}, n=10, beads=32, strict=True).require()

    A float has all its digits, so 31.5 must agree to a relative 1e-9 unless it
    has an error bar or rtol=... is given. Line 2 of the report is the first row.
    """
    return _check("compare", data, options)


def series(*data: Any, **options: Any) -> Report:
    """Checks the samples of a raw run: columns, a DataFrame, or the path of a file.

        series({"E": samples, "sign": signs}, n=3, beta=2, beads=8, strict=True).require()
        series({"density": h, "sign": signs}, r=centres, bin_width=0.25, n=3, beta=2)

    Several are independent runs of one point. One path may be the run's own input.
    A histogram h has a row for each step, and a column for each value of its coordinate.
    """
    return _check("series", data, options)


def _check(command: str, data: tuple[Any, ...], options: dict[str, Any]) -> Report:
    if not data:
        raise Refusal(f"{command} needs data: columns, a DataFrame or a path")
    call: dict[str, Any] = {}
    given = _keywords.options(command, options, call)
    names, tables = [], {}
    for one in data:
        if isinstance(one, (str, os.PathLike)):
            names.append(_paths.to_read(one, call))
        else:
            names.append(f"data {len(names) + 1}" if len(data) > 1 else "data")
            tables[names[-1]] = _columns.to_send(one)
    call["arrays"], in_names = _histograms.spread(command, tables, given)
    words = _keywords.arguments({name: value for name, value in given.items() if name not in in_names})
    answer = _ask({**call, "arguments": [command, *words, "--", *names]})
    columns = _columns.received(answer["names"], answer["rows"], decimals=False)
    columns["hint"] = [_words.in_keywords(hint) for hint in columns["hint"]]
    rows: list[Any] = [dict(zip(columns, cells)) for cells in zip(*columns.values())]
    return Report(_STATUS_OF_CODE[answer["code"]], rows, _words.in_keywords(answer["text"]))


def _ask(call: dict[str, Any]) -> dict[str, Any]:
    """An answer that has rows."""
    answer = _child.ask(call)
    remarks, _, message = ("\n" + answer["errors"]).rstrip().partition("\nfermitrap: ")
    if "rows" not in answer:
        if answer["code"] != _child.REFUSED:
            raise RuntimeError(message)
        refusal = Refusal(_words.in_keywords(message))
        refusal.remedy = _words.remedy(message)
        raise refusal
    if remarks and "text" not in answer:
        warnings.warn(_words.in_keywords(remarks.strip()), stacklevel=3)
    return answer


_help.describe(exact, ["exact"], _help.quantities())
_help.describe(table, _names.TABLES, _help.tables())
_help.describe(compare, ["compare"])
_help.describe(series, ["series"])
