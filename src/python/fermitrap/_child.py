"""The one child process that serves all calls, over pipes."""
import atexit
import errno
import json
import os
import subprocess
import threading
from typing import Any

from . import _runtime
from ._words import Refusal, in_keywords

REFUSED = 2
_ANSWER_START = b'{"code":'


class _Child:
    """It ends when its input does, and so with this process, however that ends.

    The pipes are bare descriptors. A buffered file has a lock, which a fork
    could copy while another thread holds it.
    """

    def __init__(self) -> None:
        words = _runtime.command() + ["serve-python"]
        self.java_options = os.environ.get("FERMITRAP_JAVA_OPTS")
        self.last_words = ""
        its_input, self._calls = os.pipe()
        self._answers, its_output = os.pipe()
        try:
            # In a session of its own, Ctrl-C at a prompt does not reach it. Windows has no sessions and cannot
            # interrupt a read, so there Ctrl-C ends the child, and with it the call.
            self.process = subprocess.Popen(
                words, stdin=its_input, stdout=its_output, stderr=its_output, start_new_session=True,
                env=_runtime.environment(),
            )
        except BaseException:
            self._close_pipes()
            raise
        finally:
            os.close(its_input)
            os.close(its_output)

    def ask(self, call: bytes) -> "dict[str, Any] | None":
        """None if the child ended before it answered. Then last_words holds the end of what it said."""
        try:
            unsent = memoryview(call)
            while unsent:
                unsent = unsent[os.write(self._calls, unsent):]
        except OSError as error:
            # Its last words, which are read next, say why. Windows reports a broken pipe as an invalid argument.
            if error.errno not in (errno.EPIPE, errno.EINVAL):
                raise
        received = bytearray()
        while piece := os.read(self._answers, 1 << 20):
            received += piece
            # The Java runtime may print lines of its own.
            if b"\n" in piece and (start := received.find(_ANSWER_START)) >= 0:
                # An answer that breaks off ends in the message that says why.
                if (end := received.find(b"\n", start)) >= 0 and received[end - 1] == ord("}"):
                    answer: dict[str, Any] = json.loads(received[start:end])
                    return answer
        self.last_words = " ".join(received[-400:].decode(errors="replace").split())
        self.process.wait()
        return None

    def cause_of_death(self) -> Exception:
        _, is_ours, message = self.last_words.rpartition("fermitrap: ")
        if is_ours and self.process.returncode == REFUSED:
            return Refusal(in_keywords(message))
        code = self.process.returncode
        return RuntimeError(f"the fermitrap process ended with code {code}. {self.last_words}".strip())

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
    global _child
    line = json.dumps(call).encode() + b"\n"
    with _lock:
        # A caller who was told to set a larger heap expects it of the next call.
        if _child and _child.java_options != os.environ.get("FERMITRAP_JAVA_OPTS"):
            _stop()
        while True:
            # An old child may have died long before this call. No call does harm if it is made twice.
            may_repeat = _child is not None
            child = _child = _child or _Child()
            answer = None
            try:
                answer = child.ask(line)
            finally:
                # After an interrupt it would still be at work, and give its answer to the next call.
                if answer is None:
                    _stop()
            if answer is not None:
                return answer
            if not may_repeat:
                raise child.cause_of_death()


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
