package org.outlast.core.data;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.outlast.core.InvalidInputException;
import org.outlast.core.NotApplicableException;
import org.outlast.core.RunContext;
import org.outlast.core.io.Reading;

class DataShapesTest {
    private static final Outcome FAILED = Outcome.failed();
    private static final Outcome RUNNING = Outcome.censored();

    private record Life(double entry, double left, double right, String group) {
        void addTo(Dataset.Builder builder) {
            builder.addLate(entry, left, right, (right == POSITIVE_INFINITY ? RUNNING : FAILED).inGroup(group), 1);
        }
    }

    private static List<String> rows(Dataset data) {
        return IntStream.range(0, data.rows())
                .mapToObj(row ->
                        new Life(
                                        data.entry(row),
                                        data.left(row),
                                        data.right(row),
                                        data.groups().get(data.group(row))) + " x" + data.count(row))
                .toList();
    }

    @Test
    void countsEachKindOfObservation() {
        Dataset data = Dataset.builder()
                .add(5, FAILED)
                .addInterval(0, 10, FAILED, 2)
                .addInterval(10, 20, FAILED, 3)
                .addInterval(20, POSITIVE_INFINITY, RUNNING, 4)
                .addLate(3, 30, POSITIVE_INFINITY, RUNNING, 5)
                .build();
        assertThat(data.shapes()).containsExactly(DataShape.INTERVALS, DataShape.LATE_ENTRY);
        assertThat(Reading.of(data).description())
                .isEqualTo(
                        "15 units: 6 failed (1 exact, 2 left censored, 3 interval censored), 9 right censored; 5 entered late");
        assertThat(IntStream.range(0, 5).mapToObj(data::observation))
                .containsExactly(
                        Observation.EXACT,
                        Observation.LEFT_CENSORED,
                        Observation.INTERVAL_CENSORED,
                        Observation.RIGHT_CENSORED,
                        Observation.RIGHT_CENSORED);
    }

    @Test
    void theAccessorsOfPlainDataRefuseOtherShapes() {
        for (Dataset data : List.of(
                Dataset.builder().add(1, FAILED).addInterval(1, 2, FAILED, 1).build(),
                Dataset.builder().add(1, FAILED).addLate(1, 2, 2, FAILED, 1).build())) {
            List<ThrowingCallable> calls = List.of(
                    () -> data.time(0), () -> data.failed(0), data::pooled, data::samples, () -> data.sample("all"));
            calls.forEach(call -> assertThatThrownBy(call)
                    .isInstanceOf(NotApplicableException.class)
                    .hasMessageContaining(data.shapes().iterator().next().description()));
        }
    }

    @Test
    void pointsWatchedFromZeroArePlain() {
        Dataset data = Dataset.builder()
                .addLate(0, 4, 4, FAILED, 1)
                .addInterval(0.3, 0.1 + 0.2, FAILED, 1)
                .addInterval(7, POSITIVE_INFINITY, RUNNING, 1)
                .addInterval(1, 2, FAILED, 0)
                .build();
        assertThat(data.shapes()).isEmpty();
        assertThat(IntStream.range(0, 3).mapToDouble(data::time)).containsExactly(0.3, 4.0, 7.0);
    }

    @Test
    void oneRowsEndIsAnothersStartDespiteRounding() {
        Dataset data = Dataset.builder()
                .addInterval(0, 0.1 + 0.2, FAILED, 1)
                .addInterval(0.3, 1, FAILED, 1)
                .build();
        assertThat(data.right(0)).isEqualTo(0.3).isEqualTo(data.left(1));
        assertThat(data.mergedTimes()).isEqualTo(1);
    }

    @Test
    void anIntervalBeginsNoEarlierThanItsEntry() {
        assertThat(Dataset.builder().addLate(4, 0, 10, FAILED, 1).build().left(0))
                .isEqualTo(4);
    }

