package org.fermitrap.exact.route;

import org.fermitrap.arith.Ball;

/**
 * How the states of one level are filled.
 *
 * @param mean ⟨n⟩ of one state
 * @param exchange ξ·⟨n·n′⟩ of two different ones. It has no meaning in a level of a single state
 */
public record Occupancy(Ball mean, Ball exchange) {}
