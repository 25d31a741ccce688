# Generated from the definitions in Java by `mvn -q test -Dtest=PythonNamesTest -Dregenerate`.
from collections.abc import Iterable, Mapping
from decimal import Decimal
from fractions import Fraction
from os import PathLike
from typing import Any, Generic, Literal, SupportsFloat, SupportsIndex, TypeVar, Union, overload

from ._report import Report as Report
from ._words import Refusal as Refusal

__all__ = ["Refusal", "Report", "compare", "exact", "series", "table"]
__version__: str

_Real = TypeVar("_Real")
_One = Union[float, str, Decimal, Fraction, None]
_Many = Union[SupportsFloat, str, Iterable[Any], None]
_Flag = Union[bool, None]
_Path = Union[str, PathLike[str], None]
_Pairs = Union[str, Mapping[str, str], Iterable[str], None]
_Quantity = Literal[
    "lnZ", "Z", "F", "U", "S", "C", "mu", "F0", "Ugc", "K", "V", "r2", "W2", "superfluid", "exchange", "madelung",
    "occupation", "variance", "probability", "density", "pair", "g", "structure", "itcf", "response", "autocorrelation",
    "sign", "L", "N_F", "U_F", "M_N", "E0", "degeneracy"
]


class _Row(dict[str, Any]):
    @overload
    def __getitem__(self, key: Literal[
        "level", "length", "shell", "line", "digits", "samples", "skipped"
    ], /) -> int: ...

    @overload
    def __getitem__(self, key: Literal[
        "beta", "T", "t_scaled", "b", "theta", "r", "x", "bin_width", "lag", "value", "error", "exact", "sigmas", "tau",
        "mean"
    ], /) -> float | None: ...

    @overload
    def __getitem__(self, key: Literal["file", "quantity", "status", "hint", "estimator"], /) -> str: ...

    @overload
    def __getitem__(self, key: Literal["wave", "N"], /) -> Any: ...

    @overload
    def __getitem__(self, key: str, /) -> Any: ...


class _Poly(dict[str, list[Any]], Generic[_Real]):
    @overload
    def __getitem__(self, key: Literal["dim", "spin_states", "power", "coefficient"], /) -> list[int]: ...

    @overload
    def __getitem__(self, key: Literal["xi"], /) -> list[_Real]: ...

    @overload
    def __getitem__(self, key: Literal["N"], /) -> list[Any]: ...

    @overload
    def __getitem__(self, key: str, /) -> list[Any]: ...


class _Thermo(dict[str, list[Any]], Generic[_Real]):
    @overload
    def __getitem__(self, key: Literal["dim", "spin_states", "cutoff", "beads"], /) -> list[int]: ...

    @overload
    def __getitem__(self, key: Literal[
        "xi", "omega", "spring_constant", "box", "rs", "mass", "coupling", "beta", "T", "t_scaled", "b", "theta", "lnZ",
        "Z", "F", "U", "S", "C", "mu", "F0", "Ugc", "K", "V", "r2", "W2", "superfluid", "exchange", "madelung"
    ], /) -> list[_Real]: ...

    @overload
    def __getitem__(self, key: Literal["method"], /) -> list[str]: ...

    @overload
    def __getitem__(self, key: Literal[
        "N", "aspect", "twist", "energies", "energy_unit", "length_unit", "action"
    ], /) -> list[Any]: ...

    @overload
    def __getitem__(self, key: str, /) -> list[Any]: ...


class _Occupations(dict[str, list[Any]], Generic[_Real]):
    @overload
    def __getitem__(self, key: Literal["dim", "spin_states", "cutoff", "level", "degeneracy"], /) -> list[int]: ...

    @overload
    def __getitem__(self, key: Literal[
        "xi", "omega", "spring_constant", "box", "rs", "mass", "beta", "T", "t_scaled", "b", "theta", "occupation",
        "variance", "energy"
    ], /) -> list[_Real]: ...

    @overload
    def __getitem__(self, key: Literal[
        "N", "aspect", "twist", "energies", "energy_unit", "length_unit"
    ], /) -> list[Any]: ...

    @overload
    def __getitem__(self, key: str, /) -> list[Any]: ...


