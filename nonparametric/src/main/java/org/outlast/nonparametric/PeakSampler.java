package org.outlast.nonparametric;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.outlast.core.RunContext;

/**
 * The highest evidence of a test run to its end with every order of failures equally likely: for every order, or for
 * random ones. Groups are of up to a few hundred units, so that the likelihood ratios need no logs.
 */
final class PeakSampler {
    private static final int RATIOS = EProcess.RATIOS.length;

    private final int sizeX;
    private final int sizeY;

    /** For each state of the test, the factors for a failure of Y and then those for a failure of X. */
    private final double[] factors;

    PeakSampler(int sizeX, int sizeY) {
        this.sizeX = sizeX;
        this.sizeY = sizeY;
        factors = new double[(sizeX + 1) * (sizeY + 1) * 2 * RATIOS];
        for (int a = 1; a <= sizeX; a++) {
            for (int b = 1; b <= sizeY; b++) {
                for (int i = 0; i < RATIOS; i++) {
                    double ofY = EProcess.factor(EProcess.RATIOS[i], a, b, false);
                    factors[2 * place(a, b) + i] = ofY;
                    factors[2 * place(a, b) + RATIOS + i] = ofY * EProcess.RATIOS[i];
                }
            }
        }
    }

    private int place(int a, int b) {
        return (a * (sizeY + 1) + b) * RATIOS;
    }

    /** Multiplies the likelihood ratios by the factors of one failure, and returns their mean. */
    private double step(double[] from, double[] to, int a, int b, int ofX) {
        int start = 2 * place(a, b) + ofX * RATIOS;
        double sum = 0;
        for (int i = 0; i < RATIOS; i++) {
            to[i] = from[i] * factors[start + i];
            sum += to[i];
        }
        return sum / RATIOS;
    }

    /** Returns the peaks of so many random orders. */
    double[] draw(int draws, long seed, RunContext context) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] peaks = new double[draws];
        double[] ratios = new double[RATIOS];
        for (int draw = 0; draw < draws; draw++) {
            context.checkCancelled();
            peaks[draw] = drawOne(ratios, random);
        }
        return peaks;
    }

    private double drawOne(double[] ratios, SplittableRandom random) {
        Arrays.fill(ratios, 1);
        double peak = 1;
        int a = sizeX;
        int b = sizeY;
        while (a > 0 && b > 0) {
            int ofX = random.nextDouble() * (a + b) < a ? 1 : 0;
            double value = step(ratios, ratios, a, b, ofX);
            peak = value > peak ? value : peak;
            a -= ofX;
            b -= 1 - ofX;
        }
        return peak;
    }

    /** Returns each peak that can occur, with its chance. */
    NavigableMap<Double, Double> enumerate() {
        Enumeration all = new Enumeration();
        Arrays.fill(all.ratios[sizeX + sizeY], 1);
        if (sizeX == sizeY) {
            all.fail(sizeX, sizeY, 1, 1, 1); // the orders that start with Y mirror these
        } else {
            all.visit(sizeX, sizeY, 1, 1);
        }
        return new TreeMap<>(all.chances);
    }

    /** A walk over the orders that leaves a branch as soon as nothing in it can pass the peak so far. */
    private final class Enumeration {
        final double[][] ratios = new double[sizeX + sizeY + 1][RATIOS];
        final Map<Double, Double> chances = new HashMap<>();

        /** For each state, the most by which each likelihood ratio can still be multiplied. */
        private final double[] growth = new double[factors.length / 2];

        Enumeration() {
            Arrays.fill(growth, 1);
            for (int a = 1; a <= sizeX; a++) {
                for (int b = 1; b <= sizeY; b++) {
                    for (int i = 0; i < RATIOS; i++) {
                        growth[place(a, b) + i] = Math.max(
                                factors[2 * place(a, b) + i] * growth[place(a, b - 1) + i],
                                factors[2 * place(a, b) + RATIOS + i] * growth[place(a - 1, b) + i]);
                    }
                }
            }
        }

        void visit(int a, int b, double peak, double chance) {
            double reach = 0;
            for (int i = 0; i < RATIOS; i++) {
                reach += ratios[a + b][i] * growth[place(a, b) + i];
            }
            if (a == 0 || b == 0 || reach / RATIOS <= peak) {
                chances.merge(peak, chance, Double::sum);
            } else {
                fail(a, b, 1, peak, chance * a / (a + b));
                fail(a, b, 0, peak, chance * b / (a + b));
            }
        }

        void fail(int a, int b, int ofX, double peak, double chance) {
            double value = step(ratios[a + b], ratios[a + b - 1], a, b, ofX);
            visit(a - ofX, b - 1 + ofX, Math.max(peak, value), chance);
        }
    }
}
