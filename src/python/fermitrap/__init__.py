"""Exact values for identical quantum particles, and verdicts on your own.

    >>> import fermitrap
    >>> fermitrap.exact("U", n=10, beta=3)
    31.453957379769285

A keyword is the name of a command-line option, with underscores for its
dashes. The help of each function lists them. A float counts as its shortest
decimal. Text may hold a fraction or a unit, as in "1/3" or "3meV".
"""
from . import _help, _runtime
from ._api import compare, exact, series, table
from ._report import Report
from ._words import Refusal

__doc__ = (__doc__ or "").rstrip() + _help.quantities() + _help.tables()
__version__ = _runtime.version()
__all__ = ["Refusal", "Report", "compare", "exact", "series", "table"]

Refusal.__module__ = Report.__module__ = __name__
