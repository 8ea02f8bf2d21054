"""A job on the server, and the display of its progress."""

from __future__ import annotations

import signal
import sys
import threading
import time
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, Callable, NamedTuple, Union

from .connection import Connection
from .errors import BadInput, HeraldError, Unreachable

_POLL_SECONDS = 0.5


class Progress(NamedTuple):
    stage: str
    done: int
    total: int


ProgressDisplay = Union[bool, Callable[[Progress], None]]


@contextmanager
def held_interrupts() -> Iterator[list[int]]:
    """Notes Ctrl-C in a list instead of raising it, so that no job is begun whose id is then lost."""
    held: list[int] = []
    if threading.current_thread() is not threading.main_thread() or (
        signal.getsignal(signal.SIGINT) is not signal.default_int_handler
    ):
        yield held
        return
    signal.signal(signal.SIGINT, lambda number, frame: held.append(number))
    try:
        yield held
    finally:
        signal.signal(signal.SIGINT, signal.default_int_handler)


class Job:
    """state is the server's latest word on the job: its status, progress, notices, and result or error."""

    def __init__(self, connection: Connection, state: dict[str, Any]) -> None:
        self._connection = connection
        self.state = state
        self.id: str = state["id"]

    def __repr__(self) -> str:
        return f"<herald.Job {self.id}: {self.state['kind']}, {self.state['status']}>"

    @property
    def ended(self) -> bool:
        return self.state["status"] in ("done", "failed")

    def refresh(self, wait: float = 0) -> None:
        self.state = self._connection.json("GET", f"jobs/{self.id}", {"wait": wait})

    def stop(self) -> None:
        """A search keeps its best design so far, and an apply restores its channels."""
        self.state = self._connection.json("DELETE", f"jobs/{self.id}", {"wait": 0})

    def export(self, format: str, **options: Any) -> str:
        return self._connection.text("GET", f"jobs/{self.id}/export", {"format": format, **options})

    def result(self, progress: ProgressDisplay = True) -> dict[str, Any]:
        """Waits for the job's document.

        Ctrl-C stops the job, waits for its end, and is then raised again. The exception's job attribute is this job,
        whose result is the best design so far.
        """
        try:
            self._follow(progress)
        except KeyboardInterrupt as interrupt:
            self.abandon(interrupt)
            raise
        if self.state["status"] == "failed":
            kind = {2: BadInput, 3: Unreachable}.get(self.state["exitStatus"], HeraldError)
            raise kind(self.state["error"], result=self.state.get("result"))
        for notice in self.state["notices"]:
            warnings.warn(notice, stacklevel=3)
        document: dict[str, Any] = self.state.get("result", {})
        return document

    def abandon(self, interrupt: KeyboardInterrupt) -> None:
        """Stops the job for the user's Ctrl-C, and says how it ended."""
        setattr(interrupt, "job", self)
        self.stop()
        self._follow(False)
        ending = self.state.get("error") or f'client.job("{self.id}").result() has what it came to'
        print(f"herald: stopped; {ending}", file=sys.stderr)

    def _follow(self, progress: ProgressDisplay) -> None:
        width = 0
        try:
            while not self.ended:
                began = time.monotonic()
                self.refresh(_POLL_SECONDS)
                if self.ended:
                    break
                news = Progress(**self.state["progress"])
                if callable(progress):
                    progress(news)
                elif progress:
                    line = f"herald: {news.stage}" + (f" {news.done:,} of {news.total:,}" if news.total > 1 else "")
                    print("\r" + line.ljust(width), end="", file=sys.stderr, flush=True)
                    width = len(line)
                # A busy server answers without waiting.
                time.sleep(max(0.0, began + _POLL_SECONDS - time.monotonic()))
        finally:
            if width:
                print("\r" + " " * width + "\r", end="", file=sys.stderr, flush=True)
