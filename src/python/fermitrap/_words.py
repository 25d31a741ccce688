"""Translates between keywords and command-line options."""
import os
import re
import shlex
from collections.abc import Iterable, Mapping
from typing import Any

_SHORT = {"n": "particles", "N": "particles", "q": "quantities", "level": "levels", "length": "lengths"}
_PATHS = {"spectrum", "plot", "junit", "output"}
# For these, a sequence is one value with several parts.
VECTORS = {"twist", "aspect", "energies"}

_FLAG = re.compile(
    r"(?<![\w-])(?:--(?P<long>[a-z][a-z-]*)|-(?P<short>[nqo])\b(?!-))"
    r"(?:[ =](?P<value>'[^']*'|(?=[^\s;]*(?:[\d=]|,\w))[^\s;]*[^\s;,.]))?"
)


class Refusal(ValueError):
    """Bad input, or a request past a limit. The message names the cause.

    remedy holds keywords under which the data was found readable, or is empty.
    """

    remedy: dict[str, Any] = {}


def is_sequence(value: object) -> bool:
    return isinstance(value, Iterable) and not isinstance(value, (str, bytes)) and getattr(value, "ndim", 1) > 0


def options(keywords: Mapping[str, Any]) -> dict[str, Any]:
    """By the long names of the options. None and False leave an option out."""
    named: dict[str, Any] = {}
    for keyword, value in keywords.items():
        name = _SHORT.get(keyword, keyword).replace("_", "-")
        if name in named:
            raise Refusal(f"{keyword} is given twice, under two names; give one")
        if value is not None and value is not False:
            named[name] = path(value) if name in _PATHS else value
    return named


def path(value: Any) -> str:
    """Absolute, since the child does not follow os.chdir."""
    if not isinstance(value, (str, os.PathLike)):
        raise Refusal(f"a file is named by a string or a path, not by {type(value).__name__}")
    return os.path.abspath(os.fsdecode(value))


def text(value: Any) -> str:
    """As an option's value. str gives the shortest decimal of a float, also of numpy's."""
    if value is True:
        return "true"
    return ",".join(map(text, value)) if is_sequence(value) else str(value)


def arguments(keywords: Mapping[str, Any]) -> list[str]:
    words = []
    for name, value in options(keywords).items():
        if name == "help":
            raise Refusal("'help' is no keyword; see help(fermitrap)")
        if name == "map" and isinstance(value, Mapping):
            words += [f"--map={column}={meaning}" for column, meaning in value.items()]
        elif name == "map" and is_sequence(value):
            words += [f"--map={pair}" for pair in value]
        else:
            words.append(f"--{name}" if value is True else f"--{name}={text(value)}")
    return words


def remedy(message: str) -> dict[str, Any]:
    """The keywords of the line `try: OPTIONS`, if the message ends in one."""
    last = message.rpartition("\n")[2]
    words = shlex.split(re.sub(r"(--\w+)=", r"\1 ", last[4:])) if last.startswith("try: ") else []
    keywords: dict[str, Any] = {}
    for flag, value in zip(words[::2], words[1::2]):
        if flag == "--map":
            keywords.setdefault("map", {}).update(_pair(value))
        else:
            keywords[flag[2:]] = value
    return keywords


def _pair(value: str) -> dict[str, str]:
    """Either side may hold a setting in brackets, as in U(N=2)."""
    name, meaning = (re.split(r"=(?![^(]*\))", value, maxsplit=1) + [""])[:2]
    return {name: meaning}


def _keyword(flag: "re.Match[str]") -> str:
    name = (flag["long"] or flag["short"]).replace("-", "_")
    name = {"o": "output", "particles": "n"}.get(name, name)
    if flag["value"] is None:
        return "force=True" if name == "force" else name
    value = flag["value"].strip("'")
    if name == "map":
        return f"map={_pair(value)!r}"
    return f"{name}={value}" if re.fullmatch(r"-?[\d.]+(e-?\d+)?", value) else f"{name}={value!r}"


def in_keywords(message: str) -> str:
    """A message of the command line, as a caller of this module would act on it."""
    offered = remedy(message)
    if offered:
        advice = ", ".join(f"{name}={value!r}" for name, value in offered.items())
        return in_keywords(message.rpartition("\n")[0]) + "\ntry: " + advice
    message = re.sub(r"see \w+ --help", "see help(fermitrap)", message)
    message = message.replace("give java a larger -Xmx", "set FERMITRAP_JAVA_OPTS to a larger heap, such as -Xmx8g")
    return _FLAG.sub(_keyword, message)
