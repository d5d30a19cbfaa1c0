"""The stored form of every value: `restore(format, kind, fields)`.

Pickles name this module and that function, so neither may move. A kind's fields change only with a
new format, and `restore` goes on reading the old ones.
"""

import dataclasses
from typing import Any

from ._native import restore_root

FORMAT = 1


def reduce(kind: str, fields: tuple[Any, ...]) -> tuple[Any, ...]:
    return restore, (FORMAT, kind, fields)


def restore(version: int, kind: str, fields: tuple[Any, ...]) -> Any:
    import rootbound

    if version > FORMAT:
        raise ValueError(f"this {kind} has format {version}, which needs a later release of rootbound")
    makers: dict[str, Any] = {"Root": restore_root, "Path": rootbound.Path._restore}
    return (makers.get(kind) or getattr(rootbound, kind))(*fields)


class Record:
    """A dataclass that is stored as its fields."""

    __slots__ = ()

    def __reduce__(self: Any) -> tuple[Any, ...]:
        return reduce(type(self).__name__, tuple(getattr(self, f.name) for f in dataclasses.fields(self)))
