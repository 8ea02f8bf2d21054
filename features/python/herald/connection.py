"""HTTP calls to one server. No proxy is used and no redirect followed, so the token goes nowhere else."""

from __future__ import annotations

import http.client
import json
import warnings
from collections.abc import Mapping
from typing import Any
from urllib.parse import urlencode, urlsplit

from .errors import BadInput, Busy, HeraldError, NotAllowed
from .encoding import camel

_REFUSALS = {400: BadInput, 401: NotAllowed, 403: NotAllowed, 413: BadInput, 429: Busy}


class Connection:
    def __init__(self, url: str, token: str, timeout: float) -> None:
        self._url = urlsplit(url)
        if self._url.scheme not in ("http", "https") or not self._url.hostname:
            raise BadInput(f"the URL must look like http://127.0.0.1:8642; got {url}")
        self._token = token.strip()
        if not self._token or not all("!" <= character <= "~" for character in self._token):
            raise NotAllowed("give the server's token, or set the variable HERALD_TOKEN")
        self._timeout = timeout

    def text(self, method: str, path: str, query: Mapping[str, Any], body: bytes | None = None) -> str:
        keys = {key: str(value).lower() if isinstance(value, bool) else value for key, value in camel(query).items()}
        kind = http.client.HTTPSConnection if self._url.scheme == "https" else http.client.HTTPConnection
        connection = kind(self._url.netloc, timeout=self._timeout)
        try:
            connection.request(
                method,
                f"{self._url.path.rstrip('/')}/v1/{path}?{urlencode(keys)}",
                body,
                {"Authorization": f"Bearer {self._token}", "Content-Type": "application/json"},
            )
            response = connection.getresponse()
            text = response.read().decode("utf-8", "replace")
        except (OSError, http.client.HTTPException) as fault:
            raise HeraldError(f"no answer from {self._url.geturl()} ({fault}); is herald serve running?") from fault
        finally:
            connection.close()
        if response.status >= 300:
            try:
                message = json.loads(text)["error"]
            except (ValueError, KeyError, TypeError):
                message = f"{self._url.geturl()} answers {response.status} {response.reason}; is it Herald's?"
            raise _REFUSALS.get(response.status, HeraldError)(message, response.status)
        for warning in response.headers.get_all("Herald-Warning", []):
            warnings.warn(warning, stacklevel=3)
        return text

    def json(self, method: str, path: str, query: Mapping[str, Any], body: bytes | None = None) -> Any:
        return json.loads(self.text(method, path, query, body))
