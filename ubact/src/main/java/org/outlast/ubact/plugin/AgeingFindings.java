package org.outlast.ubact.plugin;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.outlast.core.data.Sample;
import org.outlast.core.report.Finding;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;
import org.outlast.core.report.Question;
import org.outlast.core.report.Verdict;
import org.outlast.ubact.UbactResult;
import org.outlast.ubact.UbactResult.Caveat;

/** Each group's reply to "Do they wear out?", with half of the level in each direction. */
final class AgeingFindings {
    /** Censoring costs the test most of its power, so it leads only for a complete group. */
    private static final int COMPLETE_PRIORITY = 100;

    private static final int CENSORED_PRIORITY = 10;

    private final TestedGroups tests;

    private AgeingFindings(TestedGroups tests) {
        this.tests = tests;
    }

    /** Returns none for a known decay: any other constant rate would then be shown to wear out, or the opposite. */
    static List<Finding> of(TestedGroups tests) {
        List<Finding> findings = new ArrayList<>();
        if (tests.decay().isPresent()) {
            return findings;
        }
        AgeingFindings words = new AgeingFindings(tests);
        Optional<Notice> byChance = AgeingNotices.manyTests(tests).filter(n -> n.level() == Notice.Level.WARNING);
        tests.samples().forEach((name, sample) -> {
            Finding finding = tests.find(name).map(words::tested).orElseGet(() -> untested(sample));
            if (finding.verdict() == Verdict.SHOWN && byChance.isPresent()) {
                finding = finding.withWarning(byChance.get());
            }
            findings.add(finding.forGroup(name).atLevel(tests.alpha()));
        });
        return findings;
    }

    private static Finding untested(Sample sample) {
        String why = sample.failures() > 1
                ? "All the failures are at one time"
                : sample.failures() == 1 ? "Only one unit failed" : "No unit failed";
        return notShown(sample, why + ", so the failure rate may rise, fall or stay constant.")
                .withHeadline("wear-out not testable");
    }

    private Finding tested(TestedGroup group) {
        Optional<FailureRateRatio> ratio = FailureRateRatio.of(group.sample());
        Finding finding = switch (group.result().twoSidedVerdict()) {
            case AGEING ->
                shown(group, "Yes. The failure rate rises with age", ratio.filter(r -> r.lower() > 1))
                        .about("wear-out")
                        .withHeadline("wears out")
                        .withDissent(dissent("wear-out"));
            case ANTI_AGEING ->
                shown(
                                group,
                                "No. Failures come early. The failure rate falls with age",
                                ratio.filter(r -> r.upper() < 1))
                        .about("early-failures")
                        .withHeadline("early failures")
                        .withDissent(dissent("early failures"));
            case NO_EVIDENCE, INCONCLUSIVE -> {
                String allowed = ratio.map(r -> "The failure rate " + range("may be", r.includingOne()))
                        .orElse("The failure rate may rise, fall or stay constant.");
                yield notShown(group.sample(), obstacle(group) + allowed).withHeadline("wear-out not shown");
            }
        };
        return finding.withChart(AgeingCharts.TIME_ON_TEST);
    }

    private Finding shown(TestedGroup group, String claim, Optional<FailureRateRatio> ratio) {
        String size = ratio.map(r -> ": the rate " + range("is", r))
                .orElse(" (at the " + Phrases.percent(tests.alpha()) + " level), but by how much is uncertain.");
        return Finding.of(Question.AGEING, Verdict.SHOWN, priority(group.sample()), claim + size);
    }

    private static Finding notShown(Sample sample, String rest) {
        return Finding.of(Question.AGEING, Verdict.NOT_SHOWN, priority(sample), "Not shown. " + rest);
    }

    /** Returns a sentence and a space, or nothing if the data are plainly in keeping with a constant rate. */
    private String obstacle(TestedGroup group) {
        UbactResult result = group.result();
        String leaning = result.pAgeing().orElse(1) < result.pAntiAgeing().orElse(1) ? "wear-out" : "early failures";
        if (group.has(Caveat.HEAVY_CENSORING)) {
            return "Too little of their life was seen for this test. ";
        }
        if (1.0 / (1 + result.nullDistribution().replicates()) > tests.alpha() / 2) {
            return "There are too few replicates for the level. ";
        }
        if (group.smallerP() <= tests.alpha() / 2) {
            return "It looks like " + leaning + ", but the rounding of the times could explain that. ";
        }
        boolean leans = group.smallerP() <= tests.alpha() && !group.has(Caveat.COARSE_TIMES);
        if (group.has(Caveat.LOW_POWER) || group.sample().failures() < AgeingNotices.FEW_FAILURES) {
            String few = Phrases.count(group.sample().failures(), "failure");
            return leans
                    ? "The data lean to " + leaning + ", but " + few + " leave this test weak. "
                    : "With " + few + " this test can miss even strong wear-out. ";
        }
        return leans ? "The data lean to " + leaning + ", short of proof. " : "";
    }

    private String range(String verb, FailureRateRatio ratio) {
        return "after " + tests.unit().age(ratio.age()) + " " + verb + " " + outward(ratio.lower(), RoundingMode.FLOOR)
                + " to " + outward(ratio.upper(), RoundingMode.CEILING) + " times that before (95%).";
    }

    /** Keeps two digits, and more where a limit would otherwise become 1. */
    private static String outward(double limit, RoundingMode direction) {
        double rounded = 1;
        for (int digits = 2; digits < 12 && rounded == 1; digits++) {
            rounded = BigDecimal.valueOf(limit)
                    .round(new MathContext(digits, direction))
                    .doubleValue();
        }
        return Phrases.time(rounded);
    }

    private static String dissent(String subject) {
        return "The UBACT test does find " + subject + "; it assumes no Weibull shape, and leans on the longest lives.";
    }

    private static int priority(Sample sample) {
        return sample.censored() == 0 ? COMPLETE_PRIORITY : CENSORED_PRIORITY;
    }
}
