import decimal
import itertools
import math
import pathlib
import tempfile
import unittest
import warnings
from decimal import Decimal
from fractions import Fraction

from closed_forms import chain_energy

import fermitrap


class ExactTest(unittest.TestCase):
    def test_a_value_is_a_float(self):
        energy = fermitrap.exact("U", n=7, beta=0.3, dim=1)
        self.assertIs(type(energy), float)
        self.assertAlmostEqual(energy, chain_energy(7, 0.3), delta=1e-13)

    def test_every_quantity_is_that_of_its_table(self):
        with self.assertRaises(fermitrap.Refusal) as caught:
            fermitrap.exact("?", n=1)
        names = str(caught.exception).partition("use one of ")[2].split(", ")
        columns = {}
        for command, options in [
            ("thermo", {"q": names[:names.index("W2")], "beta": 2}),
            ("thermo", {"q": "W2,superfluid,exchange,madelung", "rs": 1, "beta": 2}),
            ("occupations", {"q": "occupation,variance", "level": 1, "beta": 2}),
            ("cycles", {"length": 2, "beta": 2}),
            ("profile", {"q": "density,pair", "r": 0.5, "beta": 2}),
            ("profile", {"q": "g", "rs": 1, "r": 0.5, "beta": 2}),
            ("correlations", {"q": "structure,response", "rs": 1, "wave": (1, 1, 0), "beta": 2}),
            ("correlations", {"q": "itcf", "rs": 1, "shell": 1, "lag": 0.25, "beta": 2}),
            ("correlations", {"q": "autocorrelation", "lag": 0.25, "beta": 2}),
            ("sign", {"q": "sign", "beta": 2}),
            ("ground", {"q": "L,N_F,U_F,M_N,E0,degeneracy"}),
        ]:
            table = fermitrap.table(command, n=5, digits=30, **options)
            options.pop("q", None)
            columns.update({name: (table[name][0], options) for name in names if name in table})
        for name in names:
            value, options = columns[name]
            self.assertEqual(fermitrap.exact(name, n=5, digits=30, **options), value, name)

    def test_a_long_array_keeps_its_order_and_has_one_budget(self):
        betas = [0.1 + (k * 37 % 500) / 100 for k in range(500)]
        for beta, energy in zip(betas, fermitrap.exact("U", n=7, beta=betas, dim=1)):
            self.assertAlmostEqual(energy, chain_energy(7, beta), delta=1e-12)
        with self.assertRaisesRegex(fermitrap.Refusal, "^this is estimated at .*force=True"):
            fermitrap.exact("U", n=100000, xi=1, scaled_temperature=[0.9 + k / 1e4 for k in range(2000)])
        with self.assertRaisesRegex(fermitrap.Refusal, "^at index 2: a radius must not"):
            fermitrap.exact("density", n=2, beta=1, r=[0, 1, -1, 2])

    def test_digits_give_a_rounded_decimal(self):
        with decimal.localcontext() as context:
            context.prec = 80
            energy = Decimal("1.5") + 3 / ((Decimal(1) / 3).exp() - 1)
            context.prec = 40
            for third in ("1/3", Fraction(1, 3)):
                self.assertEqual(fermitrap.exact("U", n=1, beta=third, digits=40), +energy)

    def test_a_float_counts_as_its_shortest_decimal(self):
        self.assertEqual(*(fermitrap.exact("U", n=3, beta=beta, digits=30) for beta in (0.1, "1/10")))

    def test_sequences_go_pair_by_pair(self):
        energies = fermitrap.exact("U", n=range(2, 5), beta=(1, 0.5, 3), dim=1)
        self.assertEqual(len(energies), 3)
        for energy, point in zip(energies, [(2, 1), (3, 0.5), (4, 3)]):
            self.assertAlmostEqual(energy, chain_energy(*point), delta=1e-13)
        self.assertEqual(fermitrap.exact("U", n=2, beta=[]), [])

    def test_levels_and_an_aspect_are_one_value(self):
        self.assertAlmostEqual(fermitrap.exact("Z", n=2, beta=1, energies=[0, 1, 2]),
                               math.exp(-1) + math.exp(-2) + math.exp(-3), delta=1e-15)
        self.assertEqual(fermitrap.exact("U", n=1, temperature=0, aspect=(1, 2, 4)), 3.5)

    def test_a_quantity_takes_its_coordinate(self):
        width = math.tanh(1)
        self.assertAlmostEqual(fermitrap.exact("density", n=1, dim=1, beta=2, x=0.5),
                               math.sqrt(width / math.pi) * math.exp(-width / 4), delta=1e-15)
        self.assertAlmostEqual(fermitrap.exact("occupation", n=1, dim=1, beta=2, level=1),
                               (1 - math.exp(-2)) * math.exp(-2), delta=1e-15)

    def test_a_value_past_floats_is_not_rounded_to_zero(self):
        with self.assertRaisesRegex(fermitrap.Refusal, "digits=17"):
            fermitrap.exact("Z", n=100, beta=100)


