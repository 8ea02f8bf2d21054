"""The service's routes as methods."""

from __future__ import annotations

import os
from collections.abc import Mapping
from typing import Any
from urllib.parse import quote

from .connection import Connection
from .jobs import Job, ProgressDisplay, held_interrupts
from .encoding import camel, encode, request
from .results import Result, Sweep


class Client:
    """Calls block, and may come from many threads. Keys may be written maxSqueezingDb or max_squeezing_db.

    url and token default to the variables HERALD_URL and HERALD_TOKEN. To write, give the write token.
    """

    def __init__(self, url: str | None = None, token: str | None = None, timeout: float = 120) -> None:
        self._connection = Connection(
            url or os.environ.get("HERALD_URL") or "http://127.0.0.1:8642",
            token or os.environ.get("HERALD_TOKEN", ""),
            timeout,
        )

    def design(
        self,
        target: Any = None,
        *,
        top: int | str | None = None,
        certify: bool | None = None,
        progress: ProgressDisplay = True,
        **keys: Any,
    ) -> Result:
        """Finds the set-up that heralds a target most often.

        target is a list, a NumPy array or a QuTiP ket of Fock amplitudes, a mapping from photon numbers to amplitudes,
        or a request's target such as {"cat": {...}}. keys are the request's other keys, and the target's squeezing
        and displacement. progress is True for a line on standard error, or a function that takes a Progress.
        """
        job = self._begin("designs", {"top": top, "certify": certify}, request(target, keys))
        return Result(job.result(progress), self._connection)

    def submit(self, target: Any = None, *, top: int | str | None = None, certify: bool | None = None, **keys: Any) -> Job:
        """Begins a design, and does not wait for its end."""
        return self._begin("designs", {"top": top, "certify": certify}, request(target, keys))

    def sweep(
        self,
        target: Any = None,
        *,
        sweep: Mapping[str, Any],
        top: int | str | None = None,
        certify: bool | None = None,
        progress: ProgressDisplay = True,
        **keys: Any,
    ) -> Sweep:
        """Designs for each value of one key, as in sweep={"max_squeezing_db": [4, 8, 12]}."""
        job = self._begin("sweeps", {"top": top, "certify": certify}, request(target, {**keys, "sweep": camel(sweep)}))
        return Sweep(job.result(progress), self._connection, job)

    def front(self, target: Any = None, *, progress: ProgressDisplay = True, **keys: Any) -> Sweep:
        """The best quality at each of twelve rates."""
        job = self._begin("fronts", {}, request(target, keys))
        return Sweep(job.result(progress), self._connection, job)

    def tolerance(self, target: Any = None, *, progress: ProgressDisplay = True, **keys: Any) -> dict[str, Any]:
        """How much loss a floor and a min_probability can bear."""
        return self._begin("tolerances", {}, request(target, keys)).result(progress)

    def simulate(self, result: Mapping[str, Any], **options: Any) -> dict[str, Any]:
        """What a lab will get. The options are the command's, such as herald_transmission=0.9."""
        return self._begin("simulations", options, encode(result)).result(False)

    def outcomes(self, result: Mapping[str, Any], **options: Any) -> dict[str, Any]:
        """What a result's set-up heralds on every pattern."""
        return self._begin("outcomes", options, encode(result)).result(False)

    def export(self, result: Mapping[str, Any], format: str, **options: Any) -> str:
        return self._connection.text("POST", "exports", {"format": format, **options}, encode(result))

    def apply(
        self, result: Mapping[str, Any], instrument: str | None = None, *, write: bool = False, **options: Any
    ) -> dict[str, Any]:
        """A dry run unless write is true. Any outcome but checked or applied is a HeraldError that has the report."""
        return self._begin("applies", {"instrument": instrument, "write": write, **options}, encode(result)).result(False)

    def restore(self, instrument: str | None = None, *, write: bool = False, **options: Any) -> dict[str, Any]:
        """The same for the values from before an unfinished apply."""
        return self._begin("restores", {"instrument": instrument, "write": write, **options}, b"").result(False)

    def job(self, id: str) -> Job:
        return Job(self._connection, self._connection.json("GET", f"jobs/{quote(id, safe='')}", {}))

    def jobs(self) -> list[dict[str, Any]]:
        """The states of all jobs that the server keeps, without their results."""
        return list(self._connection.json("GET", "jobs", {"results": False}))

    def status(self) -> dict[str, Any]:
        return dict(self._connection.json("GET", "status", {}))

    def _begin(self, route: str, query: Mapping[str, Any], body: bytes) -> Job:
        with held_interrupts() as held:
            job = Job(self._connection, self._connection.json("POST", route, query, body))
        if held:
            interrupt = KeyboardInterrupt()
            job.abandon(interrupt)
            raise interrupt
        return job
