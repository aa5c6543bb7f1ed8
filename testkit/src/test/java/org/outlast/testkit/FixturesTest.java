package org.outlast.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.outlast.core.NotApplicableException;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Observation;

class FixturesTest {
    private static final Dataset INSPECTED = Fixtures.csv("""
            entry,left,right,count
            0,5,5,1
            1,7,,2
            0,0,3,4
            2,3,6,8""");

    @Test
    void readsIntervalsAndEntries() {
        assertThat(Stream.of(
                                Observation.EXACT,
                                Observation.RIGHT_CENSORED,
                                Observation.LEFT_CENSORED,
                                Observation.INTERVAL_CENSORED)
                        .map(INSPECTED::units))
                .containsExactly(1L, 2L, 4L, 8L);
        assertThat(INSPECTED.lateEntries()).isEqualTo(10);
    }

    @Test
    void keepsAMethodFromAShapeAsAHostDoes() {
        assertThatThrownBy(() -> Fixtures.run(new MeanTime(), INSPECTED))
                .isInstanceOf(NotApplicableException.class)
                .hasMessageStartingWith("It cannot take");
    }
}
