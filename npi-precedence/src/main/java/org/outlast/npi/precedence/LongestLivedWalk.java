package org.outlast.npi.precedence;

import java.util.Arrays;
import org.apache.commons.numbers.core.Sum;
import org.outlast.core.data.Dataset;
import org.outlast.core.survival.Bounds;

/**
 * Sums, for all groups at once, the bounds on a group's next unit outliving the next of every other.
 *
 * <p>The lower bound takes the group's masses at their left ends, first among tied failures, times the probability that
 * all others have surely failed. The upper takes them at their right ends, last among tied failures, times the
 * probability that all others may have failed.
 */
final class LongestLivedWalk extends GroupWalk {
    private final ProductTree surelyFailed;
    private final ProductTree possiblyFailed;
    private final Sum[] lower;
    private final Sum[] upper;

    LongestLivedWalk(Dataset data) {
        super(data);
        int groups = data.groups().size();
        surelyFailed = new ProductTree(groups);
        possiblyFailed = new ProductTree(groups);
        for (int group = 0; group < groups; group++) {
            surelyFailed.set(group, 0);
            possiblyFailed.set(group, 1 - lowerSurvival(group));
        }
        lower = new Sum[groups];
        upper = new Sum[groups];
        Arrays.setAll(lower, group -> Sum.create());
        Arrays.setAll(upper, group -> Sum.create());
    }

    @Override
    void beforeFailures(int group, double mass) {
        lower[group].add(mass * surelyFailed.productWithout(group));
    }

    @Override
    void failed(int group, double upperSurvival, double lowerSurvival) {
        surelyFailed.set(group, 1 - upperSurvival);
        possiblyFailed.set(group, 1 - lowerSurvival);
    }

    @Override
    void afterFailures(int group, double mass) {
        upper[group].add(mass * possiblyFailed.productWithout(group));
    }

    @Override
    void censored(int group, double mass, double lowerSurvival) {
        lower[group].add(mass * surelyFailed.productWithout(group));
        possiblyFailed.set(group, 1 - lowerSurvival);
    }

    /** Returns a group's bounds after the walk. The mass beyond its last failure may outlive everything. */
    Bounds bounds(int group) {
        return bounds(lower[group], Sum.of(upper[group].getAsDouble(), upperSurvival(group)));
    }
}
