"""Turns keywords and their values into options. A container is used for what it means, or refused."""
import difflib
import re
from collections.abc import Iterator, Mapping
from typing import Any

from . import _names, _paths
from ._containers import is_masked, is_sequence, is_unordered, rank
from ._words import Refusal

KIND = {name: kind for name, (kind, _, _, _) in _names.KEYWORDS.items()}
_NAME_OF_ALIAS = {alias: name for name, (_, aliases, _, _) in _names.KEYWORDS.items() for alias in aliases}


def shown(name: str) -> str:
    """The shortest name of a keyword, as the manual has it."""
    return min([*_names.KEYWORDS[name][1], name], key=len)


def spelling(word: str) -> str:
    """What two names must share to be the same."""
    return re.sub(r"[\s_<>-]", "", word.lower())


def options(function: str, keywords: Mapping[str, Any], call: dict[str, Any]) -> dict[str, Any]:
    """By their long names. None and False leave an option out. A stream that one names is added to the call."""
    named: dict[str, Any] = {}
    for keyword, value in keywords.items():
        name = _name(function, keyword)
        if name in named:
            raise Refusal(f"{keyword} is given twice, under two names; give one")
        value = list(value) if isinstance(value, Iterator) else value
        if is_masked(value):
            raise Refusal(f"{keyword} has masked values; leave them out, as compressed() does, or fill them")
        if not is_sequence(value) and _is_truth(value, KIND.get(name) == "flag"):
            value = bool(value)
        if value is None or value is False:
            continue
        if name not in KIND or (KIND[name] == "coordinate" and not _may_locate(function, name)):
            raise Refusal(f"{keyword} is no keyword of {function}; {_advice(function, keyword)}")
        if isinstance(value, Mapping) and KIND[name] not in ("spectrum", "pairs"):
            raise Refusal(f"{keyword} takes values, not a mapping; pass a list of its keys or of its values")
        if KIND[name] in ("input", "output"):
            value = _paths.to_read(value, call) if KIND[name] == "input" else _paths.to_write(value)
        named[name] = value
    return named


def _name(function: str, keyword: str) -> str:
    """A short name may be another keyword's own: q picks the quantities of a table, and elsewhere is a wave number."""
    name = _NAME_OF_ALIAS.get(keyword, keyword.replace("-", "_"))
    return keyword if keyword in KIND and name not in _names.TAKES[function] else name


def _may_locate(function: str, coordinate: str) -> bool:
    """Data may have any coordinate, since that becomes a part of the names of its columns."""
    return coordinate in _names.TAKES[function] or function in ("compare", "series")


def _is_truth(value: Any, of_flag: bool) -> bool:
    """numpy's truth values are no bools, and for a flag 0 and 1 serve too."""
    return str(getattr(value, "dtype", "")) == "bool" or (of_flag and str(value).lower() in ("0", "1"))


def _advice(function: str, keyword: str) -> str:
    """A name that a file may give a setting is looked for first, and then a slip of the keys."""
    own = _names.TAKES[function]
    coordinates = [f"{shown(name)}=" for name in own if KIND[name] == "coordinate"]
    if coordinates and KIND.get(_name(function, keyword)) == "coordinate":
        return f"say where with {' or '.join(coordinates)}"
    meanings = {word: name for name in own for word in [*_names.KEYWORDS[name][2], spelling(name)]}
    close = difflib.get_close_matches(spelling(keyword), meanings, n=1, cutoff=0.75)
    return f"did you mean {shown(meanings[close[0]])}=?" if close else "see help(fermitrap)"


def flag(name: str) -> str:
    return name.replace("_", "-")


def arguments(given: Mapping[str, Any]) -> list[str]:
    """The words of a command line."""
    words = []
    for name, value in given.items():
        if KIND[name] == "pairs" and is_sequence(value):
            pairs = value.items() if hasattr(value, "items") else value
            words += [f"--{name}={'='.join(map(str, pair)) if is_sequence(pair) else pair}" for pair in pairs]
        elif KIND[name] == "flag" and value is True:
            words.append(f"--{flag(name)}")
        else:
            words.append(f"--{flag(name)}={text(name, value)}")
    return words


def text(name: str, value: Any) -> str:
    """As an option's value."""
    if not is_sequence(value):
        return single(value)
    if hasattr(value, "columns") or getattr(getattr(value, "dtype", None), "names", None):
        advice = "dict(zip(energies, states))" if KIND[name] == "spectrum" else "one of them"
        raise Refusal(f"{shown(name)} cannot tell which of the named columns is meant; pass {advice}")
    if KIND[name] == "spectrum":
        return ",".join(_levels(name, value))
    if is_unordered(value) and (KIND[name] == "vector" or name == "columns"):
        raise Refusal(f"{name} needs its parts in order, which a set does not keep; pass a list")
    items = list(value.flat if hasattr(value, "flat") else value)
    if KIND[name] == "vector" and _is_nested(value, items):
        raise Refusal(f"{name} is one vector; make a call for each")
    if KIND[name] == "populations" and any(isinstance(item, (list, tuple)) for item in items):
        raise Refusal(f'{shown(name)} must hold single values; write populations as "33+33"')
    if any(isinstance(item, Mapping) for item in items):
        raise Refusal(f"{shown(name)} takes values, not mappings")
    return ",".join(text(name, item) for item in items)


def _is_nested(value: Any, items: list[Any]) -> bool:
    """One row or one column of a matrix is still one vector."""
    if rank(value) > 1:
        return len([length for length in value.shape if length > 1]) > 1
    return len(items) > 1 and any(map(is_sequence, items))


def single(value: Any) -> str:
    """str gives the shortest decimal of a float, also of numpy's."""
    if type(value) is float:
        return repr(value)
    if is_sequence(value):
        raise Refusal('a list must hold single values; write populations as "33+33", or use a numpy array')
    return "true" if value is True else str(value)


def _levels(name: str, value: Any) -> list[str]:
    """From energies, or from a mapping or pairs of energy and states."""
    if _may_be_counts(value):
        raise Refusal(f"{name} may hold energies, or the states of those in its index; pass tolist() or to_dict()")
    items = list(value.items() if isinstance(value, Mapping) else value)
    if not any(map(is_sequence, items)):
        return list(map(single, items))
    levels = [list(item) if is_sequence(item) else [] for item in items]
    # numpy.unique gives a tuple of all energies and all counts, which for two levels has the shape of two pairs.
    are_columns = isinstance(value, tuple) and all(rank(item) for item in items)
    if (
        are_columns
        or set(map(len, levels)) not in ({1}, {2})
        or any(isinstance(item, Mapping) or is_unordered(item) for item in items)
        or any(is_sequence(part) for level in levels for part in level)
    ):
        raise Refusal(f"{name} takes a list of energies, or a dict or pairs of energy and states: {{-4: 1, -2: 4}}")
    return ["x".join(map(single, level)) for level in levels]


def _may_be_counts(value: Any) -> bool:
    """Whether it is a Series with an index of its own and whole values, as value_counts() gives."""
    if not hasattr(value, "iloc"):
        return False
    numbered = getattr(value.index, "start", None) == 0 and value.index.step == 1
    return not numbered and all(re.fullmatch(r"[1-9]\d*(\.0)?", str(count)) for count in value)
