package org.outlast.ubact;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.outlast.core.RunContext;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Outcome;
import org.outlast.core.data.Sample;
import org.outlast.testkit.Fixtures;

/** Seeded samples, and the statistic written from its definition. None of it uses the code under test. */
final class ReferenceSamples {
    private ReferenceSamples() {}

    static RunContext oneThread() {
        return RunContext.create().withThreads(1);
    }

    static Sample example(String name) {
        return Fixtures.csv(Path.of(System.getProperty("outlast.root"), "examples/data", name + ".csv"))
                .pooled();
    }

    static double exponential(SplittableRandom random) {
        return -Math.log(1 - random.nextDouble());
    }

    static double[] weibull(SplittableRandom random, int n, double shape) {
        return DoubleStream.generate(() -> Math.pow(exponential(random), 1 / shape))
                .limit(n)
                .toArray();
    }

    /** Censors each life at a time that the law makes from a uniform variate. */
    static Sample censored(SplittableRandom random, double[] lives, DoubleUnaryOperator law) {
        double[] times = new double[lives.length];
        boolean[] failed = new boolean[lives.length];
        for (int i = 0; i < lives.length; i++) {
            double limit = law.applyAsDouble(1 - random.nextDouble());
            times[i] = Math.min(lives[i], limit);
            failed[i] = lives[i] <= limit;
        }
        return Sample.of(times, failed);
    }

    /** Returns the expected counts of exponential lives in cells of one width, recorded this far into their cell. */
    static Sample rounded(long units, double width, double offset) {
        Dataset.Builder data = Dataset.builder();
        for (int cell = 0; cell * width < 25; cell++) {
            long count =
                    Math.round(units * Math.exp(-cell * width)) - Math.round(units * Math.exp(-(cell + 1) * width));
            data.add((cell + offset) * width, Outcome.failed(), count);
        }
        return data.build().pooled();
    }

    static double[] evenWeights(int n) {
        double[] weights = new double[n];
        Arrays.fill(weights, 1.0 / n);
        return weights;
    }

    /** The paper's (2.2) and (2.3), with weights. A decay of 0 stands for 1 / mean. */
    static double tripleSum(double[] x, double[] w, double decay) {
        double triples = 0;
        for (int i = 0; i < x.length; i++) {
            for (int j = 0; j < x.length; j++) {
                for (int k = 0; k < x.length; k++) {
                    triples += w[i] * w[j] * w[k] * Math.pow(Math.max(0, x[k] - x[i] - x[j]), 2);
                }
            }
        }
        return finish(triples, x, w, decay);
    }

    static double finish(double triples, double[] x, double[] w, double decay) {
        double mean = IntStream.range(0, x.length).mapToDouble(i -> w[i] * x[i]).sum();
        double rate = decay > 0 ? decay : 1 / mean;
        double laplace = 0;
        for (int i = 0; i < x.length; i++) {
            laplace += w[i] * Math.exp(-rate * x[i]);
        }
        return (triples - laplace / rate / rate) / (2 * mean * mean);
    }
}
