package org.outlast.core.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SampleTest {
    private final Sample sample = Sample.of(new double[] {2, 1, 2, 5}, new double[] {2, 4});

    private static List<String> steps(Sample sample) {
        return IntStream.range(0, sample.steps())
                .mapToObj(i ->
                        sample.time(i) + ":" + sample.atRisk(i) + "/" + sample.failures(i) + "/" + sample.censored(i))
                .toList();
    }

    @Test
    void countsRiskSets() {
        assertThat(steps(sample)).containsExactly("1.0:6/1/0", "2.0:5/2/1", "4.0:2/0/1", "5.0:1/1/0");
        assertThat(sample.atRisk(sample.steps())).isZero();
        assertThat(List.of(sample.timeOfFailure(1), sample.timeOfFailure(3), sample.timeOfFailure(4)))
                .containsExactly(1.0, 2.0, 5.0);
        assertThatThrownBy(() -> sample.timeOfFailure(5)).hasMessageContaining("the sample has 4");
    }

    @Test
    void stopsATest() {
        assertThat(steps(sample.stoppedAt(0.5))).containsExactly("0.5:6/0/6");
        assertThat(steps(sample.stoppedAt(2))).containsExactly("1.0:6/1/0", "2.0:5/2/3");
        assertThat(steps(sample.stoppedAt(4.5))).containsExactly("1.0:6/1/0", "2.0:5/2/1", "4.0:2/0/1", "4.5:1/0/1");
        assertThat(steps(sample.stoppedAt(9))).isEqualTo(steps(sample));
    }
}
