package org.outlast.life.plugin;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.outlast.core.report.Finding;
import org.outlast.core.report.Phrases;
import org.outlast.core.report.Question;
import org.outlast.core.report.Verdict;
import org.outlast.life.Distribution;
import org.outlast.life.Estimate;
import org.outlast.life.LongestLived;

/** The replies of {@code life-fit} on life, on the next mode and on the longest-lived group. */
final class FitFindings {
    /** The priority of a reply that only says why there is no estimate. */
    static final int LAST_RESORT = 1;

    private static final int LIFE = 100;
    private static final int LONGEST_LIVED = 90;
    private static final int NEXT_MODE = 10;

    private FitFindings() {}

    static Finding life(FittedUnits units, EstimateWording words) {
        if (units.hasFit()) {
            return Finding.of(Question.LIFE, Verdict.ESTIMATE, LIFE, lifeSentence(units, words))
                    .forGroup(units.group)
                    .withHeadline("B10 " + words.time(units.b10().value()));
        }
        if (units.bound.isEmpty()) {
            return Finding.of(Question.LIFE, Verdict.ESTIMATE, LAST_RESORT, units.reason())
                    .forGroup(units.group)
                    .withHeadline("no estimate of life");
        }
        double b10 = units.bound.get().life(0.1);
        String sentence = "No unit failed. If " + model(units) + ", at most 10% fail by " + words.age(b10) + " ("
                + words.level() + " confidence, one-sided).";
        return Finding.of(Question.LIFE, Verdict.ESTIMATE, LIFE, sentence)
                .forGroup(units.group)
                .withHeadline("B10 over " + words.time(b10));
    }

    /** Gives B10, and then the median if the data reach it, or else the share that fails within the data. */
    private static String lifeSentence(FittedUnits units, EstimateWording words) {
        String b10 = words.age(units.b10());
        String assumed = ", if " + model(units) + ".";
        double longest = units.data.longestTime();
        if (units.fit().curve().life(0.5) <= longest) {
            return "10% fail by " + b10 + " and half by " + words.age(units.life(0.5)) + assumed;
        }
        String share = words.percent(units.fit().fractionFailed(longest));
        String end = " by the end of the data at " + words.exactAge(longest);
        return units.b10().value() <= longest
                ? "10% fail by " + b10 + " and " + share + end + assumed
                : share + " fail" + end + ", and 10% by " + b10 + assumed;
    }

    static String model(FittedUnits units) {
        if (units.distribution() == Distribution.EXPONENTIAL) {
            return "the failure rate is constant";
        }
        return units.fitter.knownShape().isPresent()
                ? "the Weibull shape is "
                        + Phrases.time(units.fitter.knownShape().getAsDouble())
                : "lives are " + EstimateWording.name(units.distribution());
    }

    /** Names the mode that alone would fail most units by their median life, or by the end of the data if that is sooner. */
    static Optional<Finding> nextMode(FittedUnits whole, List<FittedUnits> modes, EstimateWording words) {
        boolean comparable =
                modes.stream().allMatch(mode -> mode.hasFit() || 10 * mode.data.failures() < whole.data.failures());
        if (!whole.hasFit() || !comparable) {
            return Optional.empty();
        }
        double age = Math.min(whole.fit().curve().life(0.5), whole.data.longestTime());
        List<FittedUnits> ranked = modes.stream()
                .filter(FittedUnits::hasFit)
                .sorted(Comparator.comparingDouble(mode -> mode.fit().curve().reliability(age)))
                .toList();
        if (ranked.size() < 2) {
            return Optional.empty();
        }
        FittedUnits first = ranked.get(0);
        FittedUnits second = ranked.get(1);
        Estimate most = first.fit().fractionFailed(age);
        Estimate next = second.fit().fractionFailed(age);
        String sentence = "By each mode's own fit, " + first.name() + " alone would fail " + words.percent(most)
                + " of units by " + words.age(age) + ", and " + second.name() + " " + words.percent(next) + ".";
        Finding finding = Finding.of(Question.NEXT_MODE, Verdict.ESTIMATE, NEXT_MODE, sentence);
        if (most.value() <= next.upper() && next.value() >= most.lower()) {
            return Optional.of(finding.withHeadline("no mode clearly likeliest"));
        }
        return Optional.of(finding.about(first.mode.orElseThrow())
                .withHeadline(first.name() + " likeliest to fail")
                .withDissent("The modes' fits put " + first.name() + " first up to " + words.age(age)
                        + "; they compare the modes up to that age, not over a whole life."));
    }

    static Finding longestLived(
            LongestLived result, int groups, Distribution distribution, double level, EstimateWording words) {
        String group = Phrases.label("Group", result.group());
        String rival = Phrases.label("Group", result.rival());
        boolean shown = result.pValue() <= level;
        String p = Phrases.pValue(result.pValue());
        String size = result.ratio()
                .map(ratio -> group + " lasts " + words.timesAsLong(ratio) + " as " + rival)
                .orElse("The data give no ratio of the lives of " + group + " and " + rival);
        String basis = (groups > 2 ? ", its closest rival" : "") + ", by " + EstimateWording.name(distribution)
                + " fits of one shape (" + p + ").";
        String opening = !shown ? "Not shown. " : group + (groups > 2 ? " outlasts each of the others. " : ". ");
        Finding finding = Finding.of(
                        Question.LONGEST_LIVED,
                        shown ? Verdict.SHOWN : Verdict.NOT_SHOWN,
                        LONGEST_LIVED,
                        opening + size + basis)
                .atLevel(level)
                .withHeadline(shown ? group + (groups > 2 ? " lasts longest" : " lasts longer") : "no winner shown")
                .withDissent("The " + EstimateWording.name(distribution) + " fits "
                        + (shown ? "favour " + group : "show no winner") + " (" + p + "), but they assume one shape.");
        return shown ? finding.about(result.group()) : finding;
    }
}
