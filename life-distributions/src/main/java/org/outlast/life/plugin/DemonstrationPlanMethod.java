package org.outlast.life.plugin;

import java.util.List;
import org.outlast.core.InvalidInputException;
import org.outlast.core.RunContext;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.UnitOfTime;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.plugin.Options;
import org.outlast.core.plugin.Parameter;
import org.outlast.core.report.Report;
import org.outlast.life.DemonstrationPlan;
import org.outlast.life.ReliabilityGoal;

/** The method {@code demonstration-plan}. It is public for ServiceLoader alone. */
public final class DemonstrationPlanMethod implements InferenceMethod {
    private static final Parameter<Double> RELIABILITY = Parameter.number(
                    "reliability", "The share of units that must reach the life, such as 0.9.")
            .requiring(share -> share > 0 && share < 1, "between 0 and 1")
            .required();
    private static final Parameter<Double> LIFE = FitOptions.time(
            "life", "The age at which the reliability is to be shown. Without it, times are in multiples of that age.");
    private static final Parameter<Double> CONFIDENCE =
            FitOptions.confidence("The one-sided confidence with which it is to be shown.", 0.9);
    private static final Parameter<Long> FAILURES = Parameter.integer("failures", "The failures that the test allows.")
            .requiring(count -> count >= 0 && count <= 1_000_000, "from 0 to 1000000")
            .withDefault(0L);
    private static final Parameter<Double> TEST_TIME =
            FitOptions.time("test-time", "How long each unit can be tested. By default the life.");
    private static final Parameter<Long> UNITS = Parameter.integer(
                    "units", "How many units can be tested. The test time is then found.")
            .requiring(count -> count >= 1 && count <= Dataset.MAX_UNITS, "from 1 to " + Dataset.MAX_UNITS);
    private static final Parameter<String> TIME_UNIT =
            Parameter.text("time-unit", "The unit of the times, such as hours or cycles.");

    /** Makes the method. */
    public DemonstrationPlanMethod() {}

    @Override
    public String id() {
        return "demonstration-plan";
    }

    @Override
    public int displayOrder() {
        return 230;
    }

    @Override
    public String question() {
        return "How many units must be tested, and for how long, to show a reliability?";
    }

    @Override
    public List<String> sources() {
        return List.of(LifeFitMethod.MEEKER_ESCOBAR);
    }

    @Override
    public boolean needsData() {
        return false;
    }

    @Override
    public String example() {
        return "--reliability 0.9 --life 1000 --test-time 2000 --shape 2 --time-unit hours";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(RELIABILITY, LIFE, CONFIDENCE, FAILURES, TEST_TIME, UNITS, FitOptions.SHAPE, TIME_UNIT);
    }

    @Override
    public Report run(Dataset data, Options options, RunContext context) {
        if (options.isGiven(UNITS) && options.isGiven(TEST_TIME)) {
            throw new InvalidInputException("Give --units or --test-time, not both: the plan finds the other.");
        }
        if (options.isGiven(TEST_TIME) && !options.isGiven(LIFE)) {
            throw new InvalidInputException(
                    "--test-time needs --life, the age at which the reliability is to be shown.");
        }
        ReliabilityGoal goal =
                new ReliabilityGoal(options.get(RELIABILITY), options.find(LIFE).orElse(1.0), options.get(CONFIDENCE));
        double testTime = options.find(TEST_TIME).orElse(goal.life());
        boolean needsShape = options.isGiven(UNITS) || testTime != goal.life();
        if (needsShape && !options.isGiven(FitOptions.SHAPE)) {
            throw new InvalidInputException("A test that is longer or shorter than the life needs --shape, the Weibull"
                    + " shape from earlier tests, to convert between the two.");
        }
        double shape = needsShape ? options.get(FitOptions.SHAPE) : 1;
        long failures = options.get(FAILURES);
        DemonstrationPlan plan = options.isGiven(UNITS)
                ? goal.planForUnits(options.get(UNITS), shape, failures)
                : goal.planForTime(testTime, shape, failures);
        UnitOfTime unit = options.isGiven(LIFE)
                ? options.find(TIME_UNIT).map(UnitOfTime::of).orElse(data.timeUnit())
                : UnitOfTime.NONE;
        return new DemonstrationReport(
                        goal, plan, shape, options.isGiven(LIFE), new EstimateWording(unit, goal.confidence()))
                .build();
    }
}
