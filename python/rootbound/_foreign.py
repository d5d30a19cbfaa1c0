"""Recognising the objects of libraries without importing them."""

import sys


def is_a(value: object, module: str, name: str) -> bool:
    """Whether `value` is of that class. It cannot be unless the module is loaded."""
    kind = getattr(sys.modules.get(module), name, None)
    return kind is not None and isinstance(value, kind)
