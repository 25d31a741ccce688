"""A path means to the child what it means to the caller."""
import os
import pathlib
import subprocess
import sys
import tempfile
import unittest

import fermitrap

# One particle in its ground state has U = 3/2.
RIGHT, WRONG = (f"N,beta,U\n1,100,{energy}\n" for energy in ("1.500000", "1.600000"))


class PathTest(unittest.TestCase):
    def pipe(self, text):
        reading, writing = os.pipe()
        os.write(writing, text.encode())
        os.close(writing)
        self.addCleanup(os.close, reading)
        return f"/dev/fd/{reading}"

    def test_standard_input_is_that_of_python(self):
        script = "import fermitrap; print(fermitrap.compare('/dev/stdin').status)"
        run = subprocess.run([sys.executable, "-c", script], input=WRONG, capture_output=True, text=True, timeout=60)
        self.assertEqual(run.stdout, "FAIL\n", run.stderr)

    def test_so_is_any_descriptor_and_any_link_to_one(self):
        self.assertTrue(fermitrap.compare(self.pipe(RIGHT)))
        self.assertEqual(fermitrap.exact("E0", n=2, spectrum=self.pipe("energy\n1\n2\n4\n")), 3)
        with tempfile.TemporaryDirectory() as folder:
            link = pathlib.Path(folder, "mine.csv")
            link.symlink_to(self.pipe(WRONG))
            self.assertEqual(fermitrap.compare(link).status, "FAIL")

    def test_what_cannot_be_passed_on_is_refused(self):
        with self.assertRaisesRegex(fermitrap.Refusal, "second stream"):
            fermitrap.compare(self.pipe(RIGHT), self.pipe(WRONG))
        with self.assertRaisesRegex(fermitrap.Refusal, "name a file"):
            fermitrap.table("ground", n=1, output="/dev/stdout")

    @unittest.skipUnless(sys.getfilesystemencoding() == "utf-8", "needs a name that is not ASCII")
    def test_a_name_need_not_be_ascii_in_any_locale(self):
        script = "import fermitrap, sys; print(fermitrap.compare(sys.argv[1]).status)"
        with tempfile.TemporaryDirectory() as folder:
            file = pathlib.Path(folder, "\xe9.csv")
            file.write_text(RIGHT)
            for locale in ({"LC_ALL": "C"}, {"LC_ALL": "", "LANG": "xx_YY.UTF-8"}):
                run = subprocess.run([sys.executable, "-c", script, file], env={**os.environ, **locale},
                                     capture_output=True, text=True)
                self.assertEqual(run.stdout, "ok\n", run.stderr)
