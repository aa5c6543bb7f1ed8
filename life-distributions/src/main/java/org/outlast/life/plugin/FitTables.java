package org.outlast.life.plugin;

import static org.outlast.life.plugin.LifeTables.BLANK;
import static org.outlast.life.plugin.LifeTables.GROUP;
import static org.outlast.life.plugin.LifeTables.MODE;
import static org.outlast.life.plugin.LifeTables.cell;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.outlast.core.report.Cell;
import org.outlast.core.report.Computation;
import org.outlast.core.report.Field;
import org.outlast.core.report.Table;
import org.outlast.life.Distribution;
import org.outlast.life.Estimate;
import org.outlast.life.GroupTests;
import org.outlast.life.LifeCurve;
import org.outlast.life.LifeFit;
import org.outlast.life.LikelihoodRatio;

/** The tables of {@code life-fit}, filled one fit at a time. */
final class FitTables {
    private static final Cell NO_FAILURES =
            Cell.undefined("With no failures there is only a lower limit, which is one-sided.");

    final List<Field> fitFields;

    private final List<Double> percents;
    private final List<Double> times;
    private final Table.Builder fits;
    private final Table.Builder parameters;
    private final Table.Builder lives;
    private final Table.Builder reliability;
    private final Table.Builder candidates;

    FitTables(EstimateWording words, List<Double> percents, List<Double> times) {
        this.percents = percents;
        this.times = times;
        String lower = "lower " + words.level();
        String upper = "upper " + words.level();
        fitFields = List.of(
                GROUP,
                MODE,
                Field.text("distribution", "Distribution"),
                Field.number("mu", "Mu"),
                Field.number("sigma", "Sigma"),
                Field.number("shape", "Shape"),
                Field.number("shape_lower", "Shape, " + lower),
                Field.number("shape_upper", "Shape, " + upper),
                Field.number("scale", words.unit().label("Scale")),
                Field.number("mean", words.unit().label("Mean")),
                Field.number("log_likelihood", "Log-likelihood"),
                Field.number("b10", words.unit().label("B10")),
                Field.number("b10_lower", words.unit().label("B10, " + lower)),
                Field.number("b10_upper", words.unit().label("B10, " + upper)));
        fits = Table.builder("fits", "The fits", fitFields);
        parameters = Table.builder(
                "parameters",
                "Parameters with their limits"
                        + (words.unit().isKnown()
                                ? ", the scale in " + words.unit().name()
                                : ""),
                GROUP,
                MODE,
                Field.text("parameter", "Parameter"),
                Field.number("estimate", "Estimate"),
                Field.number("lower", "Lower " + words.level()),
                Field.number("upper", "Upper " + words.level()));
        lives = LifeTables.lives(words, "The age by which a percentage has failed");
        reliability = LifeTables.reliability(words, "The probability of surviving to an age");
        candidates = candidates(words);
    }

    /** Starts the table {@code candidates}. */
    static Table.Builder candidates(EstimateWording words) {
        return Table.builder(
                "candidates",
                "Distributions compared, the best first",
                GROUP,
                MODE,
                Field.text("distribution", "Distribution"),
                Field.number("log_likelihood", "Log-likelihood"),
                Field.number("aicc", "AICc"),
                Field.number("b10", words.unit().label("B10")));
    }

    static void addCandidate(Table.Builder table, String group, Object mode, LifeFit candidate) {
        table.row(
                group,
                mode,
                EstimateWording.key(candidate.curve().distribution()),
                candidate.logLikelihood(),
                Cell.finiteOr(candidate.aicc(), "The AICc needs two more units than the fit has parameters."),
                cell(candidate.curve().life(0.1)));
    }

