package org.outlast.formats.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.outlast.core.io.Reading;
import org.outlast.core.io.ReportWriter;
import org.outlast.core.io.Results;
import org.outlast.core.plugin.Options;
import org.outlast.core.report.Report;
import org.outlast.core.report.Table;

class AllWritersTest {
    static List<ReportWriter> writers() {
        return ServiceLoader.load(ReportWriter.class).stream()
                .map(ServiceLoader.Provider::get)
                .toList();
    }

    static List<ReportWriter> wholeReports() {
        return writers().stream().filter(ReportWriter::carriesNotices).toList();
    }

    @Test
    void areRegistered() {
        assertThat(writers()).extracting(ReportWriter::id).containsExactly("text", "json", "csv", "html");
        assertThat(wholeReports()).extracting(ReportWriter::id).containsExactly("text", "json", "html");
    }

    @ParameterizedTest
    @MethodSource("wholeReports")
    void carryTheSameWords(ReportWriter writer) {
        for (Results results : List.of(
                Samples.several(), Samples.strata(2), Samples.plan(), Samples.allSkipped(), Samples.inspection())) {
            String written =
                    Samples.write(writer, results).replace("\\\"", "\"").replaceAll("\\s+", " ");
            assertThat(written).contains(words(results));
        }
    }

    private static List<String> words(Results results) {
        List<String> words = new ArrayList<>();
        for (Results.Analysis analysis : results.analyses()) {
            Report report = analysis.report();
            words.addAll(List.of(analysis.method(), analysis.question(), report.summary(), results.version()));
            words.addAll(analysis.sources());
            words.addAll(analysis.options().keySet());
            report.values().keySet().forEach(field -> words.add(field.label()));
            report.notices().forEach(notice -> words.add(notice.message()));
            for (Table table : report.tables()) {
                words.add(table.title());
                table.columns().forEach(field -> words.add(field.label()));
            }
        }
        results.comparisons().forEach(comparison -> words.add(comparison.table().title()));
        results.skipped().forEach(skipped -> words.addAll(List.of(skipped.method(), skipped.reason())));
        if (results.input() != null) {
            Reading reading = results.input().reading();
            words.addAll(List.of(results.input().name(), reading.description(), reading.format()));
            reading.notices().forEach(notice -> words.add(notice.message()));
            reading.columns().forEach(column -> words.addAll(List.of(column.name(), column.role(), column.detail())));
        }
        return words;
    }

    @ParameterizedTest
    @MethodSource("writers")
    void carryTheSameRows(ReportWriter writer) {
        // Rows i of 3 have the time 2.5 i and the probability i / 4.
        assertThat(Samples.write(writer, Samples.one(Samples.race(3))))
                .containsSubsequence("2.5", "0.25", "5", "0.5", "7.5", "0.75");
    }

    @ParameterizedTest
    @MethodSource("writers")
    void accountForTheInputWhenNothingWasAnalysed(ReportWriter writer) {
        assertThat(Samples.write(writer, Samples.inspection()))
                .containsSubsequence("New", "8", "4", "4", "3", "20.25", "Old", "10", "8", "2", "1.5", "7");
    }

    @ParameterizedTest
    @MethodSource("writers")
    void letNoControlCodeThrough(ReportWriter writer) {
        String controls = "\u001b\u0000\u0007\b\r\t\u007f\u009b\u0085\u2028\u202e\u2066\u200f";
        String written = Samples.write(writer, Samples.labelled("a" + controls + "\ud800z"));
        assertThat(written).containsIgnoringCase("\\u001b").containsIgnoringCase("\\u202e");
        controls.chars().forEach(c -> assertThat(written).doesNotContain(Character.toString(c)));
    }

    @ParameterizedTest
    @MethodSource("writers")
    void keepOtherScripts(ReportWriter writer) {
        assertThat(Samples.write(writer, Samples.labelled("Düse 軸受 مضخة"))).contains("Düse 軸受 مضخة");
    }

    @ParameterizedTest
    @MethodSource("writers")
    void writeTheSameInEveryLocale(ReportWriter writer) {
        Results results = Samples.strata(2);
        String expected = Samples.write(writer, results);
        Locale before = Locale.getDefault();
        try {
            for (String tag : List.of("de-DE", "tr-TR", "ar-EG")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                assertThat(Samples.write(writer, results)).isEqualTo(expected);
            }
        } finally {
            Locale.setDefault(before);
        }
    }

    @ParameterizedTest
    @MethodSource("writers")
    void flushAndLeaveTheStreamOpen(ReportWriter writer) throws IOException {
        List<String> calls = new ArrayList<>();
        ByteArrayOutputStream out = new ByteArrayOutputStream() {
            @Override
            public void flush() {
                calls.add("flush " + size());
            }

            @Override
            public void close() {
                calls.add("close");
            }
        };
        writer.write(Samples.plan(), Options.none(), out);
        assertThat(calls).contains("flush " + out.size()).doesNotContain("close");
    }

    @ParameterizedTest
    @MethodSource("writers")
    void passOnAFailureToWrite(ReportWriter writer) {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException("No space left");
            }
        };
        assertThatThrownBy(() -> writer.write(Samples.one(Samples.race(2_000)), Options.none(), full))
                .isInstanceOf(IOException.class)
                .hasMessage("No space left");
    }
}
