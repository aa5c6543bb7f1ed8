package org.outlast.life.plugin;

import static org.outlast.life.plugin.LifeTables.BLANK;
import static org.outlast.life.plugin.LifeTables.cell;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.outlast.core.plugin.Options;
import org.outlast.core.report.Field;
import org.outlast.core.report.Finding;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;
import org.outlast.core.report.Question;
import org.outlast.core.report.Report;
import org.outlast.core.report.Table;
import org.outlast.core.report.Verdict;
import org.outlast.life.AcceleratedLife;
import org.outlast.life.Distribution;
import org.outlast.life.Estimate;
import org.outlast.life.LifeCurve;
import org.outlast.life.LifeData;
import org.outlast.life.LifeFit;
import org.outlast.life.LikelihoodRatio;
import org.outlast.life.StressLaw;

/** The report of {@code accelerated-life}. */
final class AcceleratedReport {
    private static final Question LIFE_IN_USE = new Question("life-in-use", "How long do they last in normal use?", 5);
    private static final int PRIORITY = 100;
    private static final double WARNING_LEVEL = 0.05;

    /** One stress of the test, with the name of its group. */
    record Level(String group, double stress, LifeData data) {}

    private final AcceleratedLife model;
    private final List<LifeFit> candidates;
    private final List<Level> levels;
    private final Options options;
    private final EstimateWording words;
    private final StressLaw law;
    private final double use;
    private final LifeFit inUse;
    private final Distribution distribution;
    private final Estimate b10;
    private final Estimate slope;
    private final Optional<LikelihoodRatio> oneSigma;
    private final Optional<LikelihoodRatio> lawFits;

    /** Takes the model, each distribution's fit at the stress of use with the best first, and the stresses in order. */
    AcceleratedReport(
            AcceleratedLife model,
            List<LifeFit> candidates,
            List<Level> levels,
            Options options,
            EstimateWording words) {
        this.model = model;
        this.candidates = candidates;
        this.levels = levels;
        this.options = options;
        this.words = words;
        law = options.get(AcceleratedLifeMethod.LAW);
        use = options.get(AcceleratedLifeMethod.USE);
        inUse = model.at(use);
        distribution = inUse.curve().distribution();
        b10 = inUse.life(0.1);
        slope = model.slope();
        oneSigma = model.oneSigma();
        lawFits = model.lawFits();
    }

    Report build() {
        String sentence =
                "At " + AcceleratedCharts.stress(law, use) + ", 10% fail by " + words.age(b10) + ", if lives are "
                        + EstimateWording.name(distribution)
                        + options.find(FitOptions.SHAPE)
                                .map(shape -> " with shape " + Phrases.time(shape))
                                .orElse("")
                        + " and the " + lawName() + " law holds there.";
        Finding finding = Finding.of(LIFE_IN_USE, Verdict.ESTIMATE, PRIORITY, sentence)
                .withHeadline("B10 " + words.time(b10.value()))
                .withChart(AcceleratedCharts.LIFE_STRESS);
        for (Notice warning : warnings()) {
            finding = finding.withWarning(warning);
        }
        String ofSlope = switch (law) {
            case ARRHENIUS -> " The activation energy in eV is ";
            case POWER -> " Life goes as the stress to the power ";
            case LINEAR -> " Each unit of stress changes log life by ";
        };
        Report.Builder report = Report.builder(sentence + ofSlope + words.signed(slope) + ".");
        addValues(report);
        addTables(report);
        AcceleratedCharts charts = new AcceleratedCharts(model, levels, law, use, words);
        report.chart(charts.lifeAgainstStress()).chart(charts.probabilityPlot()).finding(finding);
        notes().forEach(report::notice);
        return report.build();
    }

    private String lawName() {
        return law == StressLaw.ARRHENIUS ? "Arrhenius" : AcceleratedLifeMethod.LAW.format(law);
    }

    private void addValues(Report.Builder report) {
        String lower = ", lower " + words.level();
        String upper = ", upper " + words.level();
        String slopeName = law == StressLaw.ARRHENIUS ? "Activation energy (eV)" : "Slope";
        LifeCurve curve = inUse.curve();
        boolean hasShape = distribution != Distribution.LOGNORMAL;
        Estimate shape = inUse.shape();
        boolean estimated = hasShape && shape.lower() < shape.upper();
        report.value(Field.text("distribution", "Distribution"), EstimateWording.key(distribution))
                .value(Field.number("slope", slopeName), cell(slope.value()))
                .value(Field.number("slope_lower", slopeName + lower), cell(slope.lower()))
                .value(Field.number("slope_upper", slopeName + upper), cell(slope.upper()))
                .value(Field.number("intercept", "Intercept of mu"), cell(curve.mu() - slope.value() * law.x(use)))
                .value(Field.number("shape", "Shape"), hasShape ? shape.value() : BLANK)
                .value(Field.number("shape_lower", "Shape" + lower), estimated ? cell(shape.lower()) : BLANK)
                .value(Field.number("shape_upper", "Shape" + upper), estimated ? cell(shape.upper()) : BLANK)
                .value(Field.number("sigma", "Sigma"), curve.sigma())
                .value(Field.number("log_likelihood", "Log-likelihood"), inUse.logLikelihood())
                .value(Field.number("b10", words.unit().label("B10 in use")), cell(b10.value()))
                .value(Field.number("b10_lower", words.unit().label("B10 in use" + lower)), cell(b10.lower()))
                .value(Field.number("b10_upper", words.unit().label("B10 in use" + upper)), cell(b10.upper()));
    }

