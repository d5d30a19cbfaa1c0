"""Signals, threads, forks and clusters, and the command."""

import multiprocessing
import signal
import subprocess
import sys
import sysconfig
import threading
import time
from collections.abc import Callable
from typing import Any

import dask.array as da
import numpy as np
import pytest
import xarray as xr
from distributed import Client, LocalCluster

import rootbound as rb

COMMAND = f"{sysconfig.get_path('scripts')}/rootbound"

# The most that a test waits for what should be immediate.
PATIENCE = 60

NAMES = [f"x{i}" for i in range(14)]

# Each takes far longer than any test waits.
ENDLESS: dict[str, Callable[[], Any]] = {
    "polynomial": lambda: rb.roots([1, *[0] * 19_997, -2 * 10**2000, 4 * 10**1000, -2], order="descending"),
    "batch": lambda: rb.roots_many(
        np.broadcast_to(np.random.default_rng(1).normal(size=5000), (2000, 5000)), order="ascending"
    ),
    "system": lambda: rb.solve(
        [f"sin(50 {n} + {' '.join(NAMES)})" for n in NAMES], **dict.fromkeys(NAMES, (-9, 9))
    ),
}


@pytest.mark.parametrize("name", ENDLESS)
def test_ctrl_c_stops_the_work_while_other_threads_run(name: str) -> None:
    def interrupt() -> None:
        # This thread needs the interpreter lock to get past each sleep.
        for _ in range(30):
            time.sleep(0.01)
        signal.raise_signal(signal.SIGINT)

    handler = signal.signal(signal.SIGINT, signal.default_int_handler)
    thread = threading.Thread(target=interrupt)
    try:
        with pytest.raises(KeyboardInterrupt):
            thread.start()
            ENDLESS[name]()
    finally:
        thread.join()
        signal.signal(signal.SIGINT, handler)

    def is_idle() -> bool:
        before = time.process_time()
        time.sleep(0.2)
        return time.process_time() - before < 0.002

    assert any(is_idle() for _ in range(5 * PATIENCE))


def search_on_all_cores() -> int:
    return len(rb.solve(["sin(3x + y) = 0.1", "sin(3y - x) = 0.2"], x=(-4, 4), y=(-4, 4)))


@pytest.mark.filterwarnings("ignore:.*fork.*:DeprecationWarning")
def test_a_forked_child_can_search_after_its_parent() -> None:
    count = search_on_all_cores()
    with multiprocessing.get_context("fork").Pool(1) as pool:
        assert pool.apply_async(search_on_all_cores).get(PATIENCE) == count > 50


def test_a_cluster() -> None:
    array = np.random.default_rng(1).normal(size=(60, 5, 4))
    chunks = da.from_array(array, chunks=(25, 3, -1))
    table = rb.roots_many(array, order="ascending")
    loopback = {"dashboard_address": None, "host": "127.0.0.1"}
    # The scheduler has a status server even so, which would take one fixed port.
    scheduler = {"dashboard": False, "dashboard_address": "127.0.0.1:0"}
    with (
        LocalCluster(n_workers=2, threads_per_worker=2, scheduler_kwargs=scheduler, **loopback) as cluster,
        Client(cluster) as client,
    ):
        blocks = chunks.map_blocks(
            rb.roots_many, order="ascending", field="nearest", chunks=(*chunks.chunks[:2], 3)
        )
        np.testing.assert_array_equal(blocks.compute(), table.nearest)
        columns = xr.apply_ufunc(
            rb.roots_many,
            xr.DataArray(chunks, dims=["x", "y", "power"]),
            kwargs={"order": "ascending"},
            input_core_dims=[["power"]],
            output_core_dims=[["root"]] * 4 + [[]],
            dask="parallelized",
            dask_gufunc_kwargs={"output_sizes": {"root": 3}},
        )
        np.testing.assert_equal([column.values for column in columns], list(table))
        assert client.submit(rb.roots, "cos(x) = x").result() == rb.roots("cos(x) = x")


def run(*words: str, text: str = "") -> subprocess.CompletedProcess[str]:
    return subprocess.run(
        [COMMAND, *words], input=text, capture_output=True, text=True, timeout=PATIENCE, check=False
    )


def test_the_command_answers_and_refuses() -> None:
    answer = run("roots", "--json", "--file", "-", text="(2x - 1)^2\n")
    assert (answer.returncode, answer.stderr) == (0, "")
    assert '"lo":0.5,"hi":0.5,"multiplicity":2' in answer.stdout
    assert run("--version").stdout.split() == ["rootbound", rb.__version__]
    for words, message in [(["roots", "x +"], "column"), (["roots", "--nope", "x"], "'--nope'")]:
        refusal = run(*words)
        assert (refusal.returncode, refusal.stdout) == (2, "")
        assert message in refusal.stderr and "Traceback" not in refusal.stderr


@pytest.mark.parametrize("ending", ["closed pipe", "Ctrl-C"])
def test_the_command_ends_quietly(ending: str) -> None:
    pipes: Any = dict.fromkeys(["stdin", "stdout", "stderr"], subprocess.PIPE)
    # A shell's background job would pass on that it ignores Ctrl-C.
    handler = signal.signal(signal.SIGINT, signal.default_int_handler)
    with subprocess.Popen([COMMAND, "roots", "--json", "--file", "-"], bufsize=0, **pipes) as process:
        signal.signal(signal.SIGINT, handler)
        assert process.stdin and process.stdout and process.stderr
        process.stdin.write(b"x - 1\n" * 200)
        assert b"roots" in process.stdout.readline()
        if ending == "Ctrl-C":
            process.send_signal(signal.SIGINT)
        else:
            process.stdout.close()
            process.stdin.write(b"x - 2\n")
            process.stdin.close()
        assert process.wait(PATIENCE) == (-signal.SIGINT if ending == "Ctrl-C" else 0)
        assert process.stderr.read() == b""


def test_importing_loads_no_other_package() -> None:
    check = (
        "import sys, rootbound; rootbound.roots('x'); print({'numpy', 'scipy', 'sympy'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", check], text=True) == "set()\n"
