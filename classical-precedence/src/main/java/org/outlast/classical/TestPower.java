package org.outlast.classical;

import java.util.OptionalDouble;
import org.outlast.core.report.Computation;

/**
 * How one of the five tests behaves in a planned life test.
 *
 * @param test which test
 * @param criticalValue the least extreme possible value that rejects; empty if no outcome could
 * @param size the chance of rejecting when lifetimes are equal, which is at most the level
 * @param power the chance of rejecting at the hazard ratio; when exact, it is within 1e-9
 * @param computation exact if all three figures are
 */
public record TestPower(
        PrecedenceStatistic test, OptionalDouble criticalValue, double size, double power, Computation computation) {}
