package org.outlast.nonparametric;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.outlast.core.InvalidInputException;

/** Checks of levels, and the tails and quantiles that go with them. */
final class SignificanceLevels {
    private SignificanceLevels() {}

    static double checkedAlpha(double alpha) {
        if (!(alpha > 0 && alpha < 1)) {
            throw new InvalidInputException("The level must be between 0 and 1, not " + alpha + ".");
        }
        return alpha;
    }

    static double checkedConfidence(double confidence) {
        if (!(confidence > 0 && confidence < 1)) {
            throw new InvalidInputException("The confidence must be between 0 and 1, not " + confidence + ".");
        }
        return confidence;
    }

    /** Returns the z that a standard normal variable passes, in either direction, with this chance. */
    static double twoSidedZ(double chance) {
        return Math.sqrt(2) * InverseErfc.value(chance);
    }

    /** Returns the upper tail of chi-squared; the smallest normal double where it would underflow. */
    static double chiSquaredTail(double statistic, int df) {
        return Math.max(Double.MIN_NORMAL, RegularizedGamma.Q.value(df / 2.0, statistic / 2));
    }

    /** Says whether a p-value is at most the level. A sum of exact chances may pass it by rounding alone. */
    static boolean rejects(double p, double alpha) {
        return p <= alpha * (1 + 1e-12);
    }

    /** Returns the p-values adjusted by Holm's step-down method, in the order given. */
    static double[] holm(double[] p) {
        List<Integer> ascending = IntStream.range(0, p.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> p[i]))
                .toList();
        double[] adjusted = new double[p.length];
        double highest = 0;
        for (int rank = 0; rank < p.length; rank++) {
            highest = Math.max(highest, (p.length - rank) * p[ascending.get(rank)]);
            adjusted[ascending.get(rank)] = Math.min(1, highest);
        }
        return adjusted;
    }
}