class TableTest(unittest.TestCase):
    def test_lists_span_a_grid(self):
        columns = fermitrap.table("thermo", n=[2, 3], beta="1..2:3", dim=1, q=["U", "C"])
        self.assertEqual(columns["N"], [2, 2, 2, 3, 3, 3])
        self.assertEqual(columns["beta"], [1, 1.5, 2] * 2)
        for particles, beta, energy in zip(columns["N"], columns["beta"], columns["U"]):
            self.assertAlmostEqual(energy, chain_energy(particles, beta), delta=1e-13)

    def test_counts_are_integers(self):
        coefficients = fermitrap.table("poly", n=30)["coefficient"]
        self.assertEqual(sum(coefficients), math.factorial(30) ** 2)

    def test_populations_stay_text(self):
        self.assertEqual(fermitrap.table("thermo", n="2+3", beta=1)["N"], ["2+3"])


class RoundingTest(unittest.TestCase):
    """One particle on one level has that level's energy, and Python rounds a Fraction correctly."""

    def floats(self, energy):
        model = dict(n=1, energies=[energy])
        return [
            fermitrap.exact("U", beta="1e-6", **model),
            fermitrap.exact("U", temperature=[0], **model)[0],
            fermitrap.exact("E0", **model),
            fermitrap.table("thermo", beta="1e-6", q="U", **model)["U"][0],
            fermitrap.table("occupations", beta="1e-6", **model)["energy"][0],
            fermitrap.table("ground", q="E0", **model)["E0"][0],
        ]

    def test_a_value_beside_a_midpoint_goes_to_its_own_side(self):
        for below in (0.1, -7.3, 1.0, math.nextafter(2, 0), 123456.789):
            midpoint = (Fraction(below) + Fraction(math.nextafter(below, math.inf))) / 2
            for depth, side in itertools.product((22, 30, 70, 300), (-1, 1)):
                energy = midpoint + Fraction(side, 3 * 10 ** depth)
                with self.subTest(below=below, depth=depth, side=side):
                    self.assertEqual(self.floats(energy), [float(energy)] * 6)

    def test_a_key_is_rounded_once_too(self):
        for side in (-1, 1):
            beta = 1 + Fraction(1, 2 ** 53) + Fraction(side, 3 * 10 ** 40)
            self.assertEqual(fermitrap.table("thermo", n=1, beta=beta)["beta"], [float(beta)])

    def test_a_tie_goes_to_even_and_says_so_unless_it_is_known_to_be_exact(self):
        for energy in (2 ** 53 + 1, 2 ** 53 + 3):
            with self.assertWarnsRegex(UserWarning, "halfway"):
                self.assertEqual(fermitrap.exact("U", n=1, energies=[energy], temperature=0), float(energy))
            with warnings.catch_warnings():
                warnings.simplefilter("error")
                self.assertEqual(fermitrap.exact("E0", n=1, energies=[energy]), float(energy))

    def test_a_long_sweep_has_no_float_that_is_one_unit_off(self):
        table = fermitrap.table("thermo", n=1, dim=1, beta="0.0001..2:20000", q="U,Z")
        with decimal.localcontext() as context:
            context.prec = 50
            roots = [(Decimal(repr(beta)) / 2).exp() for beta in table["beta"]]
            self.assertTrue(table["Z"] == [float(1 / (root - 1 / root)) for root in roots])
            self.assertTrue(table["U"] == [float(Decimal("0.5") + 1 / (root * root - 1)) for root in roots])

    def test_a_file_keeps_the_digits_of_the_command(self):
        with tempfile.TemporaryDirectory() as folder:
            file = pathlib.Path(folder, "table.csv")
            self.assertEqual(fermitrap.table("ground", n=1, energies=["1/3"], q="E0", output=file)["E0"], [1 / 3])
            self.assertEqual(file.read_text(), "N,E0\n1,0." + "3" * 20 + "\n")


class RefusalTest(unittest.TestCase):
    def test_it_is_one_line_that_names_keywords(self):
        for cause, call in [
            ("spin_states", lambda: fermitrap.exact("U", n=2, beta=1, spin_states=0)),
            ("beta", lambda: fermitrap.exact("U", n=2)),
            ("betta", lambda: fermitrap.exact("U", n=2, betta=1)),
            ("betta", lambda: fermitrap.table("thermo", n=2, betta=1)),
            ("index 1", lambda: fermitrap.exact("U", n=2, beta=[1, -1])),
            ("beta has 3", lambda: fermitrap.exact("U", n=[1, 2], beta=[1, 2, 3])),
            ("beta", lambda: fermitrap.exact("U", n=2, beta=math.nan)),
            ("enthalpy", lambda: fermitrap.exact("enthalpy", n=2, beta=1)),
            ("coupling", lambda: fermitrap.exact("U", n=2, beta=1, aspect=[1, 2, 3], coupling=0.1)),
            ("lag=", lambda: fermitrap.exact("itcf", n=2, rs=1, beta=1, shell=1, tau=0.5)),
            ("shell=", lambda: fermitrap.exact("structure", n=2, rs=1, beta=1, q=2.5)),
            ("no table command", lambda: fermitrap.table("golden")),
        ]:
            with self.subTest(cause), self.assertRaises(ValueError) as caught:
                call()
            self.assertIsInstance(caught.exception, fermitrap.Refusal)
            self.assertIn(cause, str(caught.exception))
            self.assertNotRegex(str(caught.exception), r"\n|(^|[ '])--?[a-z]")
