#!/usr/bin/env python3
"""Times the command line's reading and writing, and prints `name ratio` as scripts/bench does.

Usage: benches/peers/reading.py [BINARY]     (default: it builds the release binary)

  reading/cubics    a file of cubics with 17-digit decimals, solved with --json, over Python reading
                    the same numbers and writing them as JSON
  reading/integers  3 MB of 1000-bit integers as one polynomial, over Python reading them
  reading/short-integers  the same with 64-bit integers

Each side's time to start and stop on an empty problem is taken off.
"""

import json
import os
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ROUNDS = 7
CUBICS = 100_000

ECHO_FLOATS = """
import json, sys
for line in open(sys.argv[1]):
    print(json.dumps([float(cell) for cell in line.split(",")]))
"""
READ_INTEGERS = """
import sys
print(len([int(cell) for cell in open(sys.argv[1]).read().split(",")]))
"""


def build() -> str:
    root = Path(__file__).resolve().parents[2]
    subprocess.run(["cargo", "build", "--quiet", "--release", "--features", "cli"], cwd=root, check=True)
    return str(root / os.environ.get("CARGO_TARGET_DIR", "target") / "release" / "rootbound")


def compare(name: str, ours: list[str], peer: list[str], data: Path, lines: int) -> None:
    small = data.with_suffix(".small")
    small.write_text("1, 2, 3\n")
    # Unbuffered output would slow Python down several times.
    environment = {key: value for key, value in os.environ.items() if key != "PYTHONUNBUFFERED"}
    answers = subprocess.run([*ours, str(data)], capture_output=True, check=True).stdout.splitlines()
    if len(answers) != lines or not all("roots" in json.loads(answer) for answer in answers):
        sys.exit(f"{name}: not every line was answered")
    commands = [[*command, str(file)] for command in (ours, peer) for file in (data, small)]
    best = [float("inf")] * len(commands)
    for _ in range(ROUNDS):
        for index, command in enumerate(commands):
            start = time.perf_counter()
            subprocess.run(command, stdout=subprocess.DEVNULL, env=environment, check=True)
            best[index] = min(best[index], time.perf_counter() - start)
    our_seconds, peer_seconds = best[0] - best[1], best[2] - best[3]
    print(f"# {name}: ours {our_seconds * 1e3:.2f} ms, peer {peer_seconds * 1e3:.2f} ms", file=sys.stderr)
    print(f"{name} {our_seconds / peer_seconds:.3g}")


def main() -> None:
    binary = sys.argv[1] if len(sys.argv) > 1 else build()
    source = random.Random(1)
    with tempfile.TemporaryDirectory() as folder:
        data = Path(folder) / "input.txt"
        rows = (", ".join(f"{source.uniform(-1, 1):.17g}" for _ in range(4)) for _ in range(CUBICS))
        data.write_text("\n".join(rows) + "\n")
        ours = [binary, "roots", "--json", "--file"]
        compare("reading/cubics", ours, [sys.executable, "-c", ECHO_FLOATS], data, CUBICS)

        # A domain of one point leaves next to nothing to solve.
        ours = [binary, "roots", "--json", "--from=0", "--to=0", "--file"]
        for name, count, bits in [("integers", 10_000, 1000), ("short-integers", 140_000, 64)]:
            data.write_text(", ".join(str(source.getrandbits(bits) - 2 ** (bits - 1)) for _ in range(count)))
            compare(f"reading/{name}", ours, [sys.executable, "-c", READ_INTEGERS], data, 1)


if __name__ == "__main__":
    main()
