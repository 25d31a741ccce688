"""Names the caller's files for the child, which has another working directory and other descriptors."""
import base64
import os
from typing import Any

from ._words import Refusal

_STANDARD_INPUT = "-"
_MOST_LINKS = 40


def to_read(value: object, call: dict[str, Any]) -> str:
    """A descriptor of this process, such as /dev/stdin, is read here, and becomes the standard input of the call."""
    path = _absolute(value)
    if not _is_descriptor(path):
        return path
    if "input" in call:
        raise Refusal(f"{path} is a second stream in one call; save it to a file")
    try:
        with open(path, "rb") as stream:
            call["input"] = base64.b64encode(stream.read()).decode()
    except OSError as error:
        raise Refusal(f"cannot read {path}: {error.strerror}") from None
    return _STANDARD_INPUT


def to_write(value: object) -> str:
    path = _absolute(value)
    if _is_descriptor(path):
        raise Refusal(f"{path} is a stream of this process, which Java cannot write to; name a file")
    return path


def _absolute(value: object) -> str:
    if not isinstance(value, (str, os.PathLike)):
        raise Refusal(f"a file is named by a string or a path, not by {type(value).__name__}")
    return os.path.abspath(os.fsdecode(value))


def _is_descriptor(path: str) -> bool:
    """Links are followed one by one, since the last leads from the descriptor to what it is open on."""
    own = [os.path.realpath(folder) for folder in ("/dev/fd", "/proc/thread-self/fd") if os.path.isdir(folder)]
    for _ in range(_MOST_LINKS):
        folder = os.path.realpath(os.path.dirname(path))
        if folder in own:
            return True
        if not os.path.islink(path):
            break
        path = os.path.join(folder, os.readlink(path))
    return False
