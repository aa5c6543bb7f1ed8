package org.outlast.ubact.plugin;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.outlast.core.data.Sample;
import org.outlast.core.data.UnitOfTime;
import org.outlast.core.report.Phrases;
import org.outlast.ubact.UbactResult.Verdict;

/**
 * All that a test's report is made from.
 *
 * @param samples every group's sample
 * @param byName the groups that could be tested, in order; at least one
 * @param named whether the groups have names of the user's
 * @param alpha the level
 * @param decay the decay, if it was given
 * @param unit the unit of time
 */
record TestedGroups(
        Map<String, Sample> samples,
        Map<String, TestedGroup> byName,
        boolean named,
        double alpha,
        Optional<Double> decay,
        UnitOfTime unit) {
    List<TestedGroup> tested() {
        return List.copyOf(byName.values());
    }

    Optional<TestedGroup> find(String name) {
        return Optional.ofNullable(byName.get(name));
    }

    /** Returns a failure rate with its unit. */
    String rate(double value) {
        return Phrases.time(value) + (unit.isKnown() ? " per " + unit.after("1").substring("1 ".length()) : "");
    }

    boolean single() {
        return samples.size() == 1;
    }

    List<TestedGroup> where(Predicate<TestedGroup> condition) {
        return byName.values().stream().filter(condition).toList();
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
