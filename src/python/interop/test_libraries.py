"""The module beside numpy, pandas, pytest and Hypothesis, none of which it needs."""
import re
import shutil
import subprocess
import sys
from pathlib import Path

import numpy
import pandas
import pytest
import xarray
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


def test_what_lies_under_a_mask_is_never_used():
    betas = numpy.ma.masked_greater(BETAS, 4)
    for call in [
        lambda: fermitrap.exact("U", n=3, beta=betas),
        lambda: fermitrap.exact("U", n=numpy.array([3]), beta=[betas, BETAS]),
        lambda: fermitrap.exact("U", n=3, beta=betas[-1]),
        lambda: fermitrap.exact("U", n=3, beta=1, energies=betas),
        lambda: fermitrap.table("thermo", n=3, beta=betas),
    ]:
        with pytest.raises(fermitrap.Refusal, match="masked"):
            call()
    unmasked = numpy.ma.masked_greater(BETAS, 9)
    numpy.testing.assert_allclose(fermitrap.exact("U", n=3, dim=1, beta=unmasked), chain_energy(3, BETAS), rtol=1e-13)
    # The masked constant holds a zero, which is the entropy of one state.
    assert fermitrap.compare({"S": [0.0]}, n=1, temperature=0)
    assert not fermitrap.compare({"S": [0.0, numpy.ma.masked]}, n=1, temperature=0)


@pytest.mark.parametrize("labelled", [
    lambda values, labels: pandas.Series(values, index=labels),
    lambda values, labels: xarray.DataArray(values, coords={"run": labels}),
])
def test_labels_that_differ_are_not_paired_by_position(labelled):
    betas, particles = labelled([1.0, 2.0], ["a", "b"]), labelled([2, 3], ["a", "b"])
    energies = labelled([chain_energy(2, 1.0), chain_energy(3, 2.0)], ["a", "b"])
    numpy.testing.assert_allclose(fermitrap.exact("U", n=particles, beta=betas, dim=1), energies, rtol=1e-13)
    assert fermitrap.compare({"N": particles, "beta": betas, "E": energies}, dim=1)
    for call in [
        lambda: fermitrap.exact("U", n=particles, beta=betas[::-1]),
        lambda: fermitrap.compare({"N": particles, "beta": betas, "E": energies[::-1]}),
        lambda: fermitrap.series({"E": energies, "sign": labelled([1, -1], ["b", "c"])}, n=2, beta=1),
    ]:
        with pytest.raises(fermitrap.Refusal, match="different indexes"):
            call()


def test_dimensions_of_other_names_are_not_paired():
    with pytest.raises(fermitrap.Refusal, match="different indexes"):
        fermitrap.exact("U", n=xarray.DataArray([2, 3], dims="n"), beta=xarray.DataArray([1, 2], dims="beta"))


def test_a_unit_is_not_dropped():
    class Kelvin(numpy.ndarray):
        unit = "K"

    with pytest.raises(fermitrap.Refusal, match="in the unit K"):
        fermitrap.exact("U", n=2, omega="3meV", temperature=BETAS.view(Kelvin))


def test_a_frame_in_any_form_is_its_values():
    frame = pandas.DataFrame({"beta": BETAS, "E": chain_energy(3, BETAS)}, index=range(10, 17))
    for data in (frame.to_dict(), frame.to_dict("list"), frame.to_dict("series"), frame.set_index("beta", drop=False)):
        assert [row["value"] for row in fermitrap.compare(data, n=3, dim=1).rows] == list(frame.E)
    with pytest.raises(fermitrap.Refusal, match="both called 'beta'"):
        fermitrap.compare(frame.set_index(2 * frame.beta), n=3, dim=1)


def test_levels_in_arrays():
    pairs = numpy.array([[-4.0, 1], [-2, 4], [0, 6]])
    listed = numpy.repeat(pairs[:, 0], [1, 4, 6])
    for energies in (pairs, listed, listed[:, None], pandas.Series(listed), pandas.Series(listed)[::-1]):
        assert fermitrap.exact("U", n=2, beta=1, energies=energies) == pytest.approx(-5.1428, abs=1e-4)
    for energies in (
        pandas.Series(listed).value_counts(),
        pandas.Series({-4: 1, -2: 4, 0: 6}),
        pandas.DataFrame(pairs),
        numpy.unique([0, 1, 1], return_counts=True),
        pairs.T,
    ):
        with pytest.raises(fermitrap.Refusal, match="^energies"):
            fermitrap.exact("U", n=2, beta=1, energies=energies)


def test_the_truth_values_of_numpy_are_flags():
    model = dict(n=2, beta=1, coupling=0.1)
    for truth in (True, False):
        expected = fermitrap.exact("U", no_com=truth, **model)
        assert fermitrap.table("thermo", no_com=numpy.bool_(truth), **model)["U"] == [expected]
        assert fermitrap.compare({"U": [expected]}, no_com=numpy.bool_(truth), strict=numpy.True_, **model)
    assert type(fermitrap.table("thermo", digits=numpy.False_, **model)["U"][0]) is float


@pytest.mark.parametrize("form", [numpy.array, numpy.ma.array, pandas.DataFrame, xarray.DataArray, list])
def test_a_histogram_may_be_any_array(form):
    x = numpy.array([0, 0.5, 1])
    width = numpy.tanh(numpy.array([[1.0], [2.0]]) / 2)
    densities = numpy.sqrt(width / numpy.pi) * numpy.exp(-width * x * x)
    report = fermitrap.compare({"beta": [1, 2], "density": form(densities)}, x=x, n=1, dim=1, strict=True)
    assert report and len(report.rows) == 6


def test_a_type_checker_knows_keywords_and_results(tmp_path):
    revealed = {
        'exact("U", n=2, beta=0.5)': "float",
        'exact("U", n=2, beta="1/3", digits=30)': "decimal.Decimal",
        'table("thermo", n=[2, 3], beta=1)["U"]': "list[float]",
        'table("poly", n=2)["coefficient"]': "list[int]",
        'table("ground", n=2, digits=30)["E0"]': "list[decimal.Decimal]",
        'series("run.dat", n=2).rows[0]["status"]': "str",
    }
    wrong = ['exact("U", n=2, T=1)', 'compare("mine.csv", strict="no")']
    lines = ["from fermitrap import *", *(f"reveal_type({call})" for call in revealed), *wrong]
    (tmp_path / "mine.py").write_text("\n".join(lines))
    run = subprocess.run([sys.executable, "-m", "mypy", "mine.py"], cwd=tmp_path, capture_output=True, text=True)
    assert re.findall('Revealed type is "(.*)"', run.stdout.replace("builtins.", "")) == list(revealed.values())
    assert set(re.findall(r"mine.py:(\d+): error", run.stdout)) == {str(len(lines) - 1), str(len(lines))}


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
