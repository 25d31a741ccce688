import math
import random
import unittest
from unittest import mock

import fermitrap
from fermitrap import _child

STEPS = [[1.0, 2.0, 3.0], [4.0, 5.0, 6.0]]


def sent(*data, **keywords):
    """The call that series makes."""
    answer = {"code": 0, "errors": "", "text": "", "names": ["hint"], "rows": []}
    with mock.patch.object(_child, "ask", return_value=answer) as ask:
        fermitrap.series(*data, **keywords)
    return ask.call_args[0][0]


class SpreadingTest(unittest.TestCase):
    def test_each_bin_becomes_a_column(self):
        call = sent({"density": STEPS, "sign": [1, -1]}, r=[0.125, 0.375, 0.625], n=2)
        self.assertEqual(call["arrays"], {"data": {
            "density(r=0.125)": [1, 4], "density(r=0.375)": [2, 5], "density(r=0.625)": [3, 6], "sign": [1, -1],
        }})
        self.assertEqual(call["arguments"], ["series", "--particles=2", "--", "data"])

    def test_each_quantity_takes_its_own_coordinate(self):
        call = sent({"occ": STEPS, "P_cycle": STEPS, "rho": STEPS}, levels=range(3), length=(1, 2, 3), x=[4, 5, 6])
        self.assertEqual(list(call["arrays"]["data"])[::3], ["occ(level=0)", "P_cycle(length=1)", "rho(x=4)"])

    def test_a_name_of_no_quantity_takes_the_coordinate_that_fits(self):
        call = sent({"h": STEPS, "mine": [[1.0], [2.0]]}, x=[-1, 0, 1], level=[7])
        self.assertEqual(list(call["arrays"]["data"]), ["h(x=-1)", "h(x=0)", "h(x=1)", "mine(level=7)"])

    def test_a_second_coordinate_is_one_value_for_all_bins(self):
        call = sent({"itcf": STEPS}, shell=2, lag=[0, 0.25, 0.5])
        self.assertEqual((next(iter(call["arrays"]["data"])), call["arguments"][1]), ("itcf(lag=0)", "--shell=2"))
        call = sent({"itcf": STEPS}, q=[1.5, 2.5, 3.5], tau=0.1)
        self.assertEqual(next(iter(call["arrays"]["data"])), "itcf(q=1.5,tau=0.1)")

    def test_all_runs_share_the_coordinate(self):
        call = sent({"pair": STEPS}, [{"pair": step} for step in STEPS], r=iter([1, 2, 3]))
        self.assertEqual(list(call["arrays"].values()), [{f"pair(r={k})": [k, k + 3] for k in (1, 2, 3)}] * 2)

    def test_what_is_ambiguous_or_does_not_fit_is_refused(self):
        for data, keywords, cause in [
            ({"density": STEPS}, {}, "pass r= or x= as a sequence"),
            ({"density": STEPS}, dict(r="0..2"), "pass r= or x= as a sequence"),
            ({"density": STEPS}, dict(level=[0, 1, 2]), "pass r= or x= as a sequence"),
            ({"E": STEPS}, dict(r=[0, 1, 2]), "has no bins"),
            ({"density": STEPS}, dict(r=[0, 1, 2, 3]), "centres of the bins, not their edges"),
            ({"density": STEPS}, dict(r=[0, 1]), "transpose"),
            ({"density": STEPS}, dict(r=[0]), "3 values in a row, but r has 1"),
            ({"density": STEPS}, dict(r=[0, 1, 2], x=[0, 1, 2]), "r and x both fit"),
            ({"h": STEPS}, dict(r=[0, 1, 2], level=[0, 1, 2]), "level and r both fit"),
            ({"density": STEPS}, dict(r=[0, 1, 2], level=[0, 1]), "level gives the bins of no column"),
            ({"density": STEPS}, dict(r=[0, 1, 2], bin_width=[1, 1]), "bin_width has 2 values"),
            ({"density": STEPS}, dict(r=[0, 1, 1]), "two columns are called density"),
            ({"density": STEPS, "density(r=0)": [1, 2]}, dict(r=[0, 1, 2]), "two columns are called density"),
            ({"density": STEPS}, dict(r={0, 1, 2}), "in their order"),
            ({"density": [[1, 2, 3], [4, 5]]}, dict(r=[0, 1, 2]), "same length"),
            ({"density": [[1, 2, 3], 4]}, dict(r=[0, 1, 2]), "same length"),
            ({"density": [4, [1, 2, 3]]}, dict(r=[0, 1, 2]), "one real number"),
            ({"density": [STEPS]}, dict(r=[0, 1]), "one real number"),
        ]:
            with self.subTest(cause), self.assertRaisesRegex(fermitrap.Refusal, cause):
                sent(data, **keywords)


def mean_density(centre, width, beta):
    """Of one particle on a line, over a bin."""
    scale = math.sqrt(math.tanh(beta / 2))
    return (math.erf(scale * (centre + width / 2)) - math.erf(scale * (centre - width / 2))) / (2 * width)


class VerdictTest(unittest.TestCase):
    def test_bins_of_unequal_widths_in_a_table(self):
        centres, widths, betas = [0.25, 1, 2.5], [0.5, 1, 2], [1, 2]
        rows = [[mean_density(*place, beta) for place in zip(centres, widths)] for beta in betas]
        model = dict(n=1, dim=1, x=centres, strict=True)
        self.assertTrue(fermitrap.compare({"beta": betas, "density": rows}, bin_width=widths, **model))
        self.assertEqual(fermitrap.compare({"beta": betas, "density": rows}, bin_width=0.5, **model).status, "FAIL")

    def test_lags_in_a_table(self):
        lags = [0, 0.25, 0.5]
        row = [math.cosh(2 * (lag - 0.5)) / (2 * math.sinh(1)) for lag in lags]
        for coordinate in (dict(lag=lags), dict(tau=[2 * lag for lag in lags])):
            fermitrap.compare({"autocorrelation": [row]}, n=1, dim=1, beta=2, strict=True, **coordinate).require()

    def test_a_raw_histogram(self):
        """One particle on a line has a Gaussian density, which is sampled 50 times in each step."""
        noise, centres, steps = random.Random(1), [-1.25, -0.75, -0.25, 0.25, 0.75, 1.25], []
        for _ in range(2000):
            positions = [noise.gauss(0, (2 * math.tanh(1)) ** -0.5) for _ in range(50)]
            steps.append([sum(abs(x - centre) < 0.25 for x in positions) / (50 * 0.5) for centre in centres])
        run = {"density": steps, "sign": [1] * len(steps)}
        model = dict(n=1, dim=1, x=centres, bin_width=0.5, strict=True)
        report = fermitrap.series(run, beta=2, **model)
        report.require()
        self.assertEqual([row["x"] for row in report.rows if row["quantity"] == "density"], centres)
        self.assertEqual(fermitrap.series(run, beta=1.5, **model).status, "FAIL")