class _Cycles(dict[str, list[Any]], Generic[_Real]):
    @overload
    def __getitem__(self, key: Literal["dim", "spin_states", "cutoff", "beads", "length"], /) -> list[int]: ...

    @overload
    def __getitem__(self, key: Literal[
        "xi", "omega", "spring_constant", "box", "rs", "mass", "coupling", "beta", "T", "t_scaled", "b", "theta",
        "probability"
    ], /) -> list[_Real]: ...

    @overload
    def __getitem__(self, key: Literal[
        "N", "aspect", "twist", "energies", "energy_unit", "length_unit", "action"
    ], /) -> list[Any]: ...

    @overload
    def __getitem__(self, key: str, /) -> list[Any]: ...


class _Profile(dict[str, list[Any]], Generic[_Real]):
    @overload
    def __getitem__(self, key: Literal["dim", "spin_states", "cutoff", "beads"], /) -> list[int]: ...

    @overload
    def __getitem__(self, key: Literal[
        "xi", "omega", "spring_constant", "box", "rs", "mass", "coupling", "beta", "T", "t_scaled", "b", "theta", "r",
        "x", "bin_width", "density", "pair", "g"
    ], /) -> list[_Real]: ...

    @overload
    def __getitem__(self, key: Literal["N", "aspect", "twist", "energy_unit", "length_unit"], /) -> list[Any]: ...

    @overload
    def __getitem__(self, key: str, /) -> list[Any]: ...


class _Correlations(dict[str, list[Any]], Generic[_Real]):
    @overload
    def __getitem__(self, key: Literal["dim", "spin_states", "cutoff", "beads", "shell"], /) -> list[int]: ...

    @overload
    def __getitem__(self, key: Literal[
        "xi", "omega", "spring_constant", "box", "rs", "mass", "coupling", "beta", "T", "t_scaled", "b", "theta", "lag",
        "structure", "itcf", "response", "autocorrelation", "q"
    ], /) -> list[_Real]: ...

    @overload
    def __getitem__(self, key: Literal[
        "N", "aspect", "twist", "energy_unit", "length_unit", "wave"
    ], /) -> list[Any]: ...

    @overload
    def __getitem__(self, key: str, /) -> list[Any]: ...


class _Ground(dict[str, list[Any]], Generic[_Real]):
    @overload
    def __getitem__(self, key: Literal[
        "dim", "spin_states", "cutoff", "L", "N_F", "M_N", "degeneracy"
    ], /) -> list[int]: ...

    @overload
    def __getitem__(self, key: Literal[
        "xi", "omega", "spring_constant", "box", "rs", "mass", "coupling", "U_F", "E0"
    ], /) -> list[_Real]: ...

    @overload
    def __getitem__(self, key: Literal[
        "N", "aspect", "twist", "energies", "energy_unit", "length_unit"
    ], /) -> list[Any]: ...

    @overload
    def __getitem__(self, key: str, /) -> list[Any]: ...


class _Sign(dict[str, list[Any]], Generic[_Real]):
    @overload
    def __getitem__(self, key: Literal[
        "dim", "spin_states", "cutoff", "beads", "double_digits", "float_digits", "bits_needed", "k"
    ], /) -> list[int]: ...

    @overload
    def __getitem__(self, key: Literal[
        "xi", "omega", "spring_constant", "box", "rs", "mass", "coupling", "beta", "T", "t_scaled", "b", "theta",
        "sign", "digits_at_risk", "sample_factor", "U", "double_U", "term", "partial_sum", "T_float", "T_double",
        "T_quad"
    ], /) -> list[_Real]: ...

    @overload
    def __getitem__(self, key: Literal[
        "N", "aspect", "twist", "energies", "energy_unit", "length_unit", "action"
    ], /) -> list[Any]: ...

    @overload
    def __getitem__(self, key: str, /) -> list[Any]: ...


@overload
def exact(
    quantity: _Quantity | str, /, *, n: _One = ..., N: _One = ..., particles: _One = ..., statistics: _One = ...,
    xi: _One = ..., dim: _One = ..., spin_states: _One = ..., force: _Flag = ..., omega: _One = ...,
    spring_constant: _One = ..., aspect: _Many = ..., box: _One = ..., rs: _One = ..., mass: _One = ...,
    twist: _Many = ..., cutoff: _One = ..., energies: _Many = ..., spectrum: _Path = ..., energy_unit: _One = ...,
    length_unit: _One = ..., coupling: _One = ..., no_com: _Flag = ..., beads: _One = ..., action: _One = ...,
    beta: _One = ..., temperature: _One = ..., scaled_temperature: _One = ..., b: _One = ..., theta: _One = ...,
    method: _One = ..., exact: _Flag = ..., digits: None = ..., level: _One = ..., levels: _One = ...,
    length: _One = ..., lengths: _One = ..., r: _One = ..., x: _One = ..., bin_width: _One = ..., shell: _One = ...,
    wave: _Many = ..., lag: _One = ..., target_digits: _One = ..., terms: _Flag = ..., frontier: _Flag = ...
) -> float: ...


