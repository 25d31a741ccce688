"""The promise that a script written against a release keeps working."""
import contextlib
import decimal
import os
import pathlib
import unittest

import fermitrap

RELEASED = pathlib.Path(__file__).resolve().parents[2] / "test" / "resources" / "released"


def outcome(expression):
    """As python.txt records it. The wording of a refusal is no part of the promise."""
    try:
        return repr(eval(expression, {"fermitrap": fermitrap, "Decimal": decimal.Decimal, **vars(fermitrap)}))
    except fermitrap.Refusal:
        return "Refusal"


class ReleasedTest(unittest.TestCase):
    def test_a_call_gives_what_it_gave(self):
        entries = ("\n" + (RELEASED / "python.txt").read_text()).split("\n>>> ")[1:]
        self.assertGreater(len(entries), 50)
        with contextlib.ExitStack() as afterwards:
            afterwards.callback(os.chdir, os.getcwd())
            os.chdir(RELEASED)
            for expression, recorded in (entry.strip().split("\n") for entry in entries):
                with self.subTest(expression):
                    self.assertEqual(outcome(expression), recorded)
