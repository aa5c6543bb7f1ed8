package org.outlast.classical;

import java.util.Locale;

/** The statistics of the five tests. The first two reject when large, and the three rank sums when small. */
public enum PrecedenceStatistic {
    /** The number of X failures before Y's r-th. */
    PRECEDENCE,
    /** The most X failures in a row before Y's r-th. */
    MAXIMAL,
    /** X's rank sum, were every surviving X to fail before every surviving Y. */
    WILCOXON_MIN,
    /** X's rank sum, were every surviving X to fail after every surviving Y. */
    WILCOXON_MAX,
    /** X's rank sum, were the survivors to fail in random order: the mean of the two above. */
    WILCOXON_EXPECTED;

    /** Says whether it is a rank sum, and so rejects at or below its critical value and not at or above it. */
    public boolean isRankSum() {
        return this != PRECEDENCE && this != MAXIMAL;
    }

    /** Returns the name that reports use, such as {@code wilcoxon-min}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
