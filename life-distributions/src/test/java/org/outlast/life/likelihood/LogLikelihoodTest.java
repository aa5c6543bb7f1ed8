package org.outlast.life.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LogLikelihoodTest {
    private static final double RUNNING = Double.POSITIVE_INFINITY;

    /** Entry, left and right of each kind of row: exact, running, failed by, wide, narrow, one step, and late. */
    private static final double[][] ROWS = {
        {0, 2, 2}, {0, 3, RUNNING}, {0, 0, 1.5}, {0, 1, 4}, {0, 2, 2.0001}, {0, 2, 2.5}, {1, 2, 2}, {1, 1, 3}
    };

    @ParameterizedTest
    @EnumSource(StandardLaw.class)
    void derivativesAgreeWithDifferences(StandardLaw law) {
        double h = 1e-5;
        for (double[] row : ROWS) {
            LikelihoodTerms.Builder builder = new LikelihoodTerms.Builder(0.5, 1, 1);
            builder.add(row[0], row[1], row[2], 3);
            builder.add(0, 7, 7, 1);
            LikelihoodTerms terms = builder.build();
            for (double a : new double[] {-2, 0.3, 6, 40}) {
                LogLikelihood at = LogLikelihood.of(law, terms, a, 1.3);
                LogLikelihood moreA = LogLikelihood.of(law, terms, a + h, 1.3);
                LogLikelihood lessA = LogLikelihood.of(law, terms, a - h, 1.3);
                LogLikelihood moreB = LogLikelihood.of(law, terms, a, 1.3 + h);
                LogLikelihood lessB = LogLikelihood.of(law, terms, a, 1.3 - h);
                assertThat(new double[] {at.byA, at.byB, at.byAa, at.byAb, at.byBb})
                        .containsExactly(
                                new double[] {
                                    (moreA.value - lessA.value) / (2 * h),
                                    (moreB.value - lessB.value) / (2 * h),
                                    (moreA.byA - lessA.byA) / (2 * h),
                                    (moreB.byA - lessB.byA) / (2 * h),
                                    (moreB.byB - lessB.byB) / (2 * h)
                                },
                                within(1e-6 + 1e-8 * Math.abs(at.value)));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(StandardLaw.class)
    void condensedRowsSumToTheRowsTakenSingly(StandardLaw law) {
        SplittableRandom random = new SplittableRandom(3);
        for (int kind = 0; kind < 4; kind++) {
            LikelihoodTerms.Builder all = new LikelihoodTerms.Builder(0.125, 1, 1);
            double b = 0.3 + 2 * kind;
            double singly = 0;
            for (int i = 0; i < 20_000; i++) {
                double time = Math.pow(random.nextExponential(), 1 / b);
                double left = kind == 2 ? 0 : time;
                double right = kind == 1 ? RUNNING : kind == 3 ? time + 0.125 : time;
                all.add(0, left, right, 1);
                LikelihoodTerms.Builder one = new LikelihoodTerms.Builder(0, 1, 1);
                one.add(0, left, right, 1);
                singly += aboutTimeOne(law, one.build(), b);
            }
            assertThat(aboutTimeOne(law, all.build(), b)).isCloseTo(singly, within(1e-12 * 20_000));
        }
    }

    private static double aboutTimeOne(StandardLaw law, LikelihoodTerms terms, double b) {
        return LogLikelihood.of(law, terms, -b * terms.centre(), b).value;
    }

    @ParameterizedTest
    @EnumSource(StandardLaw.class)
    void theQuickAndTheSureWayFindTheSameLimits(StandardLaw law) {
        SplittableRandom random = new SplittableRandom(8);
        for (int trial = 0; trial < 100; trial++) {
            LikelihoodTerms.Builder builder = new LikelihoodTerms.Builder(0, 1, 1);
            double shape = Math.exp(random.nextDouble(Math.log(0.2), Math.log(50)));
            for (int i = 0; i < 2 + trial % 10; i++) {
                double time = Math.pow(random.nextDouble(), 1 / shape);
                builder.add(0, time, time, 1);
            }
            builder.add(0, 1, RUNNING, 1L << trial % 25);
            LikelihoodMaximum maximum = LifeModel.fit(law, builder.build());
            assertThat(maximum.converged()).isTrue();
            ProfileLimits limits = new ProfileLimits(maximum, 1.96);
            LinearForm z = maximum.part(0).a().plus(-2.25);
            for (int side = -1; side <= 1; side += 2) {
                double sure = limits.byBracketing(z, maximum.part(0).b(), side);
                assertThat(limits.ofRatio(z, maximum.part(0).b(), side))
                        .isCloseTo(sure, within(1e-7 * (1 + Math.abs(sure))));
            }
        }
    }
}
