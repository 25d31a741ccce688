"""What a container says besides its values. No library is imported: one that made a value is loaded already."""
import itertools
import sys
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from ._words import Refusal


class Axis(NamedTuple):
    """Either part is None if the container does not have it."""

    dimension: object
    labels: "list[object] | None"


def is_sequence(value: object) -> bool:
    return isinstance(value, Iterable) and not isinstance(value, (str, bytes)) and getattr(value, "ndim", 1) > 0


def is_unordered(value: object) -> bool:
    return isinstance(value, (set, frozenset))


def rank(value: object) -> int:
    """The number of axes of an array or a frame, and 0 for anything else."""
    return len(getattr(value, "shape", ()))


def is_masked(value: object) -> bool:
    """Whether numpy hides any of it. What lies under a mask is no data."""
    masked_arrays = sys.modules.get("numpy.ma")
    if masked_arrays is None or not isinstance(value, masked_arrays.MaskedArray):
        return False
    return bool(masked_arrays.flatten_mask(masked_arrays.getmaskarray(value)).any())


def axes(value: Any) -> list[Axis]:
    """Of a mapping, or an object of pandas or xarray. Any other has positions only, and so none."""
    if isinstance(value, Mapping):
        return [Axis(None, list(value))]
    if hasattr(value, "iloc"):
        return [Axis(None, index.tolist()) for index in value.axes]
    if hasattr(value, "dims") and hasattr(value, "indexes"):
        return [Axis(name, value.indexes[name].tolist() if name in value.indexes else None) for name in value.dims]
    return []


def require_alike(named: Mapping[str, list[Axis]]) -> None:
    """Values are paired by position, which must be what their labels say too. As in numpy, the last axes meet."""
    for (name, own), (other_name, others) in itertools.combinations(named.items(), 2):
        for one, other in zip(reversed(own), reversed(others)):
            if any(None not in parts and parts[0] != parts[1] for parts in zip(one, other)):
                raise Refusal(
                    f"{name} and {other_name} have different indexes; align them, "
                    "or pass plain arrays to pair them by position"
                )
