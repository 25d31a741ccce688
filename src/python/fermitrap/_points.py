"""Pairs up the sequences of one call of exact, so that each point has one value of each."""
import sys
from typing import Any

from . import _keywords
from ._containers import axes, is_masked, is_sequence, is_unordered, require_alike
from ._words import Refusal


def varying(given: dict[str, Any]) -> dict[str, Any]:
    """The options that have a value for each point. For the others, a sequence is one value with several parts."""
    return {
        name: value
        for name, value in given.items()
        if is_sequence(value) and _keywords.KIND[name] not in ("vector", "spectrum")
    }


def paired(sequences: dict[str, Any]) -> "tuple[list[list[Any]], tuple[int, ...] | None]":
    """Lists of one length, with the shape to give the result if any was an array."""
    named = {_keywords.shown(name): values for name, values in sequences.items()}
    if len(named) > 1:
        require_alike({name: axes(values) for name, values in named.items()})
        for name, values in named.items():
            if is_unordered(values) and len(values) > 1:
                raise Refusal(f"values are taken pair by pair, but {name} is a set, which has no order; pass a list")
    numpy = sys.modules.get("numpy")
    if numpy and any(hasattr(values, "__array__") for values in named.values()):
        for name, values in named.items():
            _require_bare(name, values)
        try:
            arrays = numpy.broadcast_arrays(*map(numpy.asarray, named.values()))
        except ValueError as error:
            raise Refusal(f"the arrays do not fit together: {error}") from None
        return [array.ravel().tolist() for array in arrays], arrays[0].shape
    columns = [list(values) for values in named.values()]
    if len(set(map(len, columns))) > 1:
        lengths = " and ".join(f"{name} has {len(column)}" for name, column in zip(named, columns))
        raise Refusal(f"values are taken pair by pair, but {lengths}; for a grid, use table")
    return columns, None


def _require_bare(name: str, values: Any) -> None:
    """A plain array would drop a mask, or the unit that astropy, pint or unyt gives it."""
    if isinstance(values, (list, tuple)):
        for value in values:
            if type(value) is not float:
                _require_bare(name, value)
    elif is_masked(values):
        raise Refusal(f"{name} has masked values; leave them out, as compressed() does, or fill them")
    elif not axes(values):
        unit = str(getattr(values, "unit", None) or getattr(values, "units", ""))
        if unit not in ("", "dimensionless"):
            raise Refusal(f'{name} is an array in the unit {unit}; pass bare numbers, or texts such as "30K"')
