package org.outlast.ubact.plugin;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.outlast.core.report.Computation;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;
import org.outlast.ubact.UbactResult.Caveat;
import org.outlast.ubact.UbactResult.Verdict;

/** What a reader of the test must know: one notice for each matter, however many groups it concerns. */
final class AgeingNotices {
    static final String APPROXIMATION = "The null distribution is approximate: most units were drawn as counts in"
            + " intervals of time, which keeps its skew. A p-value near 0.05 is off by less than about 0.01,"
            + " besides its Monte Carlo error.";

    private static final int USUAL_REPLICATES = 9_999;

    /** Below this many complete lives, the power at 5% against a Weibull shape of 1.5 is under a half. */
    static final int FEW_FAILURES = 15;

    private final TestedGroups tests;
    private final List<Notice> notices = new ArrayList<>();

    private AgeingNotices(TestedGroups tests) {
        this.tests = tests;
    }

    static List<Notice> of(TestedGroups tests, boolean replicatesGiven) {
        AgeingNotices all = new AgeingNotices(tests);
        all.addCaveats();
        all.addReading();
        all.addComputation(replicatesGiven);
        return all.notices;
    }

    private void addCaveats() {
        add(
                Notice::warning,
                "heavy-censoring",
                group -> group.has(Caveat.HEAVY_CENSORING),
                "Too little of the life distribution was seen. Under such censoring the statistic can mistake ageing"
                        + " for its opposite, and the reverse, so there is no verdict. The total-time-on-test plot"
                        + " still holds, and the Weibull shape of life-fit suits such data.");
        add(
                Notice::warning,
                "low-power",
                group -> group.has(Caveat.LOW_POWER),
                tests.decay().isPresent()
                        ? "With a known decay the test can miss even strong ageing unless there are over a thousand"
                                + " failures. A large p-value says nothing here."
                        : "With so few failures, or so much censoring, the test can miss even strong ageing. A"
                                + " large p-value says nothing here. ubact-design shows how many units a test needs.");
        add(
                Notice::warning,
                "coarse-times",
                group -> group.has(Caveat.COARSE_TIMES),
                "The failure times are recorded so coarsely that rounding can decide the result. Times rounded up, as by"
                        + " inspections, look like ageing, and times rounded down like its opposite. The p-values take"
                        + " the times as exact: do not rely on them.");
        add(
                Notice::warning,
                "few-replicates",
                group -> group.has(Caveat.FEW_REPLICATES),
                "No p-value can reach the level with so few replicates. "
                        + "Raise --replicates to several times 1 / alpha.");
    }

    private void addReading() {
        double alpha = tests.alpha();
        tests.decay()
                .ifPresent(rate -> notices.add(Notice.warning(
                        "known-decay",
                        "The verdict rests on the decay that you gave. Units with a constant failure rate below "
                                + tests.rate(rate) + " also test as ageing, and with one above it as the opposite."
                                + " Leave out --decay unless it is known from other data.")));
        manyTests(tests).ifPresent(notices::add);
        if (!tests.with(Verdict.AGEING).isEmpty()) {
            notices.add(Notice.note(
                    "not-proof",
                    "The test rejects a constant failure rate in the direction of ageing. It does not prove that the"
                            + " life distribution is in the UBACT class."));
        }
        add(
                Notice::note,
                "few-failures",
                group -> group.result().verdict() == Verdict.NO_EVIDENCE
                        && group.sample().failures() < FEW_FAILURES,
                "With fewer than " + FEW_FAILURES + " failures the test usually misses moderate ageing."
                        + " ubact-design shows how many units it needs.");
        add(
                Notice::note,
                "borderline",
                group -> group.result().caveats().isEmpty()
                        && Math.min(Math.abs(group.smallerP() - alpha), Math.abs(group.smallerP() - alpha / 2))
                                < 2 * group.monteCarloError(),
                "The p-value is within two Monte Carlo errors of the level or of half of it, so another seed could"
                        + " change a verdict. More --replicates would settle it.");
    }

    private void addComputation(boolean replicatesGiven) {
        add(
                Notice::note,
                "conservative",
                group -> group.sample().censored() > 0
                        && group.result().verdict() == Verdict.NO_EVIDENCE
                        && tests.decay().isEmpty(),
                "With censoring the test tends to be cautious: it finds ageing less often than its level allows.");
        add(
                Notice::note,
                "binned",
                group -> group.result().binned(),
                "With so many distinct times the statistic was computed from bins. It is within 0.000001 of the exact"
                        + " value.");
        add(
                Notice::note,
                "approximate",
                group -> group.hasPValues()
                        && group.result().nullDistribution().computation() == Computation.APPROXIMATE,
                APPROXIMATION);
        add(
                Notice::note,
                "fewer-replicates",
                group -> !replicatesGiven
                        && group.hasPValues()
                        && group.result().nullDistribution().replicates() < USUAL_REPLICATES,
                "Fewer than 9,999 replicates were drawn: they stop once the verdict is clear, and sooner for censored or very"
                        + " many groups. The test keeps its level, but its p-values and critical values are coarser."
                        + " --replicates sets the number.");
    }

    /** Says how many verdicts chance would give, if there are some among three or more. */
    static Optional<Notice> manyTests(TestedGroups tests) {
        int withPValues = tests.where(TestedGroup::hasPValues).size();
        if (withPValues <= 2
                || tests.where(group -> TestedGroup.isClaim(group.result().verdict()))
                        .isEmpty()) {
            return Optional.empty();
        }
        double expected = withPValues * tests.alpha();
        String words = "Each group is tested by itself. If every failure rate were constant, up to "
                + Phrases.percent(tests.alpha()) + " of the groups"
                + (expected >= 2 ? " (about " + Phrases.count(Math.round(expected)) + ")" : "")
                + " would still show ageing by chance, and as many the opposite.";
        return Optional.of(expected >= 0.5 ? Notice.warning("many-tests", words) : Notice.note("many-tests", words));
    }

    private void add(
            BiFunction<String, String, Notice> kind, String code, Predicate<TestedGroup> concerns, String words) {
        List<TestedGroup> groups = tests.where(concerns);
        if (!groups.isEmpty()) {
            notices.add(kind.apply(code, tests.about(groups) + words));
        }
    }
}
