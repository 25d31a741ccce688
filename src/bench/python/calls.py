"""Times warm calls of the module, and a run of probe, against what each would otherwise cost."""
import statistics
import subprocess
import time
from collections.abc import Callable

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


if __name__ == "__main__":
    main()
