"""The one child process that serves all calls, over pipes."""
import atexit
import json
import os
import subprocess
import threading
from typing import Any

from ._runtime import command

_ANSWER_START = b'{"code":'


class _Died(RuntimeError):
    """The child ended before it answered."""


class _Child:
    """It ends when its input does, and so with this process, however that ends.

    The pipes are bare descriptors. A buffered file has a lock, which a fork
    could copy while another thread holds it.
    """

    def __init__(self) -> None:
        words = command() + ["serve-python"]
        its_input, self._calls = os.pipe()
        self._answers, its_output = os.pipe()
        try:
            # In a session of its own, Ctrl-C at a prompt does not reach it.
            self.process = subprocess.Popen(
                words, stdin=its_input, stdout=its_output, stderr=its_output, start_new_session=True
            )
        except BaseException:
            self._close_pipes()
            raise
        finally:
            os.close(its_input)
            os.close(its_output)

    def ask(self, call: bytes) -> bytes:
        try:
            unsent = memoryview(call)
            while unsent:
                unsent = unsent[os.write(self._calls, unsent):]
        except BrokenPipeError:
            pass  # Its last words, which are read next, say why.
        received = bytearray()
        while piece := os.read(self._answers, 1 << 20):
            received += piece
            # The Java runtime may print lines of its own.
            if b"\n" in piece and (start := received.find(_ANSWER_START)) >= 0:
                if (end := received.find(b"\n", start)) >= 0:
                    return bytes(received[start:end])
        last_words = " ".join(received[-400:].decode(errors="replace").split())
        raise _Died(f"the fermitrap process ended with code {self.process.wait()}. {last_words}".strip())

    def _close_pipes(self) -> None:
        os.close(self._calls)
        os.close(self._answers)

    def stop(self) -> None:
        self._close_pipes()
        self.process.kill()
        self.process.wait()

    def disown(self) -> None:
        """After a fork, the child belongs to the process that started it."""
        self._close_pipes()
        self.process.returncode = 0


_lock = threading.Lock()
_child: "_Child | None" = None


def ask(call: dict[str, Any]) -> dict[str, Any]:
    """The answer to a call. Threads take turns."""
    line = json.dumps(call).encode() + b"\n"
    with _lock:
        is_old = _child is not None
        try:
            answer = _ask_child(line)
        except _Died:
            # An old child may have died long before this call. No call does harm if it is made twice.
            if not is_old:
                raise
            answer = _ask_child(line)
    decoded: dict[str, Any] = json.loads(answer)
    return decoded


def _ask_child(line: bytes) -> bytes:
    global _child
    _child = _child or _Child()
    try:
        return _child.ask(line)
    except BaseException:
        # After an interrupt it would still be at work, and give its answer to the next call.
        _stop()
        raise


@atexit.register
def _stop() -> None:
    global _child
    child, _child = _child, None
    if child:
        child.stop()


def _after_fork() -> None:
    global _child, _lock
    child, _child, _lock = _child, None, threading.Lock()
    if child:
        child.disown()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_after_fork)
