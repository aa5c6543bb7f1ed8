package org.outlast.classical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.outlast.classical.PrecedenceStatistic.PRECEDENCE;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outlast.core.InvalidInputException;
import org.outlast.core.NotApplicableException;
import org.outlast.core.RunContext;
import org.outlast.core.report.Computation;

class PrecedenceDesignTest {
    private static boolean rejects(TestPower test, String order, int r) {
        return test.criticalValue().stream()
                .anyMatch(critical -> FailureSequences.asExtreme(
                        test.test(), FailureSequences.statistic(test.test(), order, r), critical));
    }

    private static double chance(String order, double hazardRatio) {
        double chance = 1;
        for (int i = 0; i < order.length(); i++) {
            double x = hazardRatio * FailureSequences.count(order.substring(i), 'X');
            double y = FailureSequences.count(order.substring(i), 'Y');
            chance *= (order.charAt(i) == 'X' ? x : y) / (x + y);
        }
        return chance;
    }

    @Test
    void matchesAHandCalculation() {
        // Three a side, r = 1: only XXX first rejects, with chance (6/9)(4/7)(2/5) at a ratio of 2.
        DesignPower design = PrecedenceDesign.of(3, 3, 1).power(2);
        assertThat(design.tests()).allSatisfy(test -> {
            assertThat(test.size()).isCloseTo(0.05, within(1e-15));
            assertThat(test.power()).isCloseTo(16.0 / 105, within(1e-15));
        });
        assertThat(design.expectedFailures()).isCloseTo(1 + 2.0 / 3 + 8.0 / 21 + 16.0 / 105, within(1e-14));
    }

    @Test
    void agreesWithEnumeration() {
        Random random = new Random(3);
        for (int trial = 0; trial < 80; trial++) {
            int nx = 1 + random.nextInt(7);
            int ny = 1 + random.nextInt(6);
            int r = 1 + random.nextInt(ny);
            double hazardRatio = Math.exp(2 * random.nextGaussian());
            DesignPower design = PrecedenceDesign.of(nx, ny, r)
                    .withAlpha(0.02 + 0.4 * random.nextDouble())
                    .power(hazardRatio);
            List<String> all = FailureSequences.all(nx, ny);
            for (TestPower test : design.tests()) {
                double power = all.stream()
                        .filter(order -> rejects(test, order, r))
                        .mapToDouble(order -> chance(order, hazardRatio))
                        .sum();
                assertThat(test.power()).isCloseTo(power, within(1e-12));
            }
            double failures = all.stream()
                    .mapToDouble(order -> chance(order, hazardRatio)
                            * FailureSequences.seen(order, r).length())
                    .sum();
            assertThat(design.expectedFailures()).isCloseTo(failures, within(1e-12));
        }
    }

    @ParameterizedTest
    @CsvSource({"20, 20, 8, 2.5", "45, 30, 21, 1.7", "12, 40, 40, 2", "25, 25, 10, 1"})
    void agreesWithSimulatedLifetimes(int nx, int ny, int r, double hazardRatio) {
        int draws = 10_000;
        DesignPower design = PrecedenceDesign.of(nx, ny, r).power(hazardRatio);
        Random random = new Random(4);
        int[] rejections = new int[5];
        double failures = 0;
        for (int draw = 0; draw < draws; draw++) {
            String order = FailureSequences.random(nx, ny, hazardRatio, random);
            failures += FailureSequences.seen(order, r).length();
            for (int i = 0; i < 5; i++) {
                rejections[i] += rejects(design.tests().get(i), order, r) ? 1 : 0;
            }
        }
        for (int i = 0; i < 5; i++) {
            double power = design.tests().get(i).power();
            assertThat((double) rejections[i] / draws)
                    .isCloseTo(power, within(3.5 * Math.sqrt(power * (1 - power) / draws)));
        }
        assertThat(failures / draws).isCloseTo(design.expectedFailures(), within(0.2));
    }

    @ParameterizedTest
    @CsvSource({"150, 150, 100", "1000000000, 1000000000, 20", "2000, 15, 6", "15, 2000, 601"})
    void atEqualHazardsTheRecursionGivesTheSize(long nx, long ny, long r) {
        DesignPower design = PrecedenceDesign.of(nx, ny, r).power(1);
        assertThat(design.tests()).allSatisfy(test -> {
            assertThat(test.computation()).isEqualTo(Computation.EXACT);
            assertThat(test.power()).isCloseTo(test.size(), within(1e-10));
        });
        assertThat(design.expectedFailures()).isCloseTo(r + r * (nx / (ny + 1.0)), within(1e-7));
    }

    @Test
    void aCurveHoldsThePowerAtEachRatio() {
        PrecedenceDesign design = PrecedenceDesign.of(15, 12, 5);
        assertThat(design.powerCurve(new double[] {1e-6, 2, 1e6}, RunContext.create()))
                .containsExactly(design.power(1e-6), design.power(2), design.power(1e6));
    }

    @ParameterizedTest
    @CsvSource({"0.8, 2.2, 0.5, 0", "0.8, 4.5, 0.07, 0", "0.7, 1.8, 1, 0", "0.66, 2.5, 0, 8", "0.8, 6, 0.3, 0"})
    void findsTheSameSizeAsTryingEachInTurn(double power, double hazardRatio, double fraction, int fixedR) {
        int most = 75;
        Map<PrecedenceStatistic, Long> first = new EnumMap<>(PrecedenceStatistic.class);
        for (long units = most; units >= Math.max(1, fixedR); units--) {
            long r = fixedR > 0 ? fixedR : (long) Math.ceil(fraction * units - 1e-9);
            for (TestPower test :
                    PrecedenceDesign.of(units, units, r).power(hazardRatio).tests()) {
                if (test.power() >= power) {
                    first.put(test.test(), units);
                }
            }
        }
        GroupSizeSearch any = GroupSizeSearch.forPower(power, hazardRatio);
        GroupSizeSearch search = fixedR > 0 ? any.withR(fixedR) : any.withRFraction(fraction);
        assertThat(first).isNotEmpty();
        first.forEach((test, units) ->
                assertThat(search.smallest(test).orElseThrow().units()).isEqualTo(units));
    }

    @Test
    void noSizePassesTheCeilingOfAFixedR() {
        // At r = 1 a test needs at least three X first, whose chance stays under (2/3)^3.
        assertThat(GroupSizeSearch.forPower(0.5, 2).withR(1).smallest(PRECEDENCE))
                .isEmpty();
    }

    @Test
    void roundsAFractionUpInDecimal() {
        assertThat(GroupSizeSearch.rAtFraction(0.07, 100)).isEqualTo(7);
        assertThat(GroupSizeSearch.rAtFraction(0.07, 101)).isEqualTo(8);
    }

    @Test
    void refusesWhatItCannotDo() {
        assertThatThrownBy(() -> PrecedenceDesign.of(5, 5, 6)).isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> PrecedenceDesign.of(0, 5, 1)).isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> PrecedenceDesign.of(5, 5, 1).power(0)).isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> PrecedenceDesign.of(1_000_000_000, 5, 1).power(2))
                .hasMessageContaining("too many failures");
        assertThatThrownBy(() -> PrecedenceDesign.of(3000, 3000, 3000)
                        .withExactOnly(true)
                        .power(2))
                .isInstanceOf(NotApplicableException.class);
        assertThatThrownBy(() -> GroupSizeSearch.forPower(0.8, 1)).hasMessageContaining("above 1");
    }
}
