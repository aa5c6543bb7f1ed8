package org.outlast.formats.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.outlast.formats.columns.Readings.notice;
import static org.outlast.formats.columns.Readings.read;
import static org.outlast.formats.columns.Readings.refusal;
import static org.outlast.formats.columns.Readings.rows;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.outlast.core.InvalidInputException;
import org.outlast.core.RunContext;
import org.outlast.core.io.Reading;
import org.outlast.core.io.Source;
import org.outlast.core.plugin.Options;
import org.outlast.formats.columns.Readings;

class CsvReaderTest {
    private static final String ACCENTS = "time,group\n1.5,Gr\u00fcn\n2,\u20ac\n";

    /** Ways to save a clean file again, each as a change to its text. */
    private static final List<UnaryOperator<String>> LAYOUTS = List.of(
            text -> text.replace(',', '\t'),
            text -> text.replace(",", ", "),
            text -> text.replace("\n", "\r\n"),
            text -> text.replace("\n", "\r"),
            text -> text.replace("\n", ",\n"),
            text -> text.replace("\n", "\n\n  \n").stripTrailing(),
            text -> text.replaceAll("([^,\n]+)", "\"$1\""),
            text -> text.replaceFirst("time", "TIME (h)").replace("failed", "F").replace("censored", "S"),
            text -> text.replace("status", "Censored").replace("failed", "0").replace("censored", "1"),
            text -> "Life test, rig 4\nExported,2024-01-01\n\n# as logged\n" + text,
            text -> text.lines().map(line -> "note," + line).collect(Collectors.joining("\n")),
            text -> text.lines().map(CsvReaderTest::aligned).collect(Collectors.joining("\n")),
            text -> text.lines().map(CsvReaderTest::reversed).collect(Collectors.joining("\n")));

    private static String aligned(String line) {
        return Stream.of(line.split(",", -1)).map("%12s"::formatted).collect(Collectors.joining());
    }

