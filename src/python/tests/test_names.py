"""What the module knows without asking Java is what Java says when it is asked."""
import inspect
import pydoc
import re
import subprocess
import sys
import unittest

import fermitrap
from fermitrap import _names


def printed(*words):
    return subprocess.run([sys.executable, "-m", "fermitrap", *words], capture_output=True, text=True).stdout


class NamesTest(unittest.TestCase):
    def test_the_version_is_that_of_the_command(self):
        self.assertEqual(f"fermitrap {fermitrap.__version__}\n", printed("--version").replace("-SNAPSHOT", ".dev0"))

    def test_help_lists_every_quantity(self):
        with self.assertRaises(fermitrap.Refusal) as caught:
            fermitrap.exact("?", n=1)
        names = set(str(caught.exception).partition("use one of ")[2].split(", "))
        self.assertIn("density", names)
        for documented in (fermitrap, fermitrap.exact):
            self.assertLessEqual(names, set(re.findall(r"\w+", pydoc.render_doc(documented, renderer=pydoc.plaintext))))

    def test_the_quantities_of_a_table_are_names(self):
        for _, names in _names.TABLES.values():
            self.assertTrue(all(map(str.isidentifier, names)), names)

    def test_a_prompt_completes_the_keywords(self):
        self.assertLessEqual({"n", "spin_states", "level"}, set(inspect.signature(fermitrap.exact).parameters))
        self.assertIn("rtol", inspect.signature(fermitrap.compare).parameters)

    def test_the_columns_of_release_1_2_keep_their_types(self):
        counts = ("N dim spin_states beads cutoff level length degeneracy power coefficient k L N_F M_N double_digits "
                  "float_digits bits_needed line digits samples skipped")
        self.assertLessEqual(set(counts.split()), _names.COUNTS)
        self.assertLessEqual(set("file quantity estimator status hint method".split()), _names.WORDS)
        self.assertFalse({"U_F", "E0", "energy", "term", "tau", "value"} & (_names.COUNTS | _names.WORDS))
