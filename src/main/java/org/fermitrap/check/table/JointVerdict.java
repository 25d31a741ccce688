package org.fermitrap.check.table;

/** A test of several values together. */
record JointVerdict(String name, boolean agrees, String description) {}
