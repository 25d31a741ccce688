"""Times warm calls of the module, and a run of probe, against what each would otherwise cost."""
import random
import statistics
import subprocess
import time
from collections.abc import Callable
from typing import Any

import fermitrap

JAR = ["java", "-jar", "target/fermitrap.jar"]


def median_seconds(rounds: int, work: Callable[[int], object]) -> float:
    """The work gets the number of its round, so that it never asks for one point twice."""
    times = []
    for index in range(rounds):
        start = time.perf_counter()
        work(index)
        times.append(time.perf_counter() - start)
    return statistics.median(times)


def run(*words: str) -> None:
    subprocess.run(words, check=True, capture_output=True)


def probe(tries: int) -> float:
    """One particle in its ground state has U = 3/2."""
    options = f"probe -n 1 --beta 100..1000:5000 --tries {tries} -- echo 1.5".split()
    return median_seconds(3, lambda _: run(*JAR, *options))


def arrays() -> None:
    """Each call of exact asks for the points of a table, in a random order."""
    print("\n| array | `exact` | `table` | ratio |\n|---|---|---|---|")
    cases: list[tuple[str, str, str, dict[str, Any], dict[str, Any]]] = [
        ("U of 10 fermions at 20,000 β", "U", "beta", {"n": 10}, {"beta": "0.01..10:20000:log", "q": "U"}),
        ("C of 33 electrons at 20,000 Θ", "C", "theta", {"n": 33, "rs": 1}, {"theta": "0.1..8:20000:log", "q": "C"}),
        ("a density at 41 radii", "density", "r", {"n": 10, "beta": 3}, {"r": "0..4:41"}),
        ("1,000 cycle lengths", "probability", "length", {"n": 1000, "beta": 0.12, "xi": 1, "digits": 20}, {}),
    ]
    for work, quantity, key, model, grid in cases:
        command = {"r": "profile", "length": "cycles"}.get(key, "thermo")
        points = fermitrap.table(command, **model, **grid)[key]
        random.Random(1).shuffle(points)
        shuffled = {**model, key: points}
        pairs = [
            (
                median_seconds(1, lambda _: fermitrap.exact(quantity, **shuffled)),
                median_seconds(1, lambda _: fermitrap.table(command, **model, **grid)),
            )
            for _ in range(15)
        ]
        exact, table = (statistics.median(times) for times in zip(*pairs))
        print(f"| {work} | {exact * 1000:.0f} ms | {table * 1000:.0f} ms | {exact / table:.2f} |")


def main() -> None:
    start = median_seconds(11, lambda _: run(*JAR, "thermo", "-n", "10", "--beta", "3", "-q", "U"))
    fermitrap.exact("U", n=10, beta=3)
    one = median_seconds(300, lambda index: fermitrap.exact("U", n=10, beta=0.1 + index / 97))
    many = median_seconds(
        5, lambda index: fermitrap.exact("U", n=10, beta=[0.1 + (5 * k + index) / 991 for k in range(1000)])
    )
    overhead = (probe(201) - probe(1)) / 200 - median_seconds(200, lambda _: run("echo", "1.5"))
    print("| work | time | in starts of the jar |\n|---|---|---|")
    for work, seconds in [
        ("a start of the jar, for U of 10 fermions", start),
        ("a warm call of `exact` for the same", one),
        ("1,000 points in one call", many),
        ("what `probe` adds to each of 200 runs", overhead),
    ]:
        print(f"| {work} | {seconds * 1000:.1f} ms | {seconds / start:.2g} |")
    arrays()


if __name__ == "__main__":
    main()
