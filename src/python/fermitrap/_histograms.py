"""Spreads a histogram, with a row for each step and a column for each bin, into columns like density(r=0.125)."""
from typing import Any

from . import _keywords, _names
from ._containers import is_sequence, is_unordered
from ._words import Refusal

Columns = dict[str, list[Any]]

_COORDINATES = [name for name, kind in _keywords.KIND.items() if kind == "coordinate"]
_PLACES = list(dict.fromkeys(name for places, _ in _names.QUANTITIES.values() for name in places))
_PLACES_OF_SPELLING = {
    word: places for name, (places, words) in _names.QUANTITIES.items() for word in [name.lower(), *words]
}


def spread(command: str, tables: dict[str, Columns], given: dict[str, Any]) -> "tuple[dict[str, Columns], set[str]]":
    """The tables with one number in each cell, and the options that now stand in the names of their columns."""
    used: set[str] = set()
    flat: dict[str, Columns] = {}
    for table, columns in tables.items():
        flat[table] = {}
        for name, cells in columns.items():
            pieces = [(name, cells)]
            if cells and isinstance(cells[0], list):
                places = _places(command, name, cells, given)
                used.update(places)
                pieces = list(zip(_bin_names(name, places), map(list, zip(*cells))))
            for piece, values in pieces:
                if flat[table].setdefault(piece, values) is not values:
                    raise Refusal(f"two columns are called {piece}; give each bin once")
    for name in _COORDINATES:
        if used and name not in used and is_sequence(given.get(name)):
            raise Refusal(f"{_keywords.shown(name)} gives the bins of no column; drop it")
    return flat, used


def _places(command: str, name: str, rows: list[list[Any]], given: dict[str, Any]) -> dict[str, list[str]]:
    """For each bin, the value of each option that locates it."""
    width = len(rows[0])
    # A column that is named for no quantity may have any coordinate.
    own = _PLACES_OF_SPELLING.get(_keywords.spelling(name), _PLACES)
    located = [key for key in own if key in given and _keywords.KIND[key] != "vector"]
    listed = {key: _values(key, given[key]) for key in located if is_sequence(given[key])}
    coordinates = {key: values for key, values in listed.items() if key in _COORDINATES}
    fitting = [key for key, values in coordinates.items() if len(values) == width]
    if len(fitting) > 1:
        raise Refusal(
            f"{' and '.join(map(_keywords.shown, fitting))} both fit the {width} bins of {name!r}; "
            "give one sequence, or name a column for each bin"
        )
    if not fitting:
        raise Refusal(f"the column {name!r} has {width} values in a row, but {_misfit(own, coordinates, rows)}")
    places = {}
    for key in located:
        if key in listed and len(listed[key]) == width:
            places[key] = listed[key]
        elif key in listed and key not in coordinates:
            raise Refusal(f"{key} has {len(listed[key])} values, and {name!r} {width} bins; give one for each")
        elif key not in listed and key not in _names.TAKES[command]:
            places[key] = [_keywords.single(given[key])] * width
    return places


def _values(key: str, values: Any) -> list[str]:
    items = list(values)
    if is_unordered(values) or hasattr(values, "columns") or any(map(is_sequence, items)):
        raise Refusal(f"{_keywords.shown(key)} must be a flat sequence, with a value for each bin in their order")
    return list(map(_keywords.single, items))


def _misfit(own: list[str], coordinates: dict[str, list[str]], rows: list[list[Any]]) -> str:
    if not own:
        return "that quantity has no bins; give one number a row"
    if not coordinates:
        names = " or ".join(f"{_keywords.shown(key)}=" for key in own if key in _COORDINATES)
        return f"nothing says where they lie; pass {names} as a sequence with a value for each"
    lengths = [len(values) for values in coordinates.values()]
    found = " and ".join(f"{_keywords.shown(key)} has {length}" for key, length in zip(coordinates, lengths))
    if len(rows[0]) + 1 in lengths:
        return f"{found}; give the centres of the bins, not their edges"
    return f"{found}; " + ("transpose it, so that a row is a step" if len(rows) in lengths else "give one for each bin")


def _bin_names(name: str, places: dict[str, list[str]]) -> list[str]:
    keys = [_keywords.shown(key) for key in places]
    return [f"{name}({','.join(map('='.join, zip(keys, values)))})" for values in zip(*places.values())]