@overload
def exact(
    quantity: _Quantity | str, /, *, n: _One = ..., N: _One = ..., particles: _One = ..., statistics: _One = ...,
    xi: _One = ..., dim: _One = ..., spin_states: _One = ..., force: _Flag = ..., omega: _One = ...,
    spring_constant: _One = ..., aspect: _Many = ..., box: _One = ..., rs: _One = ..., mass: _One = ...,
    twist: _Many = ..., cutoff: _One = ..., energies: _Many = ..., spectrum: _Path = ..., energy_unit: _One = ...,
    length_unit: _One = ..., coupling: _One = ..., no_com: _Flag = ..., beads: _One = ..., action: _One = ...,
    beta: _One = ..., temperature: _One = ..., scaled_temperature: _One = ..., b: _One = ..., theta: _One = ...,
    method: _One = ..., exact: _Flag = ..., digits: int, level: _One = ..., levels: _One = ..., length: _One = ...,
    lengths: _One = ..., r: _One = ..., x: _One = ..., bin_width: _One = ..., shell: _One = ..., wave: _Many = ...,
    lag: _One = ..., target_digits: _One = ..., terms: _Flag = ..., frontier: _Flag = ...
) -> Decimal: ...


@overload
def exact(
    quantity: _Quantity | str, /, *, n: _Many = ..., N: _Many = ..., particles: _Many = ..., statistics: _Many = ...,
    xi: _Many = ..., dim: _Many = ..., spin_states: _Many = ..., force: _Many = ..., omega: _Many = ...,
    spring_constant: _Many = ..., aspect: _Many = ..., box: _Many = ..., rs: _Many = ..., mass: _Many = ...,
    twist: _Many = ..., cutoff: _Many = ..., energies: _Many = ..., spectrum: _Path = ..., energy_unit: _Many = ...,
    length_unit: _Many = ..., coupling: _Many = ..., no_com: _Many = ..., beads: _Many = ..., action: _Many = ...,
    beta: _Many = ..., temperature: _Many = ..., scaled_temperature: _Many = ..., b: _Many = ..., theta: _Many = ...,
    method: _Many = ..., exact: _Many = ..., digits: _Many = ..., level: _Many = ..., levels: _Many = ...,
    length: _Many = ..., lengths: _Many = ..., r: _Many = ..., x: _Many = ..., bin_width: _Many = ...,
    shell: _Many = ..., wave: _Many = ..., lag: _Many = ..., target_digits: _Many = ..., terms: _Many = ...,
    frontier: _Many = ...
) -> Any: ...


@overload
def table(
    command: Literal["poly"], /, *, n: _Many = ..., N: _Many = ..., particles: _Many = ..., statistics: _Many = ...,
    xi: _Many = ..., dim: _Many = ..., spin_states: _Many = ..., format: _Many = ..., o: _Path = ...,
    output: _Path = ..., plot: _Path = ..., force: _Flag = ..., debug: _Flag = ...
) -> _Poly[float]: ...


@overload
def table(
    command: Literal["thermo"], /, *, n: _Many = ..., N: _Many = ..., particles: _Many = ..., statistics: _Many = ...,
    xi: _Many = ..., dim: _Many = ..., spin_states: _Many = ..., omega: _Many = ..., spring_constant: _Many = ...,
    aspect: _Many = ..., box: _Many = ..., rs: _Many = ..., mass: _Many = ..., twist: _Many = ..., cutoff: _Many = ...,
    energies: _Many = ..., spectrum: _Path = ..., energy_unit: _Many = ..., length_unit: _Many = ...,
    coupling: _Many = ..., no_com: _Flag = ..., beads: _Many = ..., action: _Many = ..., beta: _Many = ...,
    temperature: _Many = ..., scaled_temperature: _Many = ..., b: _Many = ..., theta: _Many = ..., q: _Many = ...,
    quantities: _Many = ..., method: _Many = ..., exact: _Flag = ..., digits: None = ..., format: _Many = ...,
    o: _Path = ..., output: _Path = ..., plot: _Path = ..., force: _Flag = ..., debug: _Flag = ...
) -> _Thermo[float]: ...


