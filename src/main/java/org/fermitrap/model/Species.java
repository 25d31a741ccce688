package org.fermitrap.model;

/** A gas, and how many species of a model are like it. */
public record Species(IdealGas gas, int count) {}
