package org.outlast.ubact.plugin;

import java.util.List;
import org.outlast.ubact.LifeLaw;
import org.outlast.ubact.NullDistribution;
import org.outlast.ubact.UbactDesign.Power;

/**
 * All that a design's report is made from.
 *
 * @param units the number of units planned, which is among the sizes
 * @param alpha the level
 * @param censoring the censoring in words; empty if there is none
 * @param laws the life laws, with Weibull first and the exponential last
 * @param sizes the results for each number of units, in ascending order
 */
record DesignResults(long units, double alpha, String censoring, List<Law> laws, List<Size> sizes) {
    /** A life law, and whether it ages or does the opposite. */
    record Law(String key, String label, LifeLaw law, boolean ages) {}

    /** The null distribution with the plan's censoring and with none, and each law's power unless it is too large. */
    record Size(long units, NullDistribution planned, NullDistribution complete, List<Power> powers) {}

    Size chosen() {
        return sizes.stream().filter(size -> size.units == units).findFirst().orElseThrow();
    }

    List<Size> withPower() {
        return sizes.stream().filter(size -> !size.powers.isEmpty()).toList();
    }

    /** Returns the chance of the verdict that is right for a law; for the exponential, that of finding ageing. */
    double power(Size size, int law) {
        Power power = size.powers.get(law);
        return laws.get(law).ages ? power.ageing() : power.antiAgeing();
    }
}
