package org.outlast.exponential.plugin;

import org.outlast.exponential.LifeTest;

/** A group's test, with its name and whether the user stated its plan and its number of units. */
record TestedGroup(String name, LifeTest test, boolean planStated, boolean unitsStated) {}
