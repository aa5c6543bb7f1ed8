package org.outlast.formats.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.outlast.formats.columns.Readings.read;
import static org.outlast.formats.columns.Readings.refusal;
import static org.outlast.formats.columns.Readings.rows;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.outlast.core.InvalidInputException;
import org.outlast.core.RunContext;
import org.outlast.core.io.Reading;
import org.outlast.core.io.Source;
import org.outlast.formats.columns.internal.table.RawRow;
import org.outlast.formats.columns.internal.table.RowConsumer;

class RepeatedLinesTest {
    /** A header and the cells that its rows may have, with T for a time and | for the separator. */
    private static final List<List<String>> TABLES = List.of(
            List.of("time", "T"),
            List.of("time|status", "T|1", "T|0"),
            List.of("time (h)|cause", "T|seal", "T|", "T|Au\u00dfenring des hinteren Lagers"),
            List.of("group|hours|status", "A|T|failed", "B|T|censored", " a|T|failed", "B|T|left-censored"),
            List.of("count|group|time", "1|7|T", "0|7|T", "12|77|T", "1|Total|T"),
            List.of("group|time", "A|T", "B|T", "B|T+"),
            List.of("group|cause|time", "A||T", "#1|seal|T", "A|seal|T", "A|wire|T", "A|seal|T", "#1||T"),
            List.of("time|group|status|count", "T|A|1|2", "T|A|0|1", "T|Linie S\u00fcd|1|1", "T|NA|0|30"));

    private static final List<String> ODD_TIMES = List.of(
            "0",
            "0.0",
            ".5",
            "5.",
            "1.234",
            "1,234",
            "1.2.3",
            "12345678901234.5",
            "1234567890123456",
            "5e-1",
            " 5",
            "5 ",
            "5+",
            "3-4",
            "<5",
            "5 d",
            "-5",
            "",
            "NA",
            "x",
            "\"5\"");

    private static final List<String> ODD_LINES = List.of("", " ", "# 12", "---", "5|1|1|1", "5", "Total|99", "\"");