@overload
def table(
    command: Literal["thermo"], /, *, n: _Many = ..., N: _Many = ..., particles: _Many = ..., statistics: _Many = ...,
    xi: _Many = ..., dim: _Many = ..., spin_states: _Many = ..., omega: _Many = ..., spring_constant: _Many = ...,
    aspect: _Many = ..., box: _Many = ..., rs: _Many = ..., mass: _Many = ..., twist: _Many = ..., cutoff: _Many = ...,
    energies: _Many = ..., spectrum: _Path = ..., energy_unit: _Many = ..., length_unit: _Many = ...,
    coupling: _Many = ..., no_com: _Flag = ..., beads: _Many = ..., action: _Many = ..., beta: _Many = ...,
    temperature: _Many = ..., scaled_temperature: _Many = ..., b: _Many = ..., theta: _Many = ..., q: _Many = ...,
    quantities: _Many = ..., method: _Many = ..., exact: _Flag = ..., digits: SupportsIndex, format: _Many = ...,
    o: _Path = ..., output: _Path = ..., plot: _Path = ..., force: _Flag = ..., debug: _Flag = ...
) -> _Thermo[Decimal]: ...


@overload
def table(
    command: Literal["occupations"], /, *, n: _Many = ..., N: _Many = ..., particles: _Many = ...,
    statistics: _Many = ..., xi: _Many = ..., dim: _Many = ..., spin_states: _Many = ..., omega: _Many = ...,
    spring_constant: _Many = ..., aspect: _Many = ..., box: _Many = ..., rs: _Many = ..., mass: _Many = ...,
    twist: _Many = ..., cutoff: _Many = ..., energies: _Many = ..., spectrum: _Path = ..., energy_unit: _Many = ...,
    length_unit: _Many = ..., beta: _Many = ..., temperature: _Many = ..., scaled_temperature: _Many = ...,
    b: _Many = ..., theta: _Many = ..., level: _Many = ..., levels: _Many = ..., q: _Many = ...,
    quantities: _Many = ..., method: _Many = ..., digits: None = ..., format: _Many = ..., o: _Path = ...,
    output: _Path = ..., plot: _Path = ..., force: _Flag = ..., debug: _Flag = ...
) -> _Occupations[float]: ...


@overload
def table(
    command: Literal["occupations"], /, *, n: _Many = ..., N: _Many = ..., particles: _Many = ...,
    statistics: _Many = ..., xi: _Many = ..., dim: _Many = ..., spin_states: _Many = ..., omega: _Many = ...,
    spring_constant: _Many = ..., aspect: _Many = ..., box: _Many = ..., rs: _Many = ..., mass: _Many = ...,
    twist: _Many = ..., cutoff: _Many = ..., energies: _Many = ..., spectrum: _Path = ..., energy_unit: _Many = ...,
    length_unit: _Many = ..., beta: _Many = ..., temperature: _Many = ..., scaled_temperature: _Many = ...,
    b: _Many = ..., theta: _Many = ..., level: _Many = ..., levels: _Many = ..., q: _Many = ...,
    quantities: _Many = ..., method: _Many = ..., digits: SupportsIndex, format: _Many = ..., o: _Path = ...,
    output: _Path = ..., plot: _Path = ..., force: _Flag = ..., debug: _Flag = ...
) -> _Occupations[Decimal]: ...


@overload
def table(
    command: Literal["cycles"], /, *, n: _Many = ..., N: _Many = ..., particles: _Many = ..., statistics: _Many = ...,
    xi: _Many = ..., dim: _Many = ..., spin_states: _Many = ..., omega: _Many = ..., spring_constant: _Many = ...,
    aspect: _Many = ..., box: _Many = ..., rs: _Many = ..., mass: _Many = ..., twist: _Many = ..., cutoff: _Many = ...,
    energies: _Many = ..., spectrum: _Path = ..., energy_unit: _Many = ..., length_unit: _Many = ...,
    coupling: _Many = ..., no_com: _Flag = ..., beads: _Many = ..., action: _Many = ..., beta: _Many = ...,
    temperature: _Many = ..., scaled_temperature: _Many = ..., b: _Many = ..., theta: _Many = ..., length: _Many = ...,
    lengths: _Many = ..., digits: None = ..., format: _Many = ..., o: _Path = ..., output: _Path = ...,
    plot: _Path = ..., force: _Flag = ..., debug: _Flag = ...
) -> _Cycles[float]: ...


