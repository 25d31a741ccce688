import os
import pathlib
import signal
import subprocess
import sys
import tempfile
import unittest
from unittest import mock

from fermitrap import __main__, _runtime


class RuntimeTest(unittest.TestCase):
    def test_on_windows_the_command_waits_and_has_the_code_of_the_check(self):
        self.addCleanup(signal.signal, signal.SIGINT, signal.getsignal(signal.SIGINT))
        failing = [sys.executable, "-c", "import sys; sys.exit(int(sys.argv[1]))"]
        with mock.patch.multiple(sys, platform="win32", argv=["fermitrap", "1"]):
            with mock.patch.object(_runtime, "command", lambda: failing), self.assertRaises(SystemExit) as caught:
                with mock.patch.object(os, "execve", lambda *_: sys.exit(0)):
                    __main__.main()
        self.assertEqual(caught.exception.code, 1)

    def test_an_old_java_is_passed_over_or_named_and_is_no_failed_check(self):
        real = os.path.dirname(_runtime.command()[0])
        with tempfile.TemporaryDirectory() as home:
            old = pathlib.Path(home, "bin", "java")
            old.parent.mkdir()
            old.write_text("""#!/bin/sh\necho 'openjdk version "1.8.0_392"' >&2\nexit 1\n""")
            old.chmod(0o755)
            with mock.patch.dict(os.environ, JAVA_HOME=home, PATH=real):
                self.assertEqual(_runtime.command()[0], os.path.join(real, "java"))
            for release in ("8", "11"):
                run = subprocess.run([sys.executable, "-m", "fermitrap", "verify"], capture_output=True, text=True,
                                     env={**os.environ, "JAVA_HOME": home, "PATH": home})
                self.assertEqual(run.returncode, 2)
                self.assertIn(f"needs Java 17 or later, and {old} is Java {release};", run.stderr)
                pathlib.Path(home, "release").write_text('JAVA_VERSION="11.0.21"\n')

    @unittest.skipUnless(sys.platform == "linux", "the locale is changed only there")
    def test_a_probed_program_has_the_users_locale(self):
        others = {name: value for name, value in os.environ.items() if name != "LC_ALL"}
        for locale, expected in (({"LC_ALL": "C"}, "C"), ({}, "unset")):
            program = f'[ "${{LC_ALL-unset}}${{FERMITRAP_LC_ALL+set}}" = {expected} ] && echo 1.500000'
            words = [sys.executable, "-m", "fermitrap", *"probe -n 1 --beta 100 -- sh -c".split(), program]
            run = subprocess.run(words, env={**others, **locale}, capture_output=True, text=True)
            self.assertEqual(run.returncode, 0, run.stdout + run.stderr)
