"""A container is used for what it means, or refused."""
import itertools
import math
import unittest

from closed_forms import chain_energy

import fermitrap

LEVELS = {-4: 1, -2: 4, 0: 6}


def pair_energy(levels):
    """Two fermions at beta = 1, summed over all pairs of states."""
    states = [energy for energy, count in levels.items() for _ in range(count)]
    energies = [first + second for first, second in itertools.combinations(states, 2)]
    return sum(energy * math.exp(-energy) for energy in energies) / sum(math.exp(-energy) for energy in energies)


class KeywordTest(unittest.TestCase):
    def test_levels_are_a_dict_or_pairs_through_every_door(self):
        expected = pair_energy(LEVELS)
        for form in (dict, dict.items, lambda levels: [[*pair] for pair in levels.items()],
                     lambda levels: zip(levels, levels.values())):
            with self.subTest(form(LEVELS)):
                self.assertAlmostEqual(fermitrap.exact("U", n=2, beta=1, energies=form(LEVELS)), expected, 13)
                table = fermitrap.table("thermo", n=2, beta=1, energies=form(LEVELS))
                self.assertAlmostEqual(table["U"][0], expected, 13)
                self.assertTrue(fermitrap.compare({"U": [expected]}, n=2, beta=1, energies=form(LEVELS)))

    def test_what_has_no_one_meaning_is_refused(self):
        for keywords, cause in [
            (dict(energies=[(0, 1, 2), (1, 2, 3)]), "pairs of energy and states"),
            (dict(energies=[0, (1, 2)]), "pairs of energy and states"),
            (dict(energies=[{0, 1}, {2, 3}]), "pairs of energy and states"),
            (dict(energies={0: [1, 2]}), "pairs of energy and states"),
            (dict(energies={0: 1.5, 1: 2}), "states"),
            (dict(omega={1: 0.5, 2: 0.7}), "not a mapping"),
            (dict(omega=[{1: 0.5}]), "mappings|single values"),
            (dict(aspect={1: 1, 2: 1, 3: 2}), "not a mapping"),
            (dict(aspect={3, 1, 2}), "a set"),
            (dict(aspect=[(1, 2), (3, 4)], dim=4), "one vector"),
            (dict(n=[(3, 3), (4, 4)]), '"33\\+33"'),
            (dict(omega=True), "omega"),
        ]:
            for function, first in ((fermitrap.exact, "U"), (fermitrap.table, "thermo")):
                with self.subTest(keywords), self.assertRaisesRegex(fermitrap.Refusal, cause):
                    function(first, **{"n": 2, "beta": 1, **keywords})

    def test_a_set_spans_a_grid_but_is_not_paired(self):
        self.assertEqual(sorted(fermitrap.table("ground", n={1, 2}, dim=1)["E0"]), [0.5, 2])
        with self.assertRaisesRegex(fermitrap.Refusal, "beta is a set"):
            fermitrap.exact("U", n=[2, 3], beta={2, 1})

    def test_zero_turns_a_flag_off(self):
        with self.assertRaisesRegex(fermitrap.Refusal, "force=True"):
            fermitrap.exact("U", n=100_000, beta=0.05, digits=5000, force=0)

    def test_a_wrong_name_is_told_the_right_one(self):
        for wrong, right in {"T": "temperature", "kT": "temperature", "d": "dim", "P": "beads", "L": "box",
                             "betta": "beta", "Beta": "beta", "n_particles": "n"}.items():
            for call in (lambda: fermitrap.exact("U", **{wrong: 1}), lambda: fermitrap.table("thermo", **{wrong: 1}),
                         lambda: fermitrap.series("run.dat", **{wrong: 1})):
                with self.subTest(wrong), self.assertRaisesRegex(fermitrap.Refusal, f"^{wrong} .* mean {right}=\\?$"):
                    call()


class ColumnTest(unittest.TestCase):
    def test_a_dict_in_a_dict_is_its_values(self):
        betas = {1: 0.5, 2: 3.0}
        right = {index: chain_energy(2, beta) for index, beta in betas.items()}
        report = fermitrap.compare({"beta": betas, "E": right}, n=2, dim=1)
        self.assertEqual([(row["beta"], row["status"]) for row in report.rows], [(0.5, "ok"), (3, "ok")])
        with self.assertRaisesRegex(fermitrap.Refusal, "'beta' and the column 'E' have different indexes"):
            fermitrap.compare({"beta": betas, "E": dict(reversed(right.items()))}, n=2, dim=1)

    def test_a_set_is_no_column(self):
        with self.assertRaisesRegex(fermitrap.Refusal, "'beta' is a set"):
            fermitrap.compare({"beta": {2, 1}, "E": [1.0, 2.0]}, n=2)
