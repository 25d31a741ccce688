"""Gives help() and a prompt's completion the names that Java defines."""
import inspect
import textwrap
from collections.abc import Callable, Iterable

from . import _keywords, _names
from ._words import in_keywords

# Here the help of a command would be wrong for a function.
_OWN_HELP = {
    "digits": "Give Decimals of this many significant digits, in place of floats.",
    "quantities": "Which of the command's quantities to give.",
}


def _entries(heading: str, entries: Iterable[tuple[str, str]]) -> str:
    lines = (
        textwrap.fill(text, 100, initial_indent=f"    {name:19} ", subsequent_indent=" " * 24, break_on_hyphens=False)
        for name, text in entries
    )
    return f"\n\n{heading}:\n" + "\n".join(lines)


def quantities() -> str:
    groups: dict[str, list[str]] = {}
    for name, (places, _) in _names.QUANTITIES.items():
        keywords = [_keywords.shown(place) for place in places if place in _names.TAKES["exact"]]
        groups.setdefault(", ".join(keywords), []).append(name)
    return _entries(
        "Quantities of exact, and the keywords that say where",
        ((places or "(none)", ", ".join(names)) for places, names in groups.items()),
    )


def tables() -> str:
    return _entries(
        "Commands of table",
        (
            (command, summary + (f" Quantities: {', '.join(names)}." if names else ""))
            for command, (summary, names) in _names.TABLES.items()
        ),
    )


def describe(function: Callable[..., object], commands: Iterable[str], lists: str = "") -> None:
    """Adds the keywords of these commands to a function's signature and help, after any other lists."""
    names = list(dict.fromkeys(name for command in commands for name in _names.TAKES[command]))
    helps = {name: _OWN_HELP.get(name) or in_keywords(_names.KEYWORDS[name][3]) for name in names}
    keywords = _entries("Keywords", ((_keywords.shown(name), text) for name, text in helps.items()))
    function.__doc__ = inspect.cleandoc(function.__doc__ or "") + lists + keywords
    plain = inspect.signature(function)
    *positional, others = plain.parameters.values()
    spelt = [inspect.Parameter(_keywords.shown(name), inspect.Parameter.KEYWORD_ONLY, default=None) for name in names]
    setattr(function, "__signature__", plain.replace(parameters=[*positional, *spelt, others]))
