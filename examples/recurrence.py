"""The textbook recurrence for N fermions in a three-dimensional trap."""
import math
import sys


def energy(particles: int, beta: float) -> float:
    one = [(2 * math.sinh(k * beta / 2)) ** -3 for k in range(1, particles + 1)]
    z = [1.0]
    for n in range(1, particles + 1):
        total = 0.0
        for k in range(n):
            total += (-1) ** k * one[k] * z[n - 1 - k]
        z.append(total / n)
    total = 0.0
    for k in range(particles):
        total += (-1) ** k * one[k] * 1.5 / math.tanh((k + 1) * beta / 2) * z[particles - 1 - k]
    return total / z[particles]


if __name__ == "__main__":
    print(energy(int(sys.argv[1]), float(sys.argv[2])))
