package org.outlast.npi.precedence.plugin;

import static org.outlast.npi.precedence.plugin.NpiPrecedenceMethod.STOP_AFTER;
import static org.outlast.npi.precedence.plugin.NpiPrecedenceMethod.STOP_TIME;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.outlast.core.InvalidInputException;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Sample;
import org.outlast.core.data.UnitOfTime;
import org.outlast.core.plugin.GroupPair;
import org.outlast.core.plugin.Options;
import org.outlast.core.report.Phrases;

/**
 * What the user asked for, checked against the data.
 *
 * @param pair the two groups to compare, unless the question is which of many lives longest
 * @param stopTime when an option stops the test
 * @param samples each group as the stopped test saw it
 */
record PrecedenceRequest(
        Dataset data,
        Options options,
        Optional<GroupPair> pair,
        Optional<Double> stopTime,
        Map<String, Sample> samples) {

    /** Among many groups, {@code --y} may stand alone to say whose failures {@code --stop-after} counts. */
    static boolean wantsPair(Dataset data, Options options) {
        return data.groups().size() <= 2
                || options.isGiven(GroupPair.X)
                || (options.isGiven(GroupPair.Y) && !options.isGiven(STOP_AFTER));
    }

    static PrecedenceRequest of(Dataset data, Options options) {
        if (options.isGiven(STOP_TIME) && options.isGiven(STOP_AFTER)) {
            throw new InvalidInputException("--stop-time and --stop-after each say when the test stops. Give one.");
        }
        Optional<GroupPair> pair =
                wantsPair(data, options) ? Optional.of(GroupPair.of(data, options)) : Optional.empty();
        Map<String, Sample> samples = new LinkedHashMap<>(data.samples());
        PrecedenceRequest whole = new PrecedenceRequest(data, options, pair, Optional.empty(), samples);
        Optional<Double> stopTime =
                options.isGiven(STOP_AFTER) ? Optional.of(whole.timeOfLastFailure()) : options.find(STOP_TIME);
        stopTime.ifPresent(time -> samples.replaceAll((group, sample) -> sample.stoppedAt(time)));
        return new PrecedenceRequest(data, options, pair, stopTime, samples);
    }

    UnitOfTime unit() {
        return data.timeUnit();
    }

    Sample sample(String group) {
        return Objects.requireNonNull(samples.get(group));
    }

    /** Returns the group whose failures {@code --stop-after} counts. */
    String countedGroup() {
        return pair.map(GroupPair::y)
                .or(() -> options.find(GroupPair.Y).map(name -> data.groups().get(data.groupIndex(name))))
                .orElseThrow(() -> new InvalidInputException("--stop-after counts the failures of one group. Name it"
                        + " with --y: the data have " + Phrases.list(data.groups()) + "."));
    }

    private double timeOfLastFailure() {
        long rank = options.get(STOP_AFTER);
        Sample counted = sample(countedGroup());
        if (rank > counted.failures()) {
            throw new InvalidInputException("--stop-after " + rank + " is never reached: group " + countedGroup()
                    + " has " + Phrases.count(counted.failures(), "failure") + ".");
        }
        return counted.timeOfFailure(rank);
    }
}
