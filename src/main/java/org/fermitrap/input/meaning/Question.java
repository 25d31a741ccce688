package org.fermitrap.input.meaning;

import org.fermitrap.request.Observable;

/** An observable, with its level if it is an occupation, or its length if it is a cycle. */
public record Question(Observable observable, long index) {}
