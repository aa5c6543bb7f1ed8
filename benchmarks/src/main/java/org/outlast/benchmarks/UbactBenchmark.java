package org.outlast.benchmarks;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.outlast.core.RunContext;
import org.outlast.core.data.Sample;
import org.outlast.ubact.Ubact;
import org.outlast.ubact.UbactResult;

/** The UBACT statistic against the paper's formula, and its simulation on one thread and two. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(2)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class UbactBenchmark {
    private final Ubact ubact = Ubact.withDefaults();
    private final double[] twoThousand = Lifetimes.exponential(2000, 1);
    private final double[] million = Lifetimes.exponential(1_000_000, 2);
    private final Sample twoHundred = Sample.complete(Lifetimes.exponential(200, 3));
    private long seed;

    /** Includes the sort. */
    @Benchmark
    public double statistic2000() {
        return ubact.statistic(twoThousand);
    }

    /** Includes the sort. */
    @Benchmark
    public double statisticMillion() {
        return ubact.statistic(million);
    }

    /** Equations (2.2) and (2.3) as printed. */
    @Benchmark
    @Fork(1)
    @Warmup(iterations = 1, time = 1)
    @Measurement(iterations = 3, time = 1)
    public double tripleSum2000() {
        double n = twoThousand.length;
        double mean = Arrays.stream(twoThousand).sum() / n;
        double sum = 0;
        for (double first : twoThousand) {
            for (double second : twoThousand) {
                for (double third : twoThousand) {
                    double excess = Math.max(0, third - first - second);
                    sum += excess * excess;
                }
            }
            sum -= n * n * Math.exp(-first / mean) * mean * mean;
        }
        return sum / (2 * n * n * n * mean * mean);
    }

    @Benchmark
    public UbactResult pValueOneThread() {
        return uncached()
                .withReplicates(9999)
                .test(twoHundred, RunContext.create().withThreads(1));
    }

    @Benchmark
    public UbactResult pValueTwoThreads() {
        return uncached()
                .withReplicates(9999)
                .test(twoHundred, RunContext.create().withThreads(2));
    }

    /** A new seed for each call keeps the draws out of the cache, and a stated number keeps them from stopping early. */
    private Ubact uncached() {
        return ubact.withReplicates(9_999).withSeed(++seed);
    }
}
