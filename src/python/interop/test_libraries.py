"""The module beside numpy, pandas, pytest and Hypothesis, none of which it needs."""
import re
import shutil
import subprocess
import sys
from pathlib import Path

import numpy
import pandas
import pytest
from hypothesis import given, settings, strategies

import fermitrap


def chain_energy(particles, beta):
    k = numpy.arange(1, particles + 1)
    return particles ** 2 / 2 + (k / numpy.expm1(numpy.multiply.outer(beta, k))).sum(axis=-1)


BETAS = numpy.geomspace(0.1, 5, 7)


@settings(deadline=None, derandomize=True, database=None)
@given(strategies.integers(1, 30), strategies.floats(0.01, 20))
def test_any_point(particles, beta):
    assert fermitrap.exact("U", n=particles, beta=beta, dim=1) == pytest.approx(chain_energy(particles, beta), 1e-13)


def test_arrays_are_broadcast():
    energies = fermitrap.exact("U", n=numpy.array([[2], [5]]), beta=BETAS, dim=numpy.int64(1))
    numpy.testing.assert_allclose(energies, [chain_energy(2, BETAS), chain_energy(5, BETAS)], rtol=1e-13)


def test_a_table_goes_through_a_data_frame_and_back():
    frame = pandas.DataFrame(fermitrap.table("thermo", n=[3, 4], beta=BETAS, dim=1, q="U"))
    numpy.testing.assert_allclose(frame[frame.N == 4].U, chain_energy(4, BETAS), rtol=1e-13)
    fermitrap.compare(frame, dim=1).require()
    fermitrap.compare(frame.set_index(["N", "beta"]), dim=1).require()
    frame.loc[5, "U"] += 1e-4
    assert list(pandas.DataFrame(fermitrap.compare(frame, dim=1).rows).query("status == 'FAIL'").index) == [5]


def test_structured_arrays_are_columns():
    assert fermitrap.compare(numpy.rec.fromarrays([BETAS, chain_energy(3, BETAS)], names="beta,E"), n=3, dim=1)


@pytest.mark.parametrize("gappy", [
    lambda values: numpy.ma.masked_array(values, mask=BETAS > 4),
    lambda values: pandas.Series(values, dtype="Float64").mask(BETAS > 4),
])
def test_a_missing_value_is_no_pass(gappy):
    assert not fermitrap.compare({"beta": BETAS, "E": gappy(chain_energy(3, BETAS))}, n=3, dim=1)


def test_a_run_with_signs():
    noise = numpy.random.default_rng(1)
    sign = numpy.exp(-0.75)  # Z of three fermions over Z of three bosons, on a line at beta = 1/4
    signs = numpy.where(noise.random(50_000) < (1 + sign) / 2, 1, -1)
    run = {"E": noise.normal(chain_energy(3, 0.25), 1, 50_000), "sign": signs}
    fermitrap.series(run, n=3, dim=1, beta=0.25).require()
    assert not fermitrap.series(run, n=3, dim=1, beta=0.3)


def test_the_manuals_example_finds_where_the_textbook_fails(tmp_path):
    root = Path(__file__).parents[3]
    page = (root / "docs/testing.md").read_text(encoding="utf-8")
    (tmp_path / "test_mine.py").write_text(re.search(r"(?s)```python\n(.*?)```", page)[1], encoding="utf-8")
    shutil.copy(root / "examples/recurrence.py", tmp_path)
    run = subprocess.run([sys.executable, "-m", "pytest", "-q"], cwd=tmp_path, capture_output=True, text=True)
    assert "1 failed, 1 passed" in run.stdout and "FAILED test_mine.py::test_anywhere" in run.stdout
