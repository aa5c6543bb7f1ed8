package org.outlast.npi.competingrisks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.outlast.core.InvalidInputException;
import org.outlast.core.NotApplicableException;
import org.outlast.core.RunContext;
import org.outlast.testkit.Fixtures;

class IntervalMassTest {
    private static final double NO_END = Double.POSITIVE_INFINITY;
    private static final RunContext CONTEXT = RunContext.create();

    private static NpiCompetingRisks risks(String rows) {
        return NpiCompetingRisks.of(Fixtures.csv("time,cause\n" + rows.replace(' ', '\n')));
    }

    private static void assertMasses(List<IntervalMass> masses, double denominator, double... fromToNumerator) {
        double[] actual = masses.stream()
                .flatMapToDouble(
                        one -> DoubleStream.of(one.from(), one.to(), Math.rint(1e9 * one.mass() * denominator) / 1e9))
                .toArray();
        assertThat(actual).containsExactly(fromToNumerator);
    }

    /** Equation (1) by hand for 3, 4+, 6, 7+, 8, 9. The second mode's failure is a censoring for the first. */
    @Test
    void followsEquations1And5() {
        double[] expected = {0, 3, 5, 3, 6, 5, 4, 6, 1, 6, 8, 6, 7, 8, 2, 8, 9, 8, 9, NO_END, 8};
        assertMasses(risks("3,a 4, 6,b 7, 8,a 9,a").masses(CONTEXT), 35, expected);
        assertMasses(risks("3,a 4,b 6,a 7, 8,a 9,a").masses("a", CONTEXT), 35, expected);
    }

    /** Of five units two fail at 1, where one is censored: its mass of (1/6)/3 joins the interval that starts there. */
    @Test
    void tiedFailuresHoldMassAtTheirTime() {
        assertMasses(
                risks("1,a 1,a 1, 2,a 3,").masses(CONTEXT), 18, 0, 1, 3, 1, 1, 3, 1, 2, 4, 2, NO_END, 4, 3, NO_END, 4);
    }

    @Test
    void theirEndsGiveTheLowerAndUpperSurvival() {
        SplittableRandom random = new SplittableRandom(2);
        for (int trial = 0; trial < 200; trial++) {
            StringBuilder rows = new StringBuilder("3,a");
            for (int row = 0; row < 12; row++) {
                rows.append(' ')
                        .append(random.nextInt(6))
                        .append(',')
                        .append(List.of("a", "b", "").get(random.nextInt(3)));
            }
            NpiCompetingRisks risks = risks(rows.toString());
            List<IntervalMass> masses = risks.masses("a", CONTEXT);
            assertThat(massWhere(masses, one -> true)).isCloseTo(1, within(1e-14));
            for (SurvivalPoint point : risks.survival(0.5, 2.5, 4.5, 7).mode("a")) {
                PaperTest.assertBounds(
                        point.bounds(),
                        massWhere(masses, one -> one.from() > point.time()),
                        massWhere(masses, one -> one.to() > point.time()),
                        1e-14);
            }
        }
    }

    private static double massWhere(List<IntervalMass> masses, Predicate<IntervalMass> test) {
        return masses.stream().filter(test).mapToDouble(IntervalMass::mass).sum();
    }

    @Test
    void aMaskedFailureLeavesItsCandidatesIntervalsUnknown() {
        NpiCompetingRisks risks = risks("1,a|b 2,c");
        assertThatThrownBy(() -> risks.masses("a", CONTEXT)).isInstanceOf(NotApplicableException.class);
        assertThatThrownBy(() -> risks.masses("z", CONTEXT)).isInstanceOf(InvalidInputException.class);
        assertMasses(risks.masses("c", CONTEXT), 6, 0, 2, 2, 1, 2, 1, 2, NO_END, 3);
    }
}
