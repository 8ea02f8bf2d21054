"""Turns Python's values into a request. NumPy and QuTiP are recognised by what their objects can do."""

from __future__ import annotations

import json
import math
import numbers
import re
from collections.abc import Mapping, Sequence
from typing import Any

from .errors import BadInput


def camel(keys: Mapping[str, Any]) -> dict[str, Any]:
    """max_squeezing_db becomes maxSqueezingDb. A key whose value is None is left out."""
    renamed: dict[str, Any] = {}
    for key, value in keys.items():
        name = re.sub(r"_([a-z])", lambda match: match.group(1).upper(), key)
        if name in renamed:
            raise BadInput(f"{name} is given twice")
        if value is not None:
            renamed[name] = value
    return renamed


def request(target: Any, keys: Mapping[str, Any]) -> bytes:
    body = camel(keys)
    if target is not None:
        body["target"] = _target(target)
    for key in ("squeezing", "displacement"):
        if key in body and "target" in body:
            if key in body["target"]:
                raise BadInput(f"{key} is given twice")
            body["target"][key] = body.pop(key)
    return encode(body)


def encode(document: Mapping[str, Any]) -> bytes:
    return json.dumps(_plain(document)).encode()


def _target(target: Any) -> dict[str, Any]:
    if isinstance(target, Mapping) and any(isinstance(key, str) and key[:1].isalpha() for key in target):
        return {key: _amplitudes(value) if key == "fock" else value for key, value in target.items()}
    return {"fock": _amplitudes(target)}


def _amplitudes(state: Any) -> Any:
    if isinstance(state, (str, Mapping)):
        return state
    if hasattr(state, "isket"):
        if not state.isket:
            raise BadInput(f"the target must be a ket, not a QuTiP {state.type}")
        return _table(state.full().ravel().tolist(), state.dims[0])
    if hasattr(state, "shape") and hasattr(state, "tolist"):
        shape = list(state.shape)
        # A column or a row is one mode. Otherwise each axis is a mode.
        if len(shape) == 2 and 1 in shape:
            shape = [math.prod(shape)]
        values = state.reshape(-1).tolist()
        values = values[0] if len(values) == 1 and isinstance(values[0], list) else values
        if len(shape) == 2 and _is_density_matrix(values, shape):
            raise BadInput(
                "this array looks like a density matrix; give a ket, or, if it does hold two modes' amplitudes,"
                " a mapping such as {(0, 0): 1, (1, 1): 1}"
            )
        return _table(values, shape)
    if isinstance(state, Sequence):
        return list(state)
    raise BadInput(f"the target must be amplitudes, a ket or a mapping, not a {type(state).__name__}")


def _is_density_matrix(values: list[Any], shape: list[int]) -> bool:
    size = shape[0]
    return (
        size == shape[1]
        and abs(sum(values[i * size + i] for i in range(size)) - 1) < 1e-9
        and all(abs(values[i * size + j] - values[j * size + i].conjugate()) < 1e-9 for i in range(size) for j in range(i))
    )


def _table(values: list[Any], shape: Sequence[int]) -> dict[tuple[int, ...], Any]:
    table = {}
    for index, value in enumerate(values):
        photons: list[int] = []
        for size in reversed(shape):
            index, count = divmod(index, size)
            photons.insert(0, count)
        if value != 0:
            table[tuple(photons)] = value
    return table


def _plain(value: Any) -> Any:
    if hasattr(value, "full"):
        value = value.full()
    if hasattr(value, "tolist"):
        value = value.tolist()
    if isinstance(value, Mapping):
        return {",".join(map(str, key)) if isinstance(key, tuple) else str(key): _plain(item) for key, item in value.items()}
    if value is None or isinstance(value, (str, int)):
        return value
    if isinstance(value, Sequence):
        return [_plain(item) for item in value]
    if isinstance(value, numbers.Complex):
        number = complex(value)
        if not (math.isfinite(number.real) and math.isfinite(number.imag)):
            raise BadInput(f"every number must be finite; got {value}")
        # As text, since a list of two could also be two real numbers.
        return f"{number.real!r}{number.imag:+}j" if number.imag else number.real
    raise BadInput(f"a request cannot hold a {type(value).__name__}")
