"""What can go wrong."""

from __future__ import annotations

from typing import Any


class HeraldError(Exception):
    """A refusal or a failure, with the server's message.

    status is the HTTP status of a refusal. result is what a failed job has to show, such as an apply's report.
    """

    def __init__(self, message: str, status: int | None = None, result: dict[str, Any] | None = None) -> None:
        super().__init__(message)
        self.status = status
        self.result = result


class BadInput(HeraldError, ValueError):
    """The request is wrong, or too large."""


class Unreachable(HeraldError):
    """No set-up reaches the target. The message says what to relax."""


class NotAllowed(HeraldError):
    """The token is wrong, or may not write."""


class Busy(HeraldError):
    """The server's queue is full. Nothing was begun."""