    private static <T> T any(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static String outcome(byte[] bytes, String... options) {
        try {
            Reading reading = read(bytes, options);
            return reading.description()
                    + reading.format()
                    + reading.notices()
                    + reading.strata().stream()
                            .map(stratum -> stratum.label() + rows(stratum.data()))
                            .toList();
        } catch (InvalidInputException e) {
            return String.valueOf(e.getMessage());
        }
    }

    /** A quote in the header leaves the whole file to the full parser. */
    @Property(seed = "1", tries = 150)
    void readsAsTheFullParserDoes(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> table = any(TABLES, random);
        String separator = any(List.of(",", ";", "\t"), random);
        String mark = table.size() == 2 || separator.equals(",") || random.nextBoolean() ? "." : ",";
        int wholeRows = any(List.of(0, 0, 9000, 20_000), random);
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < 20_000; i++) {
            String time = 1 + random.nextInt(5000) + (i < wholeRows ? "" : mark + random.nextInt(1000));
            lines.add(any(table.subList(1, table.size()), random)
                    .replace("T|", time + "|")
                    .replaceAll("T(?!o)", time));
        }
        for (int odd = random.nextInt(4); odd > 0; odd--) {
            lines.add(
                    random.nextBoolean() ? random.nextInt(lines.size()) : lines.size() - random.nextInt(15),
                    random.nextInt(3) == 0
                            ? any(ODD_LINES, random)
                            : table.get(1).replace("T", any(ODD_TIMES, random)));
        }
        String lineBreak = any(List.of("\n", "\r\n", "\r"), random);
        String body = lineBreak + String.join(lineBreak, lines) + lineBreak.repeat(random.nextInt(3));
        Charset charset = any(List.of(StandardCharsets.UTF_8, Charset.forName("windows-1252")), random);
        List<String> options = new ArrayList<>(
                any(List.of(List.of(), List.of(), List.of("--skip-incomplete"), List.of("--unit", "days")), random));
        if (table.get(0).contains("group") && random.nextBoolean()) {
            options.addAll(List.of("--by", "group"));
        }
        List<String> outcomes = new ArrayList<>();
        for (String header : List.of(table.get(0), table.get(0).replaceAll("[^|]+", "\"$0\""))) {
            outcomes.add(
                    outcome((header + body).replace("|", separator).getBytes(charset), options.toArray(new String[0])));
        }
        assertThat(outcomes.get(0)).isEqualTo(outcomes.get(1));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 5, 11})
    void aMeanAmongTheLastRowsIsStillSeen(int rowsAfter) {
        String times =
                IntStream.rangeClosed(1, 30_000).mapToObj(i -> i + ".0\n").collect(Collectors.joining());
        String text = "time\n" + times + "15000.5\n" + "7.0\n".repeat(rowsAfter) + "\n".repeat(600);
        assertThat(outcome(text.getBytes(StandardCharsets.UTF_8)))
                .contains("on line 30002 is the mean")
                .isEqualTo(outcome(text.replace("time", "\"time\"").getBytes(StandardCharsets.UTF_8)));
    }

    /** With one of these headers a CR ends a batch of a few long lines, and its LF starts the next. */
    @ParameterizedTest
    @ValueSource(ints = {1010, 1011, 1012, 1013})
    void linesAreCountedAcrossBatches(int padding) {
        String longLines = ("1.5,1" + " ".repeat(1017) + "\r\n").repeat(200);
        String text = "time,status" + " ".repeat(padding) + "\r\n" + longLines + "1.5,1\r\n".repeat(49_800);
        assertThat(rows(text + "\"2\",0")).isEqualTo("1.5*50000 2+");
        assertThat(refusal(text + "x,1")).startsWith("Line 50002,");
        assertThat(refusal(text + "2,0,\"a")).startsWith("Line 50002 ");
    }

    @Test
    void aLineLongerThanABatchLosesNoRow() {
        String text = "time,status\n" + "1.5,1\n".repeat(50_000) + "2," + " ".repeat(200_000) + "0\n3,1";
        assertThat(rows(text)).isEqualTo("1.5*50000 2+ 3");
    }

    @Test
    void aByteThatIsNotUtf8IsMetAfterManyRepeats() {
        String text = "time,group\n" + "1.5,A\n".repeat(50_000) + "2,S\u00fcd\n" + "1.5,A\n".repeat(50_000);
        assertThat(rows(read(text.getBytes(StandardCharsets.ISO_8859_1)).data()))
                .isEqualTo("1.5@A*100000 2@S\u00fcd");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void nearlyAllLinesOfAPlainTableComeAsNumbersAndInOrder(int threads) throws IOException {
        String text = IntStream.rangeClosed(1, 50_000)
                .mapToObj(i -> "g" + i % 53 + "," + i + ".25,a cause named " + i % 47 + "\n")
                .collect(Collectors.joining());
        TextFile file = TextFile.of(
                Source.of("a.csv", text.getBytes(StandardCharsets.UTF_8)),
                null,
                RunContext.create().withThreads(threads));
        file.start();
        StringBuilder seen = new StringBuilder();
        List<Long> whole = new ArrayList<>();
        new DelimitedTable(file, ',', 0).scanAll(new RowConsumer<List<String>>() {
            @Override
            public void accept(RawRow row) {
                whole.add(row.line());
                seen.append(String.join(",", row.cells())).append('\n');
            }

            @Override
            public Columns repeatable() {
                return new Columns(1, List.of(0));
            }

            @Override
            public List<String> model(RawRow row) {
                return row.cells();
            }

            @Override
            public boolean repeat(List<String> labels, List<String> rest, long line, double number) {
                seen.append(labels.get(0) + "," + number + "," + rest.get(2) + (number == line + 0.25 ? "\n" : "?"));
                return true;
            }
        });
        assertThat(seen.toString()).isEqualTo(text);
        assertThat(whole).hasSizeLessThan(150).contains(1L, 49_989L, 50_000L);
    }
}
