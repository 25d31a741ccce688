"""The command `fermitrap`, also as `python -m fermitrap`."""
import os
import signal
import subprocess
import sys

from . import _runtime


def main() -> None:
    """Becomes the real command, so that signals and exit codes are its own."""
    try:
        words = _runtime.command() + sys.argv[1:]
        if sys.platform == "win32":
            # There exec only starts a process, and exits 0. Ctrl-C reaches the child too, whose end is waited for.
            signal.signal(signal.SIGINT, lambda number, frame: None)
            sys.exit(subprocess.call(words))
        os.execve(words[0], words, _runtime.environment())
    except (OSError, RuntimeError) as error:
        print(f"fermitrap: {error}", file=sys.stderr)
        sys.exit(2)


if __name__ == "__main__":
    main()