    private void addTables(Report.Builder report) {
        String atUse = ", at " + AcceleratedCharts.stress(law, use);
        String group = Phrases.time(use);
        Table.Builder lives = LifeTables.lives(words, "The age by which a percentage has failed" + atUse);
        options.get(FitOptions.PERCENTS).stream()
                .distinct()
                .sorted()
                .forEach(percent ->
                        LifeTables.add(lives, group, LifeTables.ANY_MODE, percent, inUse.life(percent / 100)));
        Table.Builder reliability = LifeTables.reliability(words, "The probability of surviving to an age" + atUse);
        for (double time : LifeTables.times(options, inUse.curve().life(0.5))) {
            LifeTables.add(reliability, group, LifeTables.ANY_MODE, time, inUse.reliability(time));
        }
        Table.Builder stresses = Table.builder(
                "stresses",
                "How many times faster units age at each stress than in use",
                Field.text("group", "Stress"),
                Field.count("units", "Units"),
                Field.count("failures", "Failed"),
                Field.number("b10", words.unit().label("B10")),
                Field.number("acceleration_factor", "Acceleration factor"),
                Field.number("lower", "Lower " + words.level()),
                Field.number("upper", "Upper " + words.level()));
        for (Level level : levels) {
            Estimate factor = model.accelerationFactor(level.stress, use);
            stresses.row(
                    level.group,
                    level.data.units(),
                    level.data.failures(),
                    cell(model.at(level.stress).curve().life(0.1)),
                    cell(factor.value()),
                    cell(factor.lower()),
                    cell(factor.upper()));
        }
        Table.Builder tests = FitTables.tests("The model against separate fits");
        oneSigma.ifPresent(test -> FitTables.addTest(tests, "one sigma", test));
        lawFits.ifPresent(test -> FitTables.addTest(tests, "the law", test));
        Table.Builder compared = FitTables.candidates(words);
        candidates.forEach(candidate -> FitTables.addCandidate(compared, group, LifeTables.ANY_MODE, candidate));
        List.of(lives, reliability, stresses, tests, compared).forEach(table -> report.table(table.build()));
    }

    private List<Notice> warnings() {
        List<Notice> warnings = new ArrayList<>();
        oneSigma.filter(test -> test.pValue() <= WARNING_LEVEL)
                .ifPresent(test -> warnings.add(Notice.warning(
                        "sigma-differs",
                        "The spread of lives differs between the stresses (" + Phrases.pValue(test.pValue())
                                + "). High stress may bring out another failure mode; try without the highest.")));
        lawFits.filter(test -> test.pValue() <= WARNING_LEVEL)
                .ifPresent(test -> warnings.add(Notice.warning(
                        "law-does-not-fit",
                        "The " + lawName() + " law does not fit the stresses tested (" + Phrases.pValue(test.pValue())
                                + "), so the life in use may be far off. Try another --law.")));
        double rising = law == StressLaw.ARRHENIUS ? -1 : 1;
        if (slope.lower() <= 0 && slope.upper() >= 0) {
            warnings.add(Notice.warning("stress-effect-unclear", "The data do not show that the stress changes life."));
        } else if (slope.value() * rising > 0) {
            warnings.add(Notice.warning(
                    "life-rises-with-stress", "Units last longer at higher stress. Check the column of stresses."));
        }
        FitCaveats.betterFit("", inUse, candidates, options.isGiven(FitOptions.SHAPE), words)
                .ifPresent(warnings::add);
        levels.forEach(level -> recording(level).rounding().ifPresent(warnings::add));
        return warnings;
    }

    private RecordingCaveats recording(Level level) {
        return new RecordingCaveats("At " + AcceleratedCharts.stress(law, level.stress), level.data, words);
    }

    private List<Notice> notes() {
        List<Notice> notes = new ArrayList<>();
        double lowest = levels.get(0).stress;
        double highest = levels.get(levels.size() - 1).stress;
        if (use < lowest || use > highest) {
            notes.add(Notice.note(
                    "beyond-stresses",
                    "The stress of use is outside those tested, " + Phrases.time(lowest) + " to "
                            + Phrases.time(highest)
                            + ". The limits do not allow for a wrong law, or for a mode that appears only in use."));
        }
        long failures =
                levels.stream().mapToLong(level -> level.data.failures()).sum();
        if (failures < 2 * FitCaveats.FEW_FAILURES) {
            notes.add(Notice.note(
                    "small-sample",
                    "With " + Phrases.count(failures, "failure")
                            + " the limits run short, and the tests of the sigma and"
                            + " the law give p-values that are too small."));
        }
        if (lawFits.isEmpty()) {
            notes.add(Notice.note(
                    "law-untested",
                    "The law is not tested: that needs three stresses, and different failure times at one."));
        }
        if (oneSigma.isEmpty() && inUse.shape().lower() < inUse.shape().upper()) {
            notes.add(Notice.note(
                    "sigma-untested", "The one sigma is not tested: that needs two stresses with a fit of their own."));
        }
        levels.forEach(level -> recording(level).zeroTimes().ifPresent(notes::add));
        return notes;
    }
}
