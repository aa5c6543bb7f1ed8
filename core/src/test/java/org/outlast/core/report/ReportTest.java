package org.outlast.core.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outlast.core.chart.Series;

class ReportTest {
    private static final Field P = Field.probability("p", "P");

    private static Report withSteps(String summary) {
        Table.Builder steps = Table.builder("steps", "Steps", Field.count("step", "Step"));
        LongStream.range(0, 100).forEach(step -> steps.row(step));
        return Report.builder(summary)
                .table(Table.builder("main", "Main", Field.text("name", "Name"))
                        .row("a")
                        .build())
                .table(steps.build())
                .build();
    }

    @Test
    void withoutItsFiguresItIsEqualAndComputesThemOnlyWhenRead() {
        AtomicInteger runs = new AtomicInteger();
        Report light = withSteps("Same.").withoutFigures(() -> {
            runs.incrementAndGet();
            return withSteps("Same.");
        });
        assertThat(light.tableKeys()).containsExactly("main", "steps");
        assertThat(light.table("main").cell(0, "name").text()).isEqualTo("a");
        assertThat(runs).hasValue(0);
        assertThat(light.table("steps").cell(99, "step").number()).isEqualTo(99);
        assertThat(light).isEqualTo(withSteps("Same."));
        assertThatThrownBy(() -> withSteps("One.")
                        .withoutFigures(() -> withSteps("Two."))
                        .table("steps"))
                .hasMessageContaining("two different reports");
    }

    @Test
    void refusesValuesThatCannotBeRight() {
        for (Object bad : List.of(Double.NaN, 1.0000001, -0.1, "0.5", Cell.finiteOr(2, "none"))) {
            assertThatThrownBy(() -> Report.builder("s").value(P, bad)).hasMessageContaining("cannot hold");
        }
        assertThatThrownBy(() -> Table.builder("t", "T", Field.number("x", "X")).row(Double.POSITIVE_INFINITY))
                .hasMessageContaining("cannot hold");
        assertThatThrownBy(() -> Table.builder("t", "T", Field.count("x", "X")).row(1.5))
                .hasMessageContaining("cannot hold");
        assertThatThrownBy(() -> Series.line("s", new double[] {1}, new double[] {Double.NaN}))
                .hasMessageContaining("NaN");
    }

    @Test
    void aPValueSaysHowItWasObtained() {
        assertThatThrownBy(() -> Table.builder("t", "T", Field.pValue("p", "p")))
                .hasMessageContaining("computation");
        assertThatThrownBy(() ->
                        Report.builder("s").value(Field.pValue("p", "p"), 0.1).build())
                .hasMessageContaining("computation");
    }

    @Test
    void refusesARepeatedKey() {
        assertThatThrownBy(() -> Report.builder("s").value(P, 0).value(P, 1).build())
                .hasMessageContaining("repeated");
    }

    @Test
    void explainsEachUndefinedValueOnce() {
        Table table = Table.builder("t", "T", P)
                .row(Cell.undefined("No failures."))
                .row(Cell.none("all"))
                .row(Cell.finiteOr(Double.NaN, "No failures."))
                .build();
        assertThat(Report.builder("s").table(table).build().notices())
                .containsExactly(Notice.note("undefined", "No failures."));
    }

    @ParameterizedTest
    @CsvSource({
        "0,0%",
        "1,100%",
        "0.5,50%",
        "0.63636,63.6%",
        "0.5004,50.04%",
        "0.49999,49.999%",
        "0.99996,99.996%",
        "0.0002,0.02%",
        "1e-9,under 0.0001%",
        "0.99999999,over 99.9999%"
    })
    void aPercentageNeverLooksCertainOrEvenWhenItIsNot(double probability, String words) {
        assertThat(Phrases.percent(probability)).isEqualTo(words);
    }

    @Test
    void theEndsOfARangeNeverLookEqual() {
        assertThat(Phrases.between(7 / 11.0, 0.81)).isEqualTo("between 63.6% and 81%");
        assertThat(Phrases.between(0.5199, 0.52)).isEqualTo("between 51.99% and 52%");
        assertThat(Phrases.between(0.25, 0.25000001)).isEqualTo("25%");
    }

    @Test
    void wordsNumbers() {
        assertThat(Stream.of(2.06, 3000.0, 0.1 + 0.2, 1e-300, 2.5e300, 0.0).map(Phrases::time))
                .containsExactly("2.06", "3000", "0.3", "1e-300", "2.5e300", "0");
        assertThat(Stream.of(-0.1366710635, 123456.7).map(Phrases::number)).containsExactly("-0.1367", "123457");
        assertThat(Stream.of(0.016254, 1e-7, 0.99999).map(Phrases::pValue))
                .containsExactly("p = 0.0163", "p < 0.0001", "p > 0.999");
        assertThat(Stream.of(1L, 2L, 11L, 23L, 112L).map(Phrases::ordinal))
                .containsExactly("1st", "2nd", "11th", "23rd", "112th");
        assertThat(Phrases.count(1_234_567, "unit")).isEqualTo("1,234,567 units");
        assertThat(Stream.of("9", "2.1", "seal").map(name -> Phrases.label("Mode", name)))
                .containsExactly("Mode 9", "Mode 2.1", "seal");
        assertThat(Phrases.list(List.of("A", "B", "C"))).isEqualTo("A, B and C");
        assertThat(Phrases.list(Collections.nCopies(40, "A"))).endsWith("A and 29 more");
    }
}
