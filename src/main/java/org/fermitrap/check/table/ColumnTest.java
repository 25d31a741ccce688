package org.fermitrap.check.table;

/** A test of several values together. */
record ColumnTest(String name, boolean agrees, String description) {}
