package org.outlast.core.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.outlast.core.InvalidInputException;
import org.outlast.core.RunContext;

class DatasetTest {
    private static final Outcome FAILED = Outcome.failed();

    @Test
    void thereIsNoRowAfterTheLastThoughOneWasJoined() {
        Dataset.Builder builder = Dataset.builder();
        IntStream.of(1, 2, 3, 4, 5, 6, 7, 7).forEach(time -> builder.add(time, FAILED));
        Dataset data = builder.build();
        assertThat(data.rows()).isEqualTo(7);
        assertThat(data.units()).isEqualTo(8);
        for (IntConsumer read : List.<IntConsumer>of(data::time, data::left, data::right, data::count, data::group)) {
            assertThatThrownBy(() -> read.accept(7)).isInstanceOf(IndexOutOfBoundsException.class);
        }
    }

    @Property(seed = "1", tries = 60)
    void holdsWhatASortedMapOfTheRowsHolds(@ForAll long seed) {
        Random random = new Random(seed);
        int shape = random.nextInt(4);
        Map<Double, Map<String, Long>> expected = new TreeMap<>();
        Dataset.Builder builder = Dataset.builder();
        for (int i = random.nextInt(seed % 8 == 0 ? 150_000 : 6000); i >= 0; i--) {
            double time = switch (shape) {
                case 0 -> random.nextInt(30);
                case 1 -> Math.pow(10, random.nextInt(600) - 300) * (1 + random.nextInt(9));
                case 2 -> 1 + random.nextInt(100_000) * 1e-10;
                default -> Math.rint(-1e6 * Math.log(1 - random.nextDouble())) / 1e3;
            };
            boolean failed = random.nextBoolean();
            String group = "g" + random.nextInt(3);
            long count = 1 + random.nextInt(3);
            builder.add(time, (failed ? FAILED : Outcome.censored()).inGroup(group), count);
            expected.computeIfAbsent(time, t -> new TreeMap<>()).merge((failed ? "0" : "1") + group, count, Long::sum);
        }
        Dataset data = builder.build(RunContext.create().withThreads(2));
        List<String> rows = new ArrayList<>();
        expected.forEach((time, kinds) -> kinds.forEach((kind, count) -> rows.add(time + " " + kind + " " + count)));
        assertThat(IntStream.range(0, data.rows())
                        .mapToObj(r -> data.time(r) + " " + (data.failed(r) ? "0" : "1")
                                + data.groups().get(data.group(r)) + " " + data.count(r))
                        .toList())
                .isEqualTo(rows);
    }

    @Test
    void joinsTimesThatDifferByRoundingAndPutsFailuresFirst() {
        Dataset data = Dataset.builder()
                .add(0.3, Outcome.censored())
                .add(0.1 + 0.2, FAILED)
                .build();
        assertThat(data.mergedTimes()).isEqualTo(1);
        assertThat(List.of(data.time(0), data.time(1))).containsOnly(0.3);
        assertThat(data.failed(0)).isTrue();
    }

    @Test
    void doesNotChainSmallGapsOrJoinSmallTimes() {
        Sample chain = Sample.complete(1, 1 + 7e-13, 1 + 14e-13);
        assertThat(chain.steps()).isEqualTo(2);
        assertThat(chain.failures(0)).isEqualTo(2);
        assertThat(Sample.complete(1e-9, 2e-9, 0, Double.MIN_VALUE).steps()).isEqualTo(4);
        assertThat(Sample.complete(-0.0, 0.0).steps()).isEqualTo(1);
    }

    @Test
    void ordersLabelsByNameWithNumbersAsNumbers() {
        List<String> ordered =
                List.of("-1", "1.25", "1.5", "9", "10", "1e2", "A", "a", "b", "Mode2", "mode10", "Mode10x");
        List<String> shuffled = new ArrayList<>(ordered);
        Collections.shuffle(shuffled, new Random(1));
        shuffled.sort(Labels.order());
        assertThat(shuffled).isEqualTo(ordered);
    }

    @Test
    void tellsCertainMaskedAndUnknownCausesApart() {
        Dataset data = Dataset.builder()
                .add(1, FAILED.causedBy("10"))
                .add(2, FAILED.causedBy("10", "9"))
                .add(3, FAILED)
                .add(4, Outcome.censored())
                .declareCause("spare")
                .build();
        assertThat(data.causes()).containsExactly("9", "10", "spare");
        assertThat(IntStream.range(0, 4).mapToObj(row -> data.causes(row).toString()))
                .containsExactly("[1]", "[0, 1]", "any", "[]");
        assertThat(IntStream.range(0, 4).mapToObj(row -> data.causes(row).isCertain()))
                .containsExactly(true, false, false, false);
        assertThat(data.causes(2).contains(2)).isTrue();
    }

    @Test
    void renamingJoinsLabels() {
        Dataset data = Dataset.builder()
                .add(1, FAILED.inGroup("a").causedBy("x", "X"))
                .add(1, FAILED.inGroup("A").causedBy("x"))
                .renameGroups(name -> "A")
                .renameCauses(name -> "X")
                .build();
        assertThat(data.rows()).isEqualTo(1);
        assertThat(data.count(0)).isEqualTo(2);
        assertThat(data.causes(0).isCertain()).isTrue();
    }

    @Test
    void aCountOfZeroLeavesNoTrace() {
        assertThat(Dataset.builder()
                        .add(1, FAILED.inGroup("A"))
                        .add(2, FAILED.inGroup("B"), 0)
                        .build()
                        .groups())
                .containsExactly("A");
    }

    @Test
    void holdsABillionUnitsAndNoMore() {
        Dataset.Builder builder = Dataset.builder().add(1, FAILED, 600_000_000).add(2, FAILED, 400_000_000);
        assertThatThrownBy(() -> builder.add(3, FAILED)).hasMessageContaining("billion");
        assertThatThrownBy(() -> builder.add(3, FAILED, Long.MAX_VALUE)).hasMessageContaining("billion");
        assertThat(builder.build().pooled().atRisk(0)).isEqualTo(1_000_000_000);
    }

    @Test
    void refusesBadInputByItsCause() {
        for (double time : new double[] {-1, Double.NaN, Double.POSITIVE_INFINITY}) {
            assertThatThrownBy(() -> Sample.complete(time))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining("not " + time);
        }
        assertThatThrownBy(() -> Dataset.builder().add(1, FAILED, -1)).hasMessageContaining("count");
        assertThatThrownBy(() -> Dataset.builder().build()).hasMessageContaining("no units");
        assertThatThrownBy(() -> Dataset.builder()
                        .add(1, FAILED)
                        .add(2, FAILED.inGroup("A"))
                        .build())
                .hasMessageContaining("others have none");
        assertThatThrownBy(() -> Outcome.censored().causedBy("x")).hasMessageContaining("censored");
        assertThatThrownBy(() ->
                        Dataset.builder().add(1, FAILED.inGroup("A")).build().sample("B"))
                .hasMessage("There is no group \"B\". The data have A.");
        Dataset.Builder many = Dataset.builder();
        IntStream.rangeClosed(0, 10_000).forEach(i -> many.add(1, FAILED.inGroup("g" + i)));
        assertThatThrownBy(many::build).hasMessageContaining("10,000 groups");
    }
}
