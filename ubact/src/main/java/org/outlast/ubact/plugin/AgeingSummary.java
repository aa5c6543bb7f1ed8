package org.outlast.ubact.plugin;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.outlast.core.report.Phrases;
import org.outlast.ubact.UbactResult.Caveat;
import org.outlast.ubact.UbactResult.Verdict;

/** The verdicts in words. */
final class AgeingSummary {
    /** Beyond this many groups a sentence counts them, and gives no p-values. */
    private static final int MOST_NAMED = 6;

    private AgeingSummary() {}

    static String of(TestedGroups tests) {
        String verdicts = tests.single() ? one(tests, tests.tested().get(0)) : several(tests);
        return verdicts
                + oneSided(tests)
                + tests.decay()
                        .map(rate -> " This takes the failure rate of very old units to be " + tests.rate(rate) + ".")
                        .orElse("");
    }

    /** Explains why the answer to "Do they wear out?" can be more cautious than the verdict. */
    private static String oneSided(TestedGroups tests) {
        List<TestedGroup> groups =
                tests.where(group -> TestedGroup.isClaim(group.result().verdict())
                        && !TestedGroup.isClaim(group.result().twoSidedVerdict()));
        if (groups.isEmpty() || tests.decay().isPresent()) {
            return "";
        }
        String where = tests.single()
                ? ""
                : " in " + listed(groups.stream().map(TestedGroup::name).toList());
        return " The evidence" + where
                + " suffices only for a test in this one direction, and not when the question is whether"
                + " the rate rises or falls.";
    }

    private static String one(TestedGroups tests, TestedGroup group) {
        String units = tests.named() ? "the units of " + group.name() : "these units";
        String level = "the " + Phrases.percent(tests.alpha()) + " level";
        String evidence = " (" + p(group) + ", significant at " + level + "). ";
        boolean known = tests.decay().isPresent();
        return switch (group.result().verdict()) {
            case AGEING ->
                "There is evidence that " + units + " age" + evidence
                        + (known
                                ? "Younger units appear to have more life ahead of them than very old ones."
                                : "Older units appear more likely to fail than younger ones, so a constant failure"
                                        + " rate is a poor model for them.");
            case ANTI_AGEING ->
                "There is evidence that " + units + " do the opposite of ageing" + evidence
                        + (known
                                ? "Younger units appear to have less life ahead of them than very old ones."
                                : "Older units appear less likely to fail than younger ones, as with early failures,"
                                        + " a mix of weak and strong units, or an outlier.");
            case NO_EVIDENCE ->
                "There is no evidence at " + level + " that " + units + " age ("
                        + Phrases.pValue(group.result().pAgeing().orElseThrow())
                        + "), nor of the opposite. That does not prove"
                        + " that their failure rate is constant.";
            case INCONCLUSIVE ->
                "This test cannot tell whether " + units + " age. " + why(group)
                        + " That is no evidence of a constant failure rate.";
        };
    }

    private static String why(TestedGroup group) {
        String failed = Phrases.count(group.sample().failures()) + " of "
                + Phrases.count(group.sample().units(), "unit") + " failed";
        if (group.has(Caveat.HEAVY_CENSORING)) {
            return "Too little of their life was seen: " + failed + ".";
        }
        if (group.has(Caveat.FEW_REPLICATES)) {
            return "There are too few replicates for the level.";
        }
        if (group.has(Caveat.COARSE_TIMES)) {
            return "The times are so coarsely recorded that the verdict depends on how they were rounded.";
        }
        return "It finds nothing, but could miss even strong ageing "
                + (group.sample().censored() > 0
                        ? "under this censoring (" + failed + ")."
                        : "in only " + Phrases.count(group.sample().units(), "unit") + ".");
    }

    private static String p(TestedGroup group) {
        // With no draw as extreme, the p-value is the least that the draws can give.
        boolean least = group.smallerP() * (group.result().nullDistribution().replicates() + 1) < 1.5;
        return Phrases.pValue(group.smallerP()) + (least && group.smallerP() >= 1e-4 ? " or less" : "");
    }

    private static String several(TestedGroups tests) {
        List<TestedGroup> ageing = tests.with(Verdict.AGEING);
        List<TestedGroup> opposite = tests.with(Verdict.ANTI_AGEING);
        List<TestedGroup> neither = tests.with(Verdict.NO_EVIDENCE);
        String level = "At the " + Phrases.percent(tests.alpha()) + " level";
        List<String> sentences = new ArrayList<>();
        if (!ageing.isEmpty()) {
            sentences.add(level + " there is evidence of ageing in " + withP(ageing)
                    + (tests.decay().isPresent() ? "." : ": older units appear more likely to fail."));
        }
        if (!opposite.isEmpty()) {
            sentences.add((ageing.isEmpty() ? level + " there" : "There") + " is evidence of the opposite of ageing in "
                    + withP(opposite)
                    + (tests.decay().isPresent() ? "." : ": older units appear less likely to fail."));
        }
        if (!neither.isEmpty()) {
            sentences.add((sentences.isEmpty() ? level + " there" : "There") + " is no evidence of ageing or its"
                    + " opposite in "
                    + listed(neither.stream().map(TestedGroup::name).toList())
                    + ", which does not prove a constant failure rate.");
        }
        Set<String> decided = tests.where(group -> group.result().verdict() != Verdict.INCONCLUSIVE).stream()
                .map(TestedGroup::name)
                .collect(Collectors.toSet());
        List<String> undecided = tests.samples().keySet().stream()
                .filter(name -> !decided.contains(name))
                .toList();
        if (!undecided.isEmpty()) {
            sentences.add("The test cannot tell whether the units of " + listed(undecided)
                    + " age, for the reasons in the notices.");
        }
        if (decided.isEmpty()) {
            sentences.add("That is no evidence of a constant failure rate.");
        }
        return String.join(" ", sentences);
    }

    private static String withP(List<TestedGroup> groups) {
        return listed(groups.stream()
                .map(group -> group.name() + " (" + p(group) + ")")
                .toList());
    }

    private static String listed(List<String> names) {
        return names.size() > MOST_NAMED ? Phrases.count(names.size(), "group") : Phrases.list(names);
    }
}
