package org.outlast.npi.competingrisks;

import java.util.OptionalDouble;
import org.outlast.core.survival.Bounds;

/**
 * Survival beyond one time.
 *
 * @param time the time
 * @param bounds the lower and upper probability for the next unit
 * @param kaplanMeier the Kaplan-Meier estimate; empty for a mode that may have caused a masked failure by then
 */
public record SurvivalPoint(double time, Bounds bounds, OptionalDouble kaplanMeier) {}
