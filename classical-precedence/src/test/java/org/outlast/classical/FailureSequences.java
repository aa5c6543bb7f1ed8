package org.outlast.classical;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Outcome;
import org.outlast.core.data.Sample;

/** Orders of failures written as strings of X and Y, with the statistics worked from their definitions. */
final class FailureSequences {
    private FailureSequences() {}

    static List<String> all(int nx, int ny) {
        if (nx == 0 || ny == 0) {
            return List.of("X".repeat(nx) + "Y".repeat(ny));
        }
        List<String> orders = new ArrayList<>();
        all(nx - 1, ny).forEach(rest -> orders.add("X" + rest));
        all(nx, ny - 1).forEach(rest -> orders.add("Y" + rest));
        return orders;
    }

    /** Draws exponential lifetimes, X's at the given rate and Y's at rate 1. */
    static String random(int nx, int ny, double hazardRatio, Random random) {
        double[] x =
                random.doubles(nx).map(u -> -Math.log(u) / hazardRatio).sorted().toArray();
        double[] y = random.doubles(ny).map(u -> -Math.log(u)).sorted().toArray();
        StringBuilder order = new StringBuilder();
        int i = 0;
        int j = 0;
        while (i < nx || j < ny) {
            boolean isX = j == ny || (i < nx && x[i] < y[j]);
            order.append(isX ? 'X' : 'Y');
            i += isX ? 1 : 0;
            j += isX ? 0 : 1;
        }
        return order.toString();
    }

    /** Returns one group of an order, in which the failures are at the times 1, 2, 3 and so on. */
    static Sample sample(String order, char group) {
        return sample(order, group, count(order, group));
    }

    /** As above, with further units that were still running at the end. */
    static Sample sample(String order, char group, long units) {
        Dataset.Builder data = Dataset.builder();
        for (int i = 0; i < order.length(); i++) {
            data.add(i + 1, Outcome.failed(), order.charAt(i) == group ? 1 : 0);
        }
        return data.add(order.length(), Outcome.censored(), units - count(order, group))
                .build()
                .pooled();
    }

    static PrecedenceResult test(PrecedenceTests tests, String order) {
        return tests.test(sample(order, 'X'), sample(order, 'Y'));
    }

    static int count(String order, char group) {
        return (int) order.chars().filter(c -> c == group).count();
    }

    /** Returns the order up to and with Y's r-th failure. */
    static String seen(String order, int r) {
        int end = -1;
        for (int i = 0; i < r; i++) {
            end = order.indexOf('Y', end + 1);
        }
        return order.substring(0, end + 1);
    }

    static double statistic(PrecedenceStatistic test, String order, int r) {
        String seen = seen(order, r);
        String xLeft = "X".repeat(count(order, 'X') - count(seen, 'X'));
        String yLeft = "Y".repeat(count(order, 'Y') - r);
        return switch (test) {
            case PRECEDENCE -> count(seen, 'X');
            case MAXIMAL ->
                List.of(seen.split("Y", -1)).stream()
                        .mapToInt(String::length)
                        .max()
                        .orElseThrow();
            case WILCOXON_MIN -> rankSum(seen + xLeft + yLeft);
            case WILCOXON_MAX -> rankSum(seen + yLeft + xLeft);
            case WILCOXON_EXPECTED -> (rankSum(seen + xLeft + yLeft) + rankSum(seen + yLeft + xLeft)) / 2;
        };
    }

    static boolean asExtreme(PrecedenceStatistic test, double value, double than) {
        return test.isRankSum() ? value <= than : value >= than;
    }

    private static double rankSum(String order) {
        double sum = 0;
        for (int i = 0; i < order.length(); i++) {
            sum += order.charAt(i) == 'X' ? i + 1 : 0;
        }
        return sum;
    }
}
