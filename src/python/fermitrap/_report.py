"""The outcome of a check."""
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from . import _Row
else:
    _Row = dict[str, Any]


@dataclass(frozen=True, repr=False)
class Report:
    """What compare or series found. It prints as the command does.

    status is "ok", "FAIL" or "inconclusive". rows has a dict for
    each value or mean, with keys such as "exact", "status" and "hint".
    """

    status: str
    rows: list[_Row]
    text: str

    @property
    def passed(self) -> bool:
        """Whether all agrees. A check that is inconclusive has not passed."""
        return self.status == "ok"

    def require(self) -> None:
        """Raises an AssertionError that holds the report, unless it has passed."""
        if not self.passed:
            raise AssertionError(self.text)

    def __bool__(self) -> bool:
        """Otherwise `assert report` would pass anything."""
        return self.passed

    def __repr__(self) -> str:
        return self.text
