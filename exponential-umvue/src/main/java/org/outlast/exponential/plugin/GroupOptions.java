package org.outlast.exponential.plugin;

import java.util.Locale;
import java.util.Optional;
import org.outlast.core.InvalidInputException;
import org.outlast.core.NotApplicableException;
import org.outlast.core.data.Dataset;
import org.outlast.core.plugin.Options;
import org.outlast.core.plugin.Parameter;
import org.outlast.exponential.LifeTest;
import org.outlast.exponential.Plan;
import org.outlast.exponential.Protocol;

/** The options that describe the test of X, or of Y. */
record GroupOptions(Parameter<Plan> plan, Parameter<Long> units, Parameter<Double> stop) {
    static final Parameter<Plan> PLAN = Parameter.choice(
            "plan",
            "How both groups were tested: until a set number of failures (type2) or a set time (type1), with or without"
                    + " replacing failed units. By default it is inferred from the censoring.",
            Plan.class);

    static final Parameter<Double> STOP_TIME =
            time("stop-time", "Cut the data short, as if the test had been set to stop at this time.");

    static final GroupOptions X = named("x");
    static final GroupOptions Y = named("y");

    private static GroupOptions named(String letter) {
        String group = letter.toUpperCase(Locale.ROOT);
        return new GroupOptions(
                Parameter.choice(letter + "-plan", "The plan of " + group + ", in place of --plan.", Plan.class),
                Parameter.integer(
                                letter + "-units",
                                "The units of " + group + " on test at a time, if the file lists only failures.")
                        .requiring(count -> count >= 1 && count <= Dataset.MAX_UNITS, "from 1 to a billion"),
                time(letter + "-stop", "The set time at which the test of " + group + " stopped, if no row shows it."));
    }

    private static Parameter<Double> time(String name, String description) {
        return Parameter.number(name, description).withPlaceholder("TIME").requiring(time -> time >= 0, "zero or more");
    }

    TestedGroup read(Dataset data, String name, Options options) {
        Optional<Plan> stated = options.find(plan).or(() -> options.find(PLAN));
        Protocol protocol = Protocol.unknown().withTimeUnit(data.timeUnit());
        protocol = stated.map(protocol::withPlan).orElse(protocol);
        protocol = options.find(units).map(protocol::withUnits).orElse(protocol);
        protocol = options.find(stop).map(protocol::withStopTime).orElse(protocol);
        protocol = options.find(STOP_TIME).map(protocol::withCutAt).orElse(protocol);
        LifeTest test;
        try {
            test = protocol.read(data.sample(name));
        } catch (InvalidInputException e) {
            throw new InvalidInputException(
                    "Group " + name + ": " + e.getMessage() + " Describe its test with " + plan + ", " + units + " and "
                            + stop + ".",
                    e);
        }
        if (test.totalTimeOnTest() == 0) {
            throw new NotApplicableException(
                    "The test of " + name + " ends at time 0, so it has no time on test and no failure rate.");
        }
        return new TestedGroup(name, test, stated.isPresent(), options.isGiven(units));
    }
}
