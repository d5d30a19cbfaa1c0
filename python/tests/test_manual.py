"""The examples in the docstrings and in the manual."""

import doctest
import inspect
import pathlib
import re

import numpy as np
import pytest

import rootbound as rb

CHECKOUT = pathlib.Path(__file__).parents[2]


def docstrings() -> dict[str, str | None]:
    found = {"rootbound": rb.__doc__}
    for name in rb.__all__:
        found[name] = (value := getattr(rb, name)).__doc__
        for member, part in vars(value).items() if inspect.isclass(value) else ():
            if not member.startswith("_") and (inspect.isroutine(part) or isinstance(part, property)):
                found[f"{name}.{member}"] = part.__doc__
    return found


def run(text: str, name: str, names: dict[str, object]) -> int:
    test = doctest.DocTestParser().get_doctest(text, names, name, name, 0)
    outcome = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(test)
    assert outcome.failed == 0
    return outcome.attempted


@pytest.mark.parametrize(("name", "text"), docstrings().items(), ids=list(docstrings()))
def test_docstring(name: str, text: str | None) -> None:
    assert text
    run(text, name, {**vars(rb), "np": np})


@pytest.mark.parametrize("page", ["README.md", "docs/python.md"])
def test_page(page: str) -> None:
    text = (CHECKOUT / page).read_text(encoding="utf-8")
    assert run(re.sub("^```.*$", "", text, flags=re.MULTILINE), page, {}) > 0


def test_the_manual_names_all_that_is_public() -> None:
    text = (CHECKOUT / "docs/python.md").read_text(encoding="utf-8")
    assert [name for name in rb.__all__ if not re.search(rf"[`.]{name}\b", text)] == []
