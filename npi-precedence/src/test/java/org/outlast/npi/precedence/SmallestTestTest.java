package org.outlast.npi.precedence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.outlast.core.InvalidInputException;
import org.outlast.core.data.Sample;

class SmallestTestTest {
    /** Runs the most favourable test: so many of X fail, and all other units still run. */
    private static boolean decides(int failures, int units, int otherUnits) {
        Sample x =
                Sample.complete(IntStream.rangeClosed(1, units).asDoubleStream().toArray());
        Sample y = Sample.complete(
                IntStream.range(100, 100 + otherUnits).asDoubleStream().toArray());
        return NpiPrecedence.of(x, y)
                .withStopTime(failures)
                .compare()
                .decidedAt()
                .isPresent();
    }

    @Test
    void agreesWithRunningTheMostFavourableTests() {
        for (int other = 1; other <= 12; other++) {
            int otherUnits = other;
            assertThat(SmallestTest.units(other))
                    .isEqualTo(LongStream.rangeClosed(1, 30)
                            .filter(n -> decides((int) n, (int) n, otherUnits))
                            .findFirst());
            for (int own = 1; own <= 12; own++) {
                int units = own;
                assertThat(SmallestTest.failures(own, other))
                        .isEqualTo(LongStream.rangeClosed(1, own)
                                .filter(r -> decides((int) r, units, otherUnits))
                                .findFirst());
            }
        }
    }

    /** By (3.8), 2 against 3 reach 6/12, which is not above a half; 2 against 4 reach 8/15. */
    @Test
    void aHalfIsNotEnough() {
        assertThat(SmallestTest.failures(2, 3)).isEmpty();
        assertThat(SmallestTest.failures(2, 4)).hasValue(2);
        assertThat(SmallestTest.failures(1_000_000_000, 1_000_000_000)).hasValue(500_000_002);
        assertThatThrownBy(() -> SmallestTest.units(0)).isInstanceOf(InvalidInputException.class);
    }
}
