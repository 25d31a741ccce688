import contextlib
import math
import os
import pathlib
import random
import tempfile
import unittest

from closed_forms import chain_energy

import fermitrap

BETAS = [0.5, 1.0, 2.0]
ENERGIES = [chain_energy(4, beta) for beta in BETAS]


def compare(data, **options):
    return fermitrap.compare(data, n=4, dim=1, **options)


class CompareTest(unittest.TestCase):
    def test_right_values_pass(self):
        report = compare({"beta": BETAS, "E": ENERGIES})
        report.require()
        self.assertEqual([row["status"] for row in report.rows], ["ok"] * 3)
        self.assertIn("3 of 3", str(report))

    def test_a_wrong_value_fails_in_every_form(self):
        report = compare({"beta": BETAS, "E": [*ENERGIES[:2], ENERGIES[2] * (1 + 1e-7)]})
        self.assertFalse(report.passed)
        self.assertFalse(report)
        self.assertEqual([row["status"] for row in report.rows], ["ok", "ok", "FAIL"])
        with self.assertRaises(AssertionError) as caught:
            report.require()
        self.assertEqual(str(caught.exception), str(report))

    def test_a_float_has_all_its_digits_and_text_only_those_shown(self):
        rounded = round(ENERGIES[1], 2)
        self.assertFalse(compare({"beta": [1], "E": [rounded]}))
        self.assertFalse(compare({"beta": [1], "E": [round(rounded)]}))
        self.assertTrue(compare({"beta": [1], "E": [str(rounded)]}))
        self.assertTrue(compare({"beta": [1], "E": [rounded], "err": [0.01]}))
        self.assertTrue(compare({"beta": [1], "E": [rounded]}, rtol=1e-3))

    def test_no_row_is_lost_to_a_pass(self):
        for missing in (math.nan, None, math.inf, "", "#", "# 3", "a\nb"):
            for data in ({"E": [ENERGIES[0], missing], "beta": BETAS[:2]},
                         {"beta": [BETAS[0], missing], "E": [ENERGIES[0], 1.0]}):
                with self.subTest(data), contextlib.suppress(fermitrap.Refusal):
                    self.assertFalse(compare(data))

    def test_rows_may_be_dicts_and_a_single_value_fills_its_column(self):
        self.assertTrue(compare([{"beta": beta, "U": energy} for beta, energy in zip(BETAS, ENERGIES)]))
        self.assertTrue(fermitrap.compare({"N": 4, "dim": 1, "beta": BETAS, "U": ENERGIES}))

    def test_a_path_follows_the_working_directory(self):
        compare({"beta": BETAS, "E": ENERGIES})
        self.addCleanup(os.chdir, os.getcwd())
        with tempfile.TemporaryDirectory() as folder:
            os.chdir(folder)
            pathlib.Path("mine.csv").write_text(f"beta,U\n1,{ENERGIES[1]}\n")
            self.assertTrue(compare("mine.csv"))

    def test_a_remedy_makes_the_data_readable(self):
        data = {"beta": BETAS, "mine": ENERGIES, "other": [3.0, 1.0, 7.5]}
        with self.assertRaises(fermitrap.Refusal) as caught:
            compare(data)
        self.assertNotIn("--", str(caught.exception))
        self.assertTrue(compare(data, **caught.exception.remedy))

    def test_bad_data_is_refused_and_the_next_call_works(self):
        for data in ({"beta": BETAS, "E": ENERGIES[:2]}, {"beta": [], "E": []}, {}, [1.0], {"beta": [1], "E": [1j]}):
            with self.subTest(data), self.assertRaises(fermitrap.Refusal):
                compare(data)
        self.assertTrue(compare({"beta": BETAS, "E": ENERGIES}))


class SeriesTest(unittest.TestCase):
    def status(self, count, bias):
        noise = random.Random(1)
        samples = [noise.gauss(ENERGIES[1] + bias, 1) for _ in range(count)]
        return fermitrap.series({"E": samples}, n=4, dim=1, beta=1).status

    def test_verdicts(self):
        self.assertEqual(self.status(20_000, 0), "ok")
        self.assertEqual(self.status(20_000, 0.1), "FAIL")
        self.assertEqual(self.status(30, 0), "inconclusive")