    /** Adds a fit to every table, and returns its row of {@code fits}. */
    List<Object> add(FittedUnits units) {
        Object mode = units.mode.<Object>map(name -> name).orElse(LifeTables.ANY_MODE);
        List<Object> row = new ArrayList<>(List.of(units.group, mode, EstimateWording.key(units.distribution())));
        if (units.hasFit()) {
            row.addAll(estimates(units));
            addLimits(units, mode);
        } else if (units.bound.isPresent()) {
            row.addAll(addBound(units, mode, units.bound.get()));
        } else {
            row.addAll(Collections.nCopies(fitFields.size() - row.size(), Cell.undefined(units.named(units.reason()))));
        }
        fits.row(row.toArray());
        return row;
    }

    private static List<Object> estimates(FittedUnits units) {
        LifeCurve curve = units.fit().curve();
        boolean hasShape = units.distribution() != Distribution.LOGNORMAL;
        boolean estimated = hasShape && units.fitter.knownShape().isEmpty();
        return List.of(
                curve.mu(),
                curve.sigma(),
                hasShape ? units.shape().value() : BLANK,
                estimated ? cell(units.shape().lower()) : BLANK,
                estimated ? cell(units.shape().upper()) : BLANK,
                cell(Math.exp(curve.mu())),
                Cell.finiteOr(curve.mean(), "The fitted distribution's tail is too long for a finite mean."),
                units.fit().logLikelihood(),
                cell(units.b10().value()),
                cell(units.b10().lower()),
                cell(units.b10().upper()));
    }

    private void addLimits(FittedUnits units, Object mode) {
        LifeFit fit = units.fit();
        if (units.distribution() == Distribution.LOGNORMAL) {
            LifeTables.add(parameters, units.group, mode, "mu", fit.mu());
            LifeTables.add(parameters, units.group, mode, "sigma", fit.sigma());
        } else {
            if (units.fitter.knownShape().isEmpty()) {
                LifeTables.add(parameters, units.group, mode, "shape", units.shape());
            }
            LifeTables.add(parameters, units.group, mode, "scale", fit.scale());
        }
        for (double percent : percents) {
            LifeTables.add(lives, units.group, mode, percent, units.life(percent / 100));
        }
        for (double time : times) {
            Estimate surviving = fit.reliability(time);
            LifeTables.add(reliability, units.group, mode, time, surviving);
        }
        units.candidates.forEach(candidate -> addCandidate(candidates, units.group, mode, candidate));
    }

    private List<Object> addBound(FittedUnits units, Object mode, LifeCurve bound) {
        Cell none = NO_FAILURES;
        parameters.row(units.group, mode, "scale", none, cell(Math.exp(bound.mu())), none);
        for (double percent : percents) {
            lives.row(units.group, mode, percent, none, cell(bound.life(percent / 100)), none);
        }
        for (double time : times) {
            reliability.row(units.group, mode, time, none, bound.reliability(time), none);
        }
        double shape = units.fitter.knownShape().orElseThrow();
        return List.of(none, bound.sigma(), shape, BLANK, BLANK, none, none, none, none, cell(bound.life(0.1)), none);
    }

    List<Table> build() {
        return List.of(fits.build(), parameters.build(), lives.build(), reliability.build(), candidates.build());
    }

    /** Starts the table {@code tests}. */
    static Table.Builder tests(String title) {
        return Table.builder(
                "tests",
                title,
                Field.text("hypothesis", "Hypothesis"),
                Field.number("statistic", "Likelihood ratio"),
                Field.count("df", "Degrees of freedom"),
                Field.pValue("p_value", "p-value"),
                Field.computation());
    }

    static void addTest(Table.Builder table, String hypothesis, LikelihoodRatio test) {
        table.row(hypothesis, test.statistic(), test.degreesOfFreedom(), test.pValue(), Computation.APPROXIMATE);
    }

    static Table of(GroupTests tests, Distribution distribution) {
        Table.Builder table = tests("What the " + tests.groups() + " groups with a fit share, each against separate "
                + EstimateWording.name(distribution) + " fits");
        tests.oneShape().ifPresent(test -> addTest(table, "one shape", test));
        addTest(table, "one distribution", tests.oneDistribution());
        return table.build();
    }
}
