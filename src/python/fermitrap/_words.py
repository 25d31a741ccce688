"""Translates the messages of the command line into keywords."""
import re
import shlex
from typing import Any

_FLAG = re.compile(
    r"(?<![\w-])(?:--(?P<long>[a-z][a-z-]*)|-(?P<short>[nqo])\b(?!-))"
    r"(?:[ =](?P<value>'[^']*'|(?=[^\s;]*(?:[\d=]|,\w))[^\s;]*[^\s;,.]))?"
)


class Refusal(ValueError):
    """Bad input, or a request past a limit. The message names the cause.

    remedy holds keywords under which the data was found readable, or is empty.
    """

    remedy: dict[str, Any] = {}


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
