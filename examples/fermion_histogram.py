"""Three fermions in a trap of two dimensions, by path-integral Monte Carlo with a sign. It needs only Python.

    python3 examples/fermion_histogram.py > run.dat
    fermitrap series run.dat --independent --map 'Vs=V*sign'

It samples the paths of bosons, and weights each by the sign of its permutation. A row is the mean over a block of
sweeps. With the argument "flat" it makes a classic mistake, and divides each ring by its width and not its area.
"""
import itertools
import math
import random
import sys

PARTICLES, DIM, BEADS, BETA = 3, 2, 4, 1.0
BINS, WIDTH = 12, 0.5
BLOCKS, SWEEPS = 40, 1000
TAU = BETA / BEADS
PERMUTATIONS = [
    (order, (-1) ** sum(a > b for a, b in itertools.combinations(order, 2)))
    for order in itertools.permutations(range(PARTICLES))
]

Paths = list[list[list[float]]]


def spring(a: list[float], b: list[float]) -> float:
    return math.dist(a, b) ** 2 / (2 * TAU)


def potential(path: list[list[float]]) -> float:
    return sum(x * x for bead in path for x in bead) / (2 * BEADS)


def closings(paths: Paths) -> tuple[float, float]:
    """The sum of the weights of all ways to close the paths, without and with their signs."""
    links = [[spring(path[-1], other[0]) for other in paths] for path in paths]
    weights = [math.exp(-sum(links[i][j] for i, j in enumerate(order))) for order, _ in PERMUTATIONS]
    return sum(weights), sum(weight * sign for weight, (_, sign) in zip(weights, PERMUTATIONS))


def weight(paths: Paths, moved: int) -> float:
    """As far as it depends on one path."""
    path = paths[moved]
    return math.exp(-sum(map(spring, path, path[1:])) - BETA * potential(path)) * closings(paths)[0]


def sweep(paths: Paths) -> None:
    """Moves each bead alone, and then its whole path."""
    for i in range(PARTICLES):
        now = weight(paths, i)
        for beads, step in [([bead], 0.7) for bead in range(BEADS)] + [(list(range(BEADS)), 1.5)]:
            before = paths[i]
            shift = [random.uniform(-step, step) for _ in range(DIM)]
            paths[i] = [[x + dx * (k in beads) for x, dx in zip(bead, shift)] for k, bead in enumerate(before)]
            trial = weight(paths, i)
            if random.random() * now < trial:
                now = trial
            else:
                paths[i] = before


def block(paths: Paths, areas: list[float]) -> list[float]:
    """The means of the sign, of V times the sign, and of the density in each ring times the sign."""
    sums = [0.0] * (2 + BINS)
    for _ in range(SWEEPS):
        sweep(paths)
        unsigned, signed = closings(paths)
        sign = signed / unsigned
        sums[0] += sign
        sums[1] += sign * sum(map(potential, paths))
        for bead in itertools.chain(*paths):
            ring = int(math.hypot(*bead) / WIDTH)
            if ring < BINS:
                sums[2 + ring] += sign / (BEADS * areas[ring])
    return [total / SWEEPS for total in sums]


def main() -> None:
    random.seed(1)
    centres = [(ring + 0.5) * WIDTH for ring in range(BINS)]
    areas = [WIDTH if "flat" in sys.argv[1:] else 2 * math.pi * r * WIDTH for r in centres]
    paths = [[[float(i)] * DIM for _ in range(BEADS)] for i in range(PARTICLES)]
    print(f"# N = {PARTICLES}, dim = {DIM}, beads = {BEADS}, beta = {BETA}, bin_width = {WIDTH}")
    print("block sign Vs", *(f"density(r={r})*sign" for r in centres))
    block(paths, areas)  # The first block only lets the run settle.
    for number in range(BLOCKS):
        print(number, *(f"{mean:.5g}" for mean in block(paths, areas)))


if __name__ == "__main__":
    main()
