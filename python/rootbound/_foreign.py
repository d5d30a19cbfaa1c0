"""Recognising the objects of libraries without importing them."""

import sys
from typing import NoReturn


def is_a(value: object, module: str, name: str) -> bool:
    """Whether `value` is of that class. It cannot be unless the module is loaded."""
    kind = getattr(sys.modules.get(module), name, None)
    return kind is not None and isinstance(value, kind)


def refuse_sympy(value: object) -> NoReturn:
    """For `_sympy_`. SymPy would take a float of the value; after this its operators defer to ours."""
    raise sys.modules["sympy"].SympifyError(value)
