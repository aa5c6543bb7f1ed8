package org.outlast.ubact;

import java.util.Arrays;

/** The work space of one simulated life test, whose units have exponential lives of mean 1. For one thread. */
final class SimulatedTest {
    final VariateStream variates;
    final WeightedTimes masses = new WeightedTimes(16);

    private double[] failures = new double[16];
    private double[] censorings = new double[16];
    private int failed;
    private int censored;

    SimulatedTest(VariateStream variates) {
        this.variates = variates;
    }

    /** Adds a unit that is running at the start, and is watched until it fails or reaches its censoring time. */
    private void add(double start, double censoringTime) {
        if (failed + censored == failures.length) {
            failures = Arrays.copyOf(failures, 2 * failures.length);
            censorings = Arrays.copyOf(censorings, failures.length);
        }
        double life = start + variates.exponential();
        if (life <= censoringTime) {
            failures[failed++] = life;
        } else {
            censorings[censored++] = censoringTime;
        }
    }

    /** Shares a weight among the units added, as Kaplan-Meier does, and forgets them. */
    private void weigh(double weight) {
        Arrays.sort(failures, 0, failed);
        Arrays.sort(censorings, 0, censored);
        double left = weight;
        int gone = 0;
        for (int i = 0; i < failed; i++) {
            while (gone < censored && censorings[gone] < failures[i]) {
                gone++;
            }
            double jump = left / (failed - i + censored - gone);
            masses.add(failures[i], jump);
            left -= jump;
        }
        if (gone < censored) {
            masses.add(censorings[censored - 1], left);
        }
        failed = 0;
        censored = 0;
    }

    /** Shares a weight among units that are running at the start, and whose censoring law has passed a hazard. */
    void finish(long count, double start, double weight, CensoringLaw censoring, double hazardPassed) {
        if (censoring.equals(CensoringLaw.NONE)) {
            double time = start;
            double each = weight / count;
            for (long running = count; running > 0; running--) {
                time += variates.exponential() / running; // Renyi's spacings come out sorted
                masses.add(time, each);
            }
            return;
        }
        for (long i = 0; i < count; i++) {
            add(start, Math.max(start, censoringTime(censoring, hazardPassed)));
        }
        weigh(weight);
    }

    private double censoringTime(CensoringLaw censoring, double hazardPassed) {
        return censoring.timeAt(Math.nextUp(hazardPassed + variates.exponential()));
    }
}
