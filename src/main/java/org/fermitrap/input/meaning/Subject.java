package org.fermitrap.input.meaning;

import org.fermitrap.model.Point;

/** What a value is of: a quantity, at a point and a place. */
public record Subject(Point point, Question question) {}
