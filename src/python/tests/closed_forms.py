"""Values that do not come from fermitrap."""
import math


def chain_energy(particles, beta):
    """Fermions in a one-dimensional trap are oscillators of frequencies 1 to N above the ground state."""
    return particles ** 2 / 2 + sum(k / math.expm1(k * beta) for k in range(1, particles + 1))