@overload
def table(
    command: Literal["cycles"], /, *, n: _Many = ..., N: _Many = ..., particles: _Many = ..., statistics: _Many = ...,
    xi: _Many = ..., dim: _Many = ..., spin_states: _Many = ..., omega: _Many = ..., spring_constant: _Many = ...,
    aspect: _Many = ..., box: _Many = ..., rs: _Many = ..., mass: _Many = ..., twist: _Many = ..., cutoff: _Many = ...,
    energies: _Many = ..., spectrum: _Path = ..., energy_unit: _Many = ..., length_unit: _Many = ...,
    coupling: _Many = ..., no_com: _Flag = ..., beads: _Many = ..., action: _Many = ..., beta: _Many = ...,
    temperature: _Many = ..., scaled_temperature: _Many = ..., b: _Many = ..., theta: _Many = ..., length: _Many = ...,
    lengths: _Many = ..., digits: SupportsIndex, format: _Many = ..., o: _Path = ..., output: _Path = ...,
    plot: _Path = ..., force: _Flag = ..., debug: _Flag = ...
) -> _Cycles[Decimal]: ...


@overload
def table(
    command: Literal["profile"], /, *, n: _Many = ..., N: _Many = ..., particles: _Many = ..., statistics: _Many = ...,
    xi: _Many = ..., dim: _Many = ..., spin_states: _Many = ..., omega: _Many = ..., spring_constant: _Many = ...,
    aspect: _Many = ..., box: _Many = ..., rs: _Many = ..., mass: _Many = ..., twist: _Many = ..., cutoff: _Many = ...,
    energy_unit: _Many = ..., length_unit: _Many = ..., coupling: _Many = ..., no_com: _Flag = ..., beads: _Many = ...,
    beta: _Many = ..., temperature: _Many = ..., scaled_temperature: _Many = ..., b: _Many = ..., theta: _Many = ...,
    r: _Many = ..., x: _Many = ..., bin_width: _Many = ..., q: _Many = ..., quantities: _Many = ..., digits: None = ...,
    format: _Many = ..., o: _Path = ..., output: _Path = ..., plot: _Path = ..., force: _Flag = ..., debug: _Flag = ...
) -> _Profile[float]: ...


@overload
def table(
    command: Literal["profile"], /, *, n: _Many = ..., N: _Many = ..., particles: _Many = ..., statistics: _Many = ...,
    xi: _Many = ..., dim: _Many = ..., spin_states: _Many = ..., omega: _Many = ..., spring_constant: _Many = ...,
    aspect: _Many = ..., box: _Many = ..., rs: _Many = ..., mass: _Many = ..., twist: _Many = ..., cutoff: _Many = ...,
    energy_unit: _Many = ..., length_unit: _Many = ..., coupling: _Many = ..., no_com: _Flag = ..., beads: _Many = ...,
    beta: _Many = ..., temperature: _Many = ..., scaled_temperature: _Many = ..., b: _Many = ..., theta: _Many = ...,
    r: _Many = ..., x: _Many = ..., bin_width: _Many = ..., q: _Many = ..., quantities: _Many = ...,
    digits: SupportsIndex, format: _Many = ..., o: _Path = ..., output: _Path = ..., plot: _Path = ...,
    force: _Flag = ..., debug: _Flag = ...
) -> _Profile[Decimal]: ...


@overload
def table(
    command: Literal["correlations"], /, *, n: _Many = ..., N: _Many = ..., particles: _Many = ...,
    statistics: _Many = ..., xi: _Many = ..., dim: _Many = ..., spin_states: _Many = ..., omega: _Many = ...,
    spring_constant: _Many = ..., aspect: _Many = ..., box: _Many = ..., rs: _Many = ..., mass: _Many = ...,
    twist: _Many = ..., cutoff: _Many = ..., energy_unit: _Many = ..., length_unit: _Many = ..., coupling: _Many = ...,
    no_com: _Flag = ..., beads: _Many = ..., beta: _Many = ..., temperature: _Many = ...,
    scaled_temperature: _Many = ..., b: _Many = ..., theta: _Many = ..., shell: _Many = ..., wave: _Many = ...,
    lag: _Many = ..., q: _Many = ..., quantities: _Many = ..., method: _Many = ..., digits: None = ...,
    format: _Many = ..., o: _Path = ..., output: _Path = ..., plot: _Path = ..., force: _Flag = ..., debug: _Flag = ...
) -> _Correlations[float]: ...


