package org.fermitrap.claim;

import org.fermitrap.request.Observable;

/** An observable, with its level if it is an occupation. */
public record Question(Observable observable, long level) {}
