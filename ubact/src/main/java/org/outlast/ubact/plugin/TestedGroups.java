package org.outlast.ubact.plugin;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.outlast.core.data.Sample;
import org.outlast.core.report.Phrases;
import org.outlast.ubact.UbactResult.Verdict;

/**
 * All that a test's report is made from.
 *
 * @param samples every group's sample
 * @param tested the groups that could be tested, at least one
 * @param named whether the groups have names of the user's
 * @param alpha the level
 * @param decay the decay, if it was given
 */
record TestedGroups(
        Map<String, Sample> samples, List<TestedGroup> tested, boolean named, double alpha, Optional<Double> decay) {
    boolean single() {
        return samples.size() == 1;
    }

    List<TestedGroup> where(Predicate<TestedGroup> condition) {
        return tested.stream().filter(condition).toList();
    }

    List<TestedGroup> with(Verdict verdict) {
        return where(group -> group.result().verdict() == verdict);
    }

    /** Returns words to open a notice about some groups, which are none if there is just one group. */
    String about(List<TestedGroup> groups) {
        return single() ? "" : "For " + names(groups) + ": ";
    }

    static String names(List<TestedGroup> groups) {
        return Phrases.list(groups.stream().map(TestedGroup::name).toList());
    }

    /** Returns the value beyond which a group shows ageing, or its opposite. */
    double critical(TestedGroup group, boolean ageing) {
        return group.result().nullDistribution().quantile(ageing == decay.isEmpty() ? alpha : 1 - alpha);
    }
}