@overload
def table(
    command: Literal["correlations"], /, *, n: _Many = ..., N: _Many = ..., particles: _Many = ...,
    statistics: _Many = ..., xi: _Many = ..., dim: _Many = ..., spin_states: _Many = ..., omega: _Many = ...,
    spring_constant: _Many = ..., aspect: _Many = ..., box: _Many = ..., rs: _Many = ..., mass: _Many = ...,
    twist: _Many = ..., cutoff: _Many = ..., energy_unit: _Many = ..., length_unit: _Many = ..., coupling: _Many = ...,
    no_com: _Flag = ..., beads: _Many = ..., beta: _Many = ..., temperature: _Many = ...,
    scaled_temperature: _Many = ..., b: _Many = ..., theta: _Many = ..., shell: _Many = ..., wave: _Many = ...,
    lag: _Many = ..., q: _Many = ..., quantities: _Many = ..., method: _Many = ..., digits: SupportsIndex,
    format: _Many = ..., o: _Path = ..., output: _Path = ..., plot: _Path = ..., force: _Flag = ..., debug: _Flag = ...
) -> _Correlations[Decimal]: ...


@overload
def table(
    command: Literal["ground"], /, *, n: _Many = ..., N: _Many = ..., particles: _Many = ..., statistics: _Many = ...,
    xi: _Many = ..., dim: _Many = ..., spin_states: _Many = ..., omega: _Many = ..., spring_constant: _Many = ...,
    aspect: _Many = ..., box: _Many = ..., rs: _Many = ..., mass: _Many = ..., twist: _Many = ..., cutoff: _Many = ...,
    energies: _Many = ..., spectrum: _Path = ..., energy_unit: _Many = ..., length_unit: _Many = ...,
    coupling: _Many = ..., no_com: _Flag = ..., q: _Many = ..., quantities: _Many = ..., digits: None = ...,
    format: _Many = ..., o: _Path = ..., output: _Path = ..., plot: _Path = ..., force: _Flag = ..., debug: _Flag = ...
) -> _Ground[float]: ...


@overload
def table(
    command: Literal["ground"], /, *, n: _Many = ..., N: _Many = ..., particles: _Many = ..., statistics: _Many = ...,
    xi: _Many = ..., dim: _Many = ..., spin_states: _Many = ..., omega: _Many = ..., spring_constant: _Many = ...,
    aspect: _Many = ..., box: _Many = ..., rs: _Many = ..., mass: _Many = ..., twist: _Many = ..., cutoff: _Many = ...,
    energies: _Many = ..., spectrum: _Path = ..., energy_unit: _Many = ..., length_unit: _Many = ...,
    coupling: _Many = ..., no_com: _Flag = ..., q: _Many = ..., quantities: _Many = ..., digits: SupportsIndex,
    format: _Many = ..., o: _Path = ..., output: _Path = ..., plot: _Path = ..., force: _Flag = ..., debug: _Flag = ...
) -> _Ground[Decimal]: ...


@overload
def table(
    command: Literal["sign"], /, *, n: _Many = ..., N: _Many = ..., particles: _Many = ..., statistics: _Many = ...,
    xi: _Many = ..., dim: _Many = ..., spin_states: _Many = ..., omega: _Many = ..., spring_constant: _Many = ...,
    aspect: _Many = ..., box: _Many = ..., rs: _Many = ..., mass: _Many = ..., twist: _Many = ..., cutoff: _Many = ...,
    energies: _Many = ..., spectrum: _Path = ..., energy_unit: _Many = ..., length_unit: _Many = ...,
    coupling: _Many = ..., no_com: _Flag = ..., beads: _Many = ..., action: _Many = ..., beta: _Many = ...,
    temperature: _Many = ..., scaled_temperature: _Many = ..., b: _Many = ..., theta: _Many = ..., q: _Many = ...,
    quantities: _Many = ..., target_digits: _Many = ..., terms: _Flag = ..., frontier: _Flag = ..., digits: None = ...,
    format: _Many = ..., o: _Path = ..., output: _Path = ..., plot: _Path = ..., force: _Flag = ..., debug: _Flag = ...
) -> _Sign[float]: ...


