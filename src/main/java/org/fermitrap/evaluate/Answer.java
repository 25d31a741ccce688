package org.fermitrap.evaluate;

import java.util.List;

/**
 * The values at one point, as they are printed: for each quantity in turn, that at each place.
 *
 * @param index that of the point
 */
public record Answer(int index, List<String> values, String method) {}
