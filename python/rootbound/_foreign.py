"""Recognising the objects of libraries without importing them."""

import sys
from typing import Any, NoReturn


def is_a(value: object, module: str, name: str) -> bool:
    """Whether `value` is of that class. It cannot be unless the module is loaded."""
    kind = getattr(sys.modules.get(module), name, None)
    return kind is not None and isinstance(value, kind)


def computed(value: Any) -> Any:
    """A Dask array as NumPy's, with the mask that `asanyarray` would drop; anything else as it is."""
    return value.compute() if is_a(value, "dask.array", "Array") else value


def refuse_sympy(value: object) -> NoReturn:
    """For `_sympy_`. SymPy would take a float of the value; after this its operators defer to ours."""
    raise sys.modules["sympy"].SympifyError(value)