    private static String reversed(String line) {
        List<String> cells = Arrays.asList(line.split(",", -1));
        Collections.reverse(cells);
        return String.join(",", cells);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "appliance",
                "appliance-progressive",
                "goldfish",
                "insulating-fluid",
                "liver-cancer",
                "lung-cancer",
                "masked-components" // synthetic
            })
    void examplesSavedAgainReadTheSame(String name) throws IOException {
        String clean = Files.readString(Readings.root().resolve("examples/data/" + name + ".csv"));
        Reading expected = read(clean);
        assertThat(expected.units()).isEqualTo(clean.lines().count() - 1);
        assertThat(expected.notices()).isEmpty();
        for (UnaryOperator<String> layout : LAYOUTS) {
            assertThat(rows(layout.apply(clean))).as(layout.apply(clean)).isEqualTo(rows(expected.data()));
        }
        String german = "sep=;\n" + clean.replace(',', ';').replace('.', ',');
        assertThat(rows(read(german.getBytes(StandardCharsets.UTF_16), "--decimal", "comma")
                        .data()))
                .isEqualTo(rows(expected.data()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void aByteOrderMarkNamesTheEncoding(String encoding) {
        Reading reading = read(("\ufeff" + ACCENTS).getBytes(Charset.forName(encoding)));
        assertThat(rows(reading.data())).isEqualTo("1.5@Gr\u00fcn 2@\u20ac");
        assertThat(reading.format()).contains(encoding);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void anEncodingWithoutAMarkIsFound(String encoding) {
        Reading reading = read(ACCENTS.getBytes(Charset.forName(encoding)));
        assertThat(rows(reading.data())).isEqualTo("1.5@Gr\u00fcn 2@\u20ac");
        assertThat(reading.format()).contains(encoding);
    }

    @Test
    void aLateByteCanChangeTheEncoding() {
        Reading reading =
                read(("time,group\n" + "1,a\n".repeat(40_000) + "2,\u00e4\n").getBytes(StandardCharsets.ISO_8859_1));
        assertThat(rows(reading.data())).isEqualTo("1@a*40000 2@\u00e4");
        assertThat(notice(reading, "encoding-assumed")).contains("--encoding");
    }

    @Test
    void aStrayByteMattersOnlyInALabel() {
        byte[] bytes = "time,x\n1,\u00c3\u00a4\n2,\u00e4\n".getBytes(StandardCharsets.ISO_8859_1);
        assertThat(rows(read(bytes).data())).isEqualTo("1 2");
        assertThat(refusal(bytes, "--group", "x")).contains("Line 3", "--encoding");
    }

    @Test
    void optionsNameTheEncodingAndTheSeparator() {
        byte[] bytes = "time:group\n1:\u0416\n".getBytes(Charset.forName("windows-1251"));
        assertThat(rows(read(bytes, "--encoding", "cp1251", "--separator", ":").data()))
                .isEqualTo("1@\u0416");
        assertThat(refusal(bytes, "--encoding", "klingon")).contains("--encoding");
        assertThat(refusal(bytes, "--separator", "::")).contains("--separator");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time;cause\n1,5;a b|c\n2;\n",
                "time\tcause\n1,5\ta b|c\n2\t\n",
                "time cause\n1.5 \"a b|c\"\n2\n",
                "Time (h)  Failure mode\n--------  ------------\n1.5       a b|c\n2 +\n",
                "  time cause\n1  1.5 \"a b|c\"\n2    2    NA\n",
                "\"sep=;\"\ntime;cause\n1.5;a b|c\n2;\n",
                "```csv\ntime,cause\n1.5, \"a b|c\"\n2,\n```\n",
                "Time, h;cause\n1,5;a b|c\n2;\n"
            })
    void theSeparatorIsFound(String text) {
        assertThat(rows(text)).isEqualTo("1.5:a b|c 2+");
    }

    @Test
    void oneColumnOfDecimalCommasIsToldFromTwoColumns() {
        assertThat(rows("time\n12,5\n13,5\n")).isEqualTo("12.5 13.5");
        assertThat(rows("Time, h\n12,5\n13,5\n")).isEqualTo("12.5 13.5");
        assertThat(rows("12,5\n13\n")).isEqualTo("12.5 13");
        assertThat(rows("time,\n12,1\n13,0\n", "--status", "2")).isEqualTo("12 13+");
        assertThat(refusal("12,1\n13,0\n")).contains("--decimal comma", "--status 2");
        assertThat(rows("12,1\n13,0\n", "--decimal", "comma")).isEqualTo("12.1 13");
    }

    @Test
    void raggedRowsAreRefused() {
        assertThat(refusal("time,status\n5,1\n1,234,1\n")).contains("Line 3 has 3 cells");
        assertThat(refusal("time,group,note\n1,234,A,\n5,B,\n")).contains("Line 2 has 4 cells");
        assertThat(refusal("time,status\n12,5,1\n13,5,0\n")).contains("Line 2 has 3 cells");
        assertThat(refusal("time,status,cause\n5,failed,a\n6,failed")).contains("Line 3 has 2 cells");
        assertThat(rows("time,status,cause,notes\n5,failed,a\n6,censored\n")).isEqualTo("5:a 6+");
    }

    @Test
    void lineNumbersAreTheFilesOwn() {
        assertThat(refusal("sep=,\r\nTitle\r\n\r\ntime,note\r\n1,\"a\r\nb\"\r\n# c\r\nx,\r\n"))
                .startsWith("Line 8,");
        assertThat(refusal("time status\r\n\r\n1 1\rx 1\n")).startsWith("Line 4,");
    }

    @Test
    void strayQuotesLoseNoRowsInSilence() {
        assertThat(refusal("time,note\n1,a\n2,\"b\n3,c\n")).contains("Line 3", "never closed");
        assertThat(notice(read("time,note\n1,\"\n2,\"\n3,c\n"), "quoted-rows")).contains("line 2");
    }

    private static String outcome(String text, int threads) throws IOException {
        try {
            Source source = Source.of("long.csv", text.getBytes(StandardCharsets.UTF_8));
            Reading reading = new CsvReader()
                    .read(source, Options.none(), RunContext.create().withThreads(threads));
            return rows(reading.data()) + reading.description() + reading.notices();
        } catch (InvalidInputException e) {
            return String.valueOf(e.getMessage());
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '\'',
            value = {
                "7,1,a|30,001 units",
                "# remark|line 20002",
                "7,1, \"a,b\"|7@a,b",
                "x,1,a|Line 20002",
                "7,1,\"a|Line 20002"
            })
    void aLongFileReadsTheSameOnAnyNumberOfThreads(String odd, String expected) throws IOException {
        String text =
                "time,status,group\n" + "1.5,1,a\n2,0, b\n".repeat(10_000) + odd + "\n" + "3,1,c\n".repeat(10_000);
        assertThat(outcome(text, 2)).isEqualTo(outcome(text, 1)).contains(expected);
    }

    @Test
    void whatIsNotTextIsRefused() {
        assertThat(refusal("%PDF-1.7\n1 0 obj\n")).contains("not a table of text");
    }

    @Test
    void progressIsReportedAndInterruptionStopsTheReading(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("big.csv"), "time,status\n" + "12.5,1\n".repeat(150_000));
        Source source = new Source() {
            @Override
            public String name() {
                return "big.csv";
            }

            @Override
            public InputStream open() throws IOException {
                return Files.newInputStream(file);
            }

            @Override
            public Optional<Path> file() {
                return Optional.of(file);
            }
        };
        RunContext context = RunContext.create().withListener((stage, fraction) -> {
            if (fraction > 0.4) {
                Thread.currentThread().interrupt();
            }
        });
        try {
            assertThatThrownBy(() -> new CsvReader().read(source, Options.none(), context))
                    .isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Property(tries = 3000, seed = "11")
    void damagedTextGivesAResultOrARefusal(@ForAll long seed) {
        Random random = new Random(seed);
        String[][] samples = {
            {"Title\ntime,status,group,cause,count\n1.5,failed,A,x|y,2\n2+,censored,B,,1\n\"3\",1,a,?,3\n"},
            {"sep=;\nt;x1;x2;delta;site\n1.234,5;T;F;T;a\n2;F;F;F;b\n", "--cause", "x1,x2", "--by", "site"},
            {
                "in,out\n01/02/2024,13/02/2024\n2024-01-01T10:00,\n",
                "--start",
                "in",
                "--end",
                "out",
                "--as-of",
                "2024-12-31"
            },
            {"   A    B\n 1.5   2+\n        3\n", "--wide"},
            {"# time outcome\n1 wear\n2 censor\n", "--skip-incomplete"},
            {"1,5\n2\n3,25\n"}
        };
        String[] sample = samples[random.nextInt(samples.length)];
        String[] scraps = ",~;~\t~ ~  ~\n~\r~\"~#~+~-~|~.~e9~0~NA~\0~\u00ff~\u00c3~(~=~:~time~99999999999".split("~");
        StringBuilder text = new StringBuilder(sample[0]);
        for (int edits = 1 + random.nextInt(5); edits > 0; edits--) {
            int at = random.nextInt(text.length() + 1);
            int end = Math.min(text.length(), at + random.nextInt(random.nextInt(8) == 0 ? 60 : 3));
            text.replace(at, end, random.nextInt(4) == 0 ? "" : scraps[random.nextInt(scraps.length)]);
        }
        try {
            Reading reading = read(
                    text.toString().getBytes(StandardCharsets.ISO_8859_1),
                    Arrays.copyOfRange(sample, 1, sample.length));
            assertThat(reading.units()).isPositive();
        } catch (InvalidInputException e) {
            assertThat(e.getMessage()).matches("[-\"A-Z]\\P{Cntrl}+[.?]").doesNotContain("Exception", "null");
        }
    }
}
