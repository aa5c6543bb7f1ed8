package org.outlast.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Outcome;

/** Seeded data for the benchmarks. */
final class Lifetimes {
    private Lifetimes() {}

    static double[] exponential(int units, long seed) {
        return new SplittableRandom(seed)
                .doubles(units)
                .map(uniform -> -Math.log1p(-uniform))
                .toArray();
    }

    /** Two groups and three modes, with one unit in five censored. */
    static Dataset fleet(double[] times) {
        List<Outcome> outcomes = new ArrayList<>();
        for (String group : List.of("A", "B")) {
            Stream.of("seal", "seal", "shaft", "wire")
                    .forEach(
                            mode -> outcomes.add(Outcome.failed().causedBy(mode).inGroup(group)));
            outcomes.add(Outcome.censored().inGroup(group));
        }
        Dataset.Builder data = Dataset.builder();
        for (int i = 0; i < times.length; i++) {
            data.add(times[i], outcomes.get(i % outcomes.size()));
        }
        return data.build();
    }
}
