"""The command `fermitrap`, also as `python -m fermitrap`."""
import os
import sys

from ._runtime import command


def main() -> None:
    """Becomes the real command, so that signals and exit codes are its own."""
    try:
        words = command()
        os.execvp(words[0], words + sys.argv[1:])
    except (OSError, RuntimeError) as error:
        print(f"fermitrap: {error}", file=sys.stderr)
        sys.exit(2)


if __name__ == "__main__":
    main()
