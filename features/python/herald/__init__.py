"""A client for Herald's HTTP service, on the standard library alone.

    import herald
    result = herald.design([1, 0, 1, 0, 1], max_squeezing_db=10)
"""

from __future__ import annotations

from typing import Any

from .client import Client
from .errors import BadInput, Busy, HeraldError, NotAllowed, Unreachable
from .jobs import Job, Progress
from .results import Result, Sweep

__version__ = "1.1.0"
__all__ = [
    "BadInput",
    "Busy",
    "Client",
    "HeraldError",
    "Job",
    "NotAllowed",
    "Progress",
    "Result",
    "Sweep",
    "Unreachable",
    "design",
]


def design(target: Any = None, **keys: Any) -> Result:
    """Client.design on the server that the variables HERALD_URL and HERALD_TOKEN name."""
    return Client().design(target, **keys)
