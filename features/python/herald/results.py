"""Results. Each is the whole document that the command line prints with --json, as a dict."""

from __future__ import annotations

import html
from typing import Any, Dict

from .connection import Connection
from .jobs import Job
from .encoding import encode


def _framed(page: str) -> str:
    """In a frame of its own, so that the page's styles and scripts and the notebook's leave each other alone."""
    return (
        '<iframe title="Herald report" sandbox="allow-scripts allow-downloads"'
        f' style="width: 100%; height: 720px; border: 0" srcdoc="{html.escape(page)}"></iframe>'
    )


class Result(Dict[str, Any]):
    """A design. json.dump saves it as a file that the commands read."""

    def __init__(self, document: dict[str, Any], connection: Connection) -> None:
        super().__init__(document)
        self._connection = connection

    def __reduce__(self) -> tuple[Any, ...]:
        """Pickles and copies as a plain dict, so that the token is never saved."""
        return dict, (dict(self),)

    @property
    def pattern(self) -> tuple[int, ...]:
        return tuple(self["best"]["pattern"])

    @property
    def probability(self) -> float:
        """Of the first pattern, without loss."""
        return float(self["best"]["probability"])

    @property
    def fidelity(self) -> float | None:
        """Without loss, to the state that was named. None for a target that is judged by another figure."""
        fidelity = self["best"].get("idealFidelity", self["best"].get("fidelity"))
        return None if fidelity is None else float(fidelity)

    @property
    def optimality(self) -> str:
        """global or best-found."""
        return str(self["best"]["optimality"])

    @property
    def squeezing_db(self) -> list[float]:
        return [squeezer["db"] for squeezer in self["best"]["setup"]["squeezers"]]

    @property
    def unitary(self) -> list[list[complex]]:
        return [[complex(*entry) for entry in row] for row in self["best"]["setup"]["unitary"]]

    def export(self, format: str, *, hardware: str | None = None, margin: float | None = None) -> str:
        query = {"format": format, "hardware": hardware, "margin": margin}
        return self._connection.text("POST", "exports", query, encode(self))

    def report(self) -> str:
        """The HTML page."""
        return self.export("html")

    def __repr__(self) -> str:
        return f"<herald.Result: pattern {self.pattern}, probability {self.probability:.6g}, {self.optimality}>"

    def _repr_html_(self) -> str:
        return _framed(self.report())


class Sweep(Dict[str, Any]):
    """A sweep or a front. It can be exported for as long as the server keeps its job."""

    def __init__(self, document: dict[str, Any], connection: Connection, job: Job) -> None:
        super().__init__(document)
        self._connection = connection
        self._job = job

    def __reduce__(self) -> tuple[Any, ...]:
        return dict, (dict(self),)

    @property
    def points(self) -> list[tuple[float, Result | None]]:
        """Each value with its design, or with None where it is out of reach."""
        return [
            (point["value"], Result(point["result"], self._connection) if "result" in point else None)
            for point in self["points"]
        ]

    def export(self, format: str) -> str:
        return self._job.export(format)

    def report(self) -> str:
        return self.export("html")

    def __repr__(self) -> str:
        return f"<herald.Sweep: {len(self['points'])} values of {self['parameter']}>"

    def _repr_html_(self) -> str:
        return _framed(self.report())