@overload
def table(
    command: Literal["sign"], /, *, n: _Many = ..., N: _Many = ..., particles: _Many = ..., statistics: _Many = ...,
    xi: _Many = ..., dim: _Many = ..., spin_states: _Many = ..., omega: _Many = ..., spring_constant: _Many = ...,
    aspect: _Many = ..., box: _Many = ..., rs: _Many = ..., mass: _Many = ..., twist: _Many = ..., cutoff: _Many = ...,
    energies: _Many = ..., spectrum: _Path = ..., energy_unit: _Many = ..., length_unit: _Many = ...,
    coupling: _Many = ..., no_com: _Flag = ..., beads: _Many = ..., action: _Many = ..., beta: _Many = ...,
    temperature: _Many = ..., scaled_temperature: _Many = ..., b: _Many = ..., theta: _Many = ..., q: _Many = ...,
    quantities: _Many = ..., target_digits: _Many = ..., terms: _Flag = ..., frontier: _Flag = ...,
    digits: SupportsIndex, format: _Many = ..., o: _Path = ..., output: _Path = ..., plot: _Path = ...,
    force: _Flag = ..., debug: _Flag = ...
) -> _Sign[Decimal]: ...


@overload
def table(command: str, /, **options: Any) -> dict[str, list[Any]]: ...


def compare(
    *data: Any, n: _Many = ..., N: _Many = ..., particles: _Many = ..., statistics: _Many = ..., xi: _Many = ...,
    dim: _Many = ..., spin_states: _Many = ..., omega: _Many = ..., spring_constant: _Many = ..., aspect: _Many = ...,
    box: _Many = ..., rs: _Many = ..., mass: _Many = ..., twist: _Many = ..., cutoff: _Many = ...,
    energies: _Many = ..., spectrum: _Path = ..., energy_unit: _Many = ..., length_unit: _Many = ...,
    coupling: _Many = ..., no_com: _Flag = ..., beads: _Many = ..., action: _Many = ..., beta: _Many = ...,
    temperature: _Many = ..., scaled_temperature: _Many = ..., b: _Many = ..., theta: _Many = ..., columns: _Many = ...,
    quantity: _Many = ..., r: _Many = ..., x: _Many = ..., bin_width: _Many = ..., shell: _Many = ...,
    wave: _Many = ..., lag: _Many = ..., strict: _Flag = ..., rtol: _Many = ..., atol: _Many = ..., sigmas: _Many = ...,
    blocks: _Many = ..., map: _Pairs = ..., format: _Many = ..., o: _Path = ..., output: _Path = ...,
    junit: _Path = ..., plot: _Path = ..., force: _Flag = ..., debug: _Flag = ..., level: _Many = ...,
    levels: _Many = ..., length: _Many = ..., lengths: _Many = ..., q: _Many = ..., tau: _Many = ...,
    imaginary_time: _Many = ...
) -> Report: ...


def series(
    *data: Any, n: _Many = ..., N: _Many = ..., particles: _Many = ..., statistics: _Many = ..., xi: _Many = ...,
    dim: _Many = ..., spin_states: _Many = ..., omega: _Many = ..., spring_constant: _Many = ..., aspect: _Many = ...,
    box: _Many = ..., rs: _Many = ..., mass: _Many = ..., twist: _Many = ..., cutoff: _Many = ...,
    energies: _Many = ..., spectrum: _Path = ..., energy_unit: _Many = ..., length_unit: _Many = ...,
    coupling: _Many = ..., no_com: _Flag = ..., beads: _Many = ..., action: _Many = ..., beta: _Many = ...,
    temperature: _Many = ..., scaled_temperature: _Many = ..., b: _Many = ..., theta: _Many = ..., columns: _Many = ...,
    bin_width: _Many = ..., shell: _Many = ..., wave: _Many = ..., lag: _Many = ..., strict: _Flag = ...,
    skip: _Many = ..., independent: _Flag = ..., sigmas: _Many = ..., map: _Pairs = ..., format: _Many = ...,
    o: _Path = ..., output: _Path = ..., junit: _Path = ..., plot: _Path = ..., force: _Flag = ..., debug: _Flag = ...,
    level: _Many = ..., levels: _Many = ..., length: _Many = ..., lengths: _Many = ..., r: _Many = ..., x: _Many = ...,
    q: _Many = ..., tau: _Many = ..., imaginary_time: _Many = ...
) -> Report: ...
