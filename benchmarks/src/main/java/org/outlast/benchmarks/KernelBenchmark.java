package org.outlast.benchmarks;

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
import org.outlast.classical.PrecedenceResult;
import org.outlast.classical.PrecedenceTests;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Sample;
import org.outlast.exponential.Comparison;
import org.outlast.exponential.ExponentialUmvue;
import org.outlast.exponential.LifeTest;
import org.outlast.masked.MaskedSelection;
import org.outlast.masked.Selection;
import org.outlast.npi.competingrisks.NextFailure;
import org.outlast.npi.competingrisks.NpiCompetingRisks;
import org.outlast.npi.precedence.NpiPrecedence;
import org.outlast.npi.precedence.Precedence;

/** The other kernels, on a million rows or at the size up to which they are exact. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class KernelBenchmark {
    private final double[] times = Lifetimes.exponential(1_000_000, 1);
    private final Dataset fleet = Lifetimes.fleet(times);
    private final Sample a = fleet.sample("A");
    private final Sample b = fleet.sample("B");
    private final Sample x500 = Sample.complete(Lifetimes.exponential(500, 2));
    private final Sample y500 = Sample.complete(Lifetimes.exponential(500, 3));

    @Benchmark
    public Dataset buildDatasetMillion() {
        return Lifetimes.fleet(times);
    }

    @Benchmark
    public Precedence npiPrecedenceMillion() {
        return NpiPrecedence.of(a, b).compare();
    }

    @Benchmark
    public NextFailure npiCompetingRisksMillion() {
        return NpiCompetingRisks.of(fleet).nextFailure();
    }

    @Benchmark
    public Selection maskedSelectionMillion() {
        return MaskedSelection.withDefaults().select(fleet, 3);
    }

    @Benchmark
    public PrecedenceResult precedenceTests500HalfWay() {
        return PrecedenceTests.withDefaults().withR(250).withExactOnly(true).test(x500, y500);
    }

    @Benchmark
    public Comparison exponentialTypeOne500() {
        return ExponentialUmvue.withDefaults()
                .compare(LifeTest.type1(800, 500, 1, 210), LifeTest.type1(900, 500, 1, 220));
    }
}