    @Test
    void refusesAgesThatContradictEachOther() {
        Map<String, ThrowingCallable> cases = Map.of(
                "left end, 5, must not be above its right end, 3",
                        () -> Dataset.builder().addInterval(5, 3, FAILED, 1),
                "right end, NaN", () -> Dataset.builder().addInterval(5, Double.NaN, FAILED, 1),
                "finite right end", () -> Dataset.builder().addInterval(5, POSITIVE_INFINITY, FAILED, 1),
                "infinite right end, not 6", () -> Dataset.builder().addInterval(5, 6, RUNNING, 1),
                "enters at 7 and its time is 6", () -> Dataset.builder().addLate(7, 6, 6, FAILED, 1),
                "enters at 6 and its time is 6", () -> Dataset.builder().addLate(6, 6, POSITIVE_INFINITY, RUNNING, 1),
                "zero or more, not -1", () -> Dataset.builder().addLate(-1, 6, 6, FAILED, 1));
        cases.forEach((message, call) -> assertThatThrownBy(call)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message));
    }

    @Test
    void anyOrderGivesTheRowsOfASlowSort() {
        Random random = new Random(12);
        List<Life> lives = new ArrayList<>();
        Map<Life, Integer> expected = new TreeMap<>(
                Comparator.comparingDouble((Life life) -> life.right == POSITIVE_INFINITY ? life.left : life.right)
                        .thenComparing(life -> life.right == POSITIVE_INFINITY)
                        .thenComparing(Life::group)
                        .thenComparingDouble(Life::left)
                        .thenComparingDouble(Life::entry));
        for (int i = 0; i < 5_000; i++) {
            double left = 3 + random.nextInt(12);
            Life life = new Life(
                    random.nextInt(3),
                    left,
                    random.nextInt(4) == 0 ? POSITIVE_INFINITY : left + random.nextInt(3),
                    "g" + random.nextInt(3));
            lives.add(life);
            expected.merge(life, 1, Integer::sum);
        }
        for (int order = 0; order < 3; order++) {
            Collections.shuffle(lives, random);
            Dataset.Builder builder = Dataset.builder();
            lives.forEach(life -> life.addTo(builder));
            assertThat(rows(builder.build()))
                    .isEqualTo(expected.entrySet().stream()
                            .map(entry -> entry.getKey() + " x" + entry.getValue())
                            .toList());
        }
    }

    @Test
    void manyRowsAreSortedOnSeveralThreads() {
        double[] times = new Random(5).doubles(80_000).distinct().toArray();
        Dataset.Builder plain = Dataset.builder();
        Dataset.Builder inspected = Dataset.builder();
        for (double time : times) {
            plain.add(time, FAILED);
            inspected.addInterval(0, time, FAILED, 1);
        }
        Arrays.sort(times);
        for (Dataset.Builder builder : List.of(plain, inspected)) {
            Dataset data = builder.build(RunContext.create().withThreads(3));
            assertThat(IntStream.range(0, data.rows()).mapToDouble(data::right).toArray())
                    .isEqualTo(times);
        }
    }

    @Test
    void aUnitOfTimeFollowsItsNumber() {
        UnitOfTime hours = Dataset.builder()
                .add(1, FAILED)
                .timeUnit(UnitOfTime.of("hours"))
                .build()
                .timeUnit();
        assertThat(List.of(hours.time(1), hours.age(2.5), hours.number(479.317), hours.label("Time")))
                .containsExactly("1 hour", "2.5 hours", "479.3 hours", "Time (hours)");
        assertThat(List.of("cycles", "minutes", "days", "ms", "km").stream()
                        .map(name -> UnitOfTime.of(name).time(1)))
                .containsExactly("1 cycle", "1 minute", "1 day", "1 ms", "1 km");
        assertThat(List.of(UnitOfTime.NONE.age(2.5), UnitOfTime.NONE.label("Time")))
                .containsExactly("time 2.5", "Time");
    }
}
