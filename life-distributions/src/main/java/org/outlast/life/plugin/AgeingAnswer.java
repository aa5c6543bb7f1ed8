package org.outlast.life.plugin;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.outlast.core.report.Cell;
import org.outlast.core.report.Computation;
import org.outlast.core.report.Field;
import org.outlast.core.report.Finding;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;
import org.outlast.core.report.Question;
import org.outlast.core.report.Table;
import org.outlast.core.report.Verdict;
import org.outlast.life.AgeingTest;
import org.outlast.life.Distribution;
import org.outlast.life.Estimate;
import org.outlast.life.LifeCurve;
import org.outlast.life.LifeFit;
import org.outlast.life.LifeFitter;

/**
 * Whether a group wears out, by its Weibull shape. Whatever was fitted for the lives, the shape has likelihood limits at the
 * level of the test, so that a claim never stands beside limits that take in 1.
 */
final class AgeingAnswer {
    private static final int PRIORITY = 50;

    private final FittedUnits units;
    private final AgeingTest test;
    private final LifeFit weibull;
    private final Estimate shape;
    private final double level;
    private final EstimateWording words;

    private AgeingAnswer(FittedUnits units, double level, EstimateWording words) {
        this.units = units;
        this.level = level;
        this.words = new EstimateWording(words.unit(), 1 - level);
        test = AgeingTest.of(units.data);
        weibull = LifeFitter.withDefaults().withConfidence(1 - level).fit(units.data);
        shape = weibull.shape();
    }

    /** Returns the answer, if the units give a Weibull shape. */
    static Optional<AgeingAnswer> of(FittedUnits units, double level, EstimateWording words) {
        return units.candidates.stream().anyMatch(fit -> fit.curve().distribution() == Distribution.WEIBULL)
                ? Optional.of(new AgeingAnswer(units, level, words))
                : Optional.empty();
    }

    /** Returns the finding of a group without a Weibull shape, which leads only if no other method can say more. */
    static Finding without(FittedUnits units) {
        String why = units.data.failures() == 0 ? "No unit failed." : "These data give no Weibull shape.";
        return Finding.of(Question.AGEING, Verdict.NOT_SHOWN, FitFindings.LAST_RESORT, "Not shown. " + why)
                .forGroup(units.group)
                .withHeadline("wear-out not shown");
    }

    private boolean shown() {
        return test.pValue() <= level;
    }

    private boolean rises() {
        return shape.value() > 1;
    }

    /** Returns what the shape means, as far as its limits allow. */
    String meaning() {
        String figures = " (Weibull shape " + words.aboutOne(shape) + ")";
        String trend = rises() ? "rises with age" : "falls with age";
        if (shown()) {
            return (rises() ? "The failure rate " : "Failures come early: the failure rate ") + trend + figures + ".";
        }
        if (test.plainPValue() > level) {
            return shape.lower() > 0.9 && shape.upper() < 1.1
                    ? "The failure rate is constant or nearly so" + figures + "."
                    : "The failure rate may be constant, or fall or rise with age" + figures + ".";
        }
        String doubt = test.correctedPValue() > level
                ? "those limits are a little too narrow with " + Phrases.count(units.data.failures(), "failure")
                        + ", and a test that allows for it falls short"
                : "rounding the times to steps of "
                        + words.time(test.rounding().orElseThrow().step()) + " could explain that";
        return "The failure rate seems to " + (rises() ? "rise" : "fall") + " with age" + figures + ", but " + doubt
                + ".";
    }

    AgeingTest test() {
        return test;
    }

    /** Warns if a distribution whose failure rate rises and then falls fits far better than the Weibull. */
    private Optional<Notice> humpWarning() {
        LifeFit best = units.candidates.get(0);
        return shown() && FitCaveats.isFarBetter(best, weibull)
                ? Optional.of(Notice.warning(
                        "hazard-may-turn",
                        units.named("The " + EstimateWording.name(best.curve().distribution())
                                + " fits far better than the Weibull, so the failure rate may not keep "
                                + (rises() ? "rising" : "falling") + " at every age.")))
                : Optional.empty();
    }

    /** Warns of modes that show a trend which the unit as a whole does not. Those with enough failures share the level. */
    Optional<Notice> hiddenTrends(List<FittedUnits> modes) {
        List<FittedUnits> failing = modes.stream()
                .filter(mode -> mode.data.failures() >= FitCaveats.VERY_FEW_FAILURES)
                .toList();
        List<String> trends = new ArrayList<>();
        for (FittedUnits mode : failing) {
            of(mode, level, words)
                    .filter(own -> own.test.pValue() <= level / failing.size() && !(shown() && rises() == own.rises()))
                    .ifPresent(own -> trends.add(Phrases.label("Mode", mode.mode.orElseThrow())
                            + (own.rises() ? " shows wear-out" : " shows early failures") + " (shape "
                            + words.aboutOne(own.shape) + ")"));
        }
        return trends.isEmpty()
                ? Optional.empty()
                : Optional.of(Notice.warning(
                        "modes-age-differently",
                        units.named("Taken alone, " + Phrases.list(trends) + ". One fit to the mix of modes hides that,"
                                + " and may mislead at low and high ages: see each mode's fit.")));
    }

    Finding finding() {
        String opening = !shown() ? "Not shown. " : rises() ? "Yes. " : "No. ";
        Finding finding = Finding.of(
                        Question.AGEING, shown() ? Verdict.SHOWN : Verdict.NOT_SHOWN, PRIORITY, opening + meaning())
                .forGroup(units.group)
                .atLevel(level)
                .withHeadline(!shown() ? "wear-out not shown" : rises() ? "wears out" : "early failures")
                .withDissent(dissent());
        finding = shown() ? finding.about(rises() ? "wear-out" : "early-failures") : finding;
        return humpWarning().map(finding::withWarning).orElse(finding);
    }

    private String dissent() {
        String figures = " (shape " + words.aboutOne(shape) + ")";
        return shown()
                ? "The Weibull fit shows " + (rises() ? "wear-out" : "early failures") + figures
                        + "; it is the keener test, but only if lives are Weibull."
                : "The Weibull fit does not show it" + figures
                        + "; it looks only for a steady trend, and allows for rounding and few failures.";
    }

    static Table.Builder table(EstimateWording words) {
        return Table.builder(
                "ageing",
                "The test of a constant failure rate against a Weibull",
                LifeTables.GROUP,
                Field.number("shape", "Shape"),
                Field.pValue("p_value", "p-value"),
                Field.computation(),
                Field.number("step", words.unit().label("Rounding step")),
                Field.number("shape_if_rounded_up", "Shape if rounded up"),
                Field.number("shape_if_rounded_down", "Shape if rounded down"));
    }

    void addTo(Table.Builder table) {
        Optional<AgeingTest.Rounding> rounding = test.rounding();
        table.row(
                units.group,
                test.shape(),
                test.pValue(),
                Computation.APPROXIMATE,
                rounding.<Object>map(AgeingTest.Rounding::step).orElse(LifeTables.BLANK),
                rounding.map(moved -> shapeOf(moved.ifRoundedUp())).orElse(LifeTables.BLANK),
                rounding.map(moved -> shapeOf(moved.ifRoundedDown())).orElse(LifeTables.BLANK));
    }

    private static Cell shapeOf(Optional<LifeCurve> curve) {
        return curve.map(fitted -> LifeTables.cell(1 / fitted.sigma()))
                .orElse(Cell.undefined("With each failure spread over a step, the likelihood has no maximum."));
    }
}
