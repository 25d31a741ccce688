package org.fermitrap.compare;

/** A test of several values together. */
record ColumnTest(String name, boolean agrees, String description) {}
