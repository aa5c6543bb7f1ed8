package org.outlast.formats.columns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.outlast.formats.columns.Readings.options;
import static org.outlast.formats.columns.Readings.read;
import static org.outlast.formats.columns.Readings.rows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.outlast.core.InvalidInputException;
import org.outlast.core.RunContext;
import org.outlast.core.io.Reading;
import org.outlast.core.io.Stratum;
import org.outlast.core.plugin.Options;

class ColumnsTest {
    private static final List<String> HEADER = List.of("serial", "Hours", "event", "part", "mode");
    private static final Options BY_PART = options(Columns.parameters(), "--by", "part");

    private static TextRow row(long weight, String... cells) {
        return new TextRow(0, Arrays.asList(cells), weight);
    }

    @Test
    void anotherReaderGetsTheSameReading() {
        Reading reading = Columns.read(
                List.of("Time (h)", "censored"),
                List.of(new TextRow(2, List.of("1,5", "0")), new TextRow(3, List.of("2", "1"))),
                Options.none(),
                RunContext.create());
        assertThat(rows(reading.data())).isEqualTo("1.5 2+");
        assertThat(reading.description()).contains("column \"censored\": 0 = failed, 1 = censored");
    }

    @Test
    void refusalsNameTheLineThatWasGiven() {
        assertThatThrownBy(() -> Columns.read(
                        List.of("time"), List.of(new TextRow(17, List.of("#1"))), Options.none(), RunContext.create()))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith("Line 17, column \"time\"");
    }

    @Test
    void selectionComesFromTheHeaderAlone() {
        Columns.Selection selection = Columns.select(HEADER, BY_PART);
        assertThat(selection.columns()).containsExactly(1, 2, 3, 4);
        assertThat(selection.status()).hasValue(2);
        assertThat(selection.by()).hasValue(3);
        assertThat(Columns.select(List.of("time"), Options.none()).status()).isEmpty();
        assertThatThrownBy(() -> Columns.select(List.of("a", "b"), Options.none()))
                .hasMessageContaining("--time");
    }

    @Test
    void aStratumOfWeightedRowsReadsAsItDoesInTheWholeFile() {
        Reading whole = read(
                String.join(",", HEADER) + "\n1,5,T,P,wear\n2,5,T,P,wear\n3,6,T,p,Wear\n4,7,F,Q,\n5,8,T,R,WEAR\n",
                "--by",
                "part");
        List<TextRow> witnesses = List.of(row(0, null, null, "T", null, null), row(0, null, null, "F", null, null));
        List<List<TextRow>> parts = List.of(
                List.of(row(1, null, "6", "T", "p", "Wear"), row(2, null, "5", "T", "P", "wear")),
                List.of(row(1, null, "7", "F", "Q", null)),
                List.of(row(1, null, "8", "T", "R", "WEAR")));
        List<String> alone = new ArrayList<>();
        for (List<TextRow> part : parts) {
            List<TextRow> given =
                    Stream.concat(part.stream(), witnesses.stream()).toList();
            Stratum stratum = Columns.read(HEADER, given, BY_PART, RunContext.create())
                    .strata()
                    .get(0);
            alone.add(stratum.label() + " " + rows(stratum.data()));
        }
        assertThat(alone).containsExactly("P 5:wear*2 6:wear", "Q 7+", "R 8:WEAR");
        assertThat(whole.strata())
                .extracting(s -> s.label() + " " + rows(s.data()))
                .isEqualTo(alone);
        assertThat(Columns.labelKey(" P")).isEqualTo(Columns.labelKey("p"));
    }

    @Test
    void aRowOfNoWeightShowsThatOneIsNoFailure() {
        List<TextRow> given = List.of(row(3, "5", "1"), row(0, null, "2"));
        assertThatThrownBy(() -> Columns.read(List.of("time", "status"), given, Options.none(), RunContext.create()))
                .hasMessageContaining("--failed 2");
    }

    @Test
    void rowsOfNoWeightSettleTheMarkAndTheUnit() {
        List<TextRow> given = List.of(row(0, "0,5 d"), row(0, "3 h"), row(1, "1,250 d"));
        Reading reading = Columns.read(List.of("time"), given, Options.none(), RunContext.create());
        assertThat(rows(reading.data())).isEqualTo("30");
        assertThat(reading.data().timeUnit().name()).isEqualTo("hours");
    }

    @Test
    void theOptionsOfASelectionKeepTheRolesThatTheCellsGave() {
        List<String> header = List.of("id", "days_to_death", "last_follow_up", "status");
        Columns.Selection selection = Columns.select(
                header, List.of(row(1, "a", "", "9", "Alive"), row(1, "b", "5", "4", "Dead")), Options.none());
        assertThat(selection.columns()).containsExactly(1, 2, 3);
        assertThat(selection.measures()).containsExactly(1, 2);
        assertThat(selection.id()).hasValue(0);
        assertThat(selection.needsRowOrder()).isFalse();
        List<TextRow> part = List.of(row(2, null, "7", "8", "Alive"));
        assertThat(rows(Columns.read(header, part, selection.options(), RunContext.create())
                        .data()))
                .isEqualTo("8+*2");
    }

    @Test
    void weightsAndCountsCannotOverflow() {
        List<TextRow> given = List.of(row(Long.MAX_VALUE, "5", "1e18"));
        assertThatThrownBy(() -> Columns.read(List.of("time", "count"), given, Options.none(), RunContext.create()))
                .hasMessageContaining("billion units");
    }

    @Property(tries = 60, seed = "7")
    void rowOrderChangesNothing(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> lines = new ArrayList<>(List.of("0,5;F;a;"));
        for (int i = 0; i < 12; i++) {
            String rest = pick(random, "T;%s;wear", "true;%s;Wear|seal", "F;%s;", "T;%s;SEAL");
            lines.add(pick(random, "1.234", "7", "2,25") + ";" + rest.formatted(pick(random, "a", "A", "b", " B")));
        }
        Reading first = read("time;status;group;cause\n" + String.join("\n", lines));
        Collections.shuffle(lines, random);
        Reading second = read("time;status;group;cause\n" + String.join("\n", lines));
        assertThat(rows(second.data())).isEqualTo(rows(first.data()));
        assertThat(second.description()).isEqualTo(first.description());
        assertThat(second.notices()).isEqualTo(first.notices());
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
