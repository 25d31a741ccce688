import os
import signal
import subprocess
import sys
import time
import unittest
from concurrent.futures import ThreadPoolExecutor
from unittest import mock

from closed_forms import chain_energy

import fermitrap
from fermitrap import _child, _runtime

ENDLESS = dict(n=100_000, beta=0.05, digits=5000, force=True)


def is_right(particles):
    return abs(fermitrap.exact("U", n=particles, beta=1, dim=1) / chain_energy(particles, 1) - 1) < 1e-14


def is_running(pid):
    try:
        with open(f"/proc/{pid}/stat") as status:
            return status.read().rpartition(")")[2].split()[0] != "Z"
    except OSError:
        return False


class ChildTest(unittest.TestCase):
    def setUp(self):
        self.assertTrue(is_right(1))
        self.process = _child._child.process

    def test_one_child_serves_all_threads(self):
        with ThreadPoolExecutor(8) as pool:
            self.assertTrue(all(pool.map(is_right, range(1, 60))))
        self.assertIs(_child._child.process, self.process)

    def test_the_next_call_replaces_a_dead_child(self):
        self.process.kill()
        self.assertTrue(is_right(5))

    def test_a_child_that_cannot_start_says_why(self):
        _child._stop()
        with mock.patch.dict(os.environ, FERMITRAP_JAVA_OPTS="-Xnonsense"):
            self.assertRaisesRegex(RuntimeError, "Xnonsense", is_right, 2)
        self.assertTrue(is_right(2))

    def test_a_heap_that_runs_out_is_a_refusal(self):
        with mock.patch.dict(os.environ, FERMITRAP_JAVA_OPTS="-Xmx16m"):
            with self.assertRaisesRegex(fermitrap.Refusal, "heap is too small.*FERMITRAP_JAVA_OPTS"):
                fermitrap.series({"E": [1.5] * 2_000_000}, n=1, beta=1)
            self.assertTrue(is_right(2))
        self.assertEqual(len(fermitrap.table("ground", n="1..200000", q="L")["L"]), 200_000)

    def test_an_answer_that_breaks_off_is_none(self):
        _child._stop()
        for last_words, code, error in [("fermitrap: no heap", 2, fermitrap.Refusal), ("killed", 9, RuntimeError)]:
            script = f"""input(); print('{{"code":0,"rows":["1.5"{last_words}'); raise SystemExit({code})"""
            with mock.patch.object(_runtime, "command", lambda: [sys.executable, "-c", script]):
                with self.assertRaisesRegex(error, last_words[-6:]) as caught:
                    is_right(1)
            self.assertIs(type(caught.exception), error)

    def test_an_interrupt_ends_the_work(self):
        self.addCleanup(signal.signal, signal.SIGALRM, signal.signal(signal.SIGALRM, signal.default_int_handler))
        signal.setitimer(signal.ITIMER_REAL, 0.2)
        with self.assertRaises(KeyboardInterrupt):
            fermitrap.exact("U", **ENDLESS)
        self.assertIsNotNone(self.process.poll())
        self.assertTrue(is_right(3))

    def test_a_fork_has_a_child_of_its_own(self):
        pid = os.fork()
        if pid == 0:
            try:
                os._exit(0 if is_right(4) and _child._child.process.pid != self.process.pid else 1)
            finally:
                os._exit(2)
        self.assertTrue(is_right(6))
        self.assertEqual(os.waitpid(pid, 0)[1], 0)
        self.assertIs(_child._child.process, self.process)

    @unittest.skipUnless(os.path.isdir("/proc/self"), "needs /proc")
    def test_a_busy_child_ends_with_a_killed_parent(self):
        script = ("import fermitrap, signal; fermitrap.exact('U', n=1, beta=1); "
                  "print(fermitrap._child._child.process.pid, flush=True); "
                  f"signal.setitimer(signal.ITIMER_REAL, 0.2); fermitrap.exact('U', **{ENDLESS})")
        parent = subprocess.run([sys.executable, "-c", script], stdout=subprocess.PIPE)
        self.assertEqual(parent.returncode, -signal.SIGALRM)
        deadline = time.monotonic() + 30
        while is_running(int(parent.stdout)) and time.monotonic() < deadline:
            time.sleep(0.05)
        self.assertFalse(is_running(int(parent.stdout)))

    def test_the_command_has_the_exit_code_of_the_tool(self):
        refused = subprocess.run([sys.executable, "-m", "fermitrap", "thermo", "-n", "2"], capture_output=True)
        self.assertEqual(refused.returncode, 2)
        self.assertIn(b"--beta", refused.stderr)
