package org.fermitrap.exact.shape;

import org.fermitrap.arith.Ball;

/** A normalised Gaussian about the origin, with this variance on each axis, times a weight of either sign. */
public record Gaussian(Ball weight, Ball variance) {}
