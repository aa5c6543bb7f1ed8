package org.outlast.formats.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.outlast.core.InvalidInputException;
import org.outlast.core.RunContext;
import org.outlast.core.io.DatasetReader;
import org.outlast.core.io.Source;
import org.outlast.core.plugin.Options;

/** What a program that reads one file loads and prints. */
class FreshProcessTest {
    @TempDir
    Path folder;

    /** Asks every reader about a file, as a host does, and prints its number of units. */
    static final class CountUnits {
        public static void main(String[] args) throws IOException {
            Source source = Source.of(args[0], Files.readAllBytes(Path.of(args[0])));
            for (DatasetReader reader : ServiceLoader.load(DatasetReader.class)) {
                if (!reader.parameters().isEmpty() && reader.fit(source) != DatasetReader.Fit.NO) {
                    try {
                        System.out.print(reader.read(source, Options.none(), RunContext.create())
                                .units());
                    } catch (InvalidInputException e) {
                        System.out.print("refused");
                    }
                }
            }
        }
    }

    private String run(byte[] input, String option) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        option,
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        CountUnits.class.getName(),
                        Files.write(folder.resolve("input"), input).toString())
                .redirectErrorStream(true);
        builder.environment().keySet().removeIf(name -> name.matches(".*JAVA.*_OPTIONS")); // the JVM would echo them
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    @Test
    void aCsvFileLoadsNoClassOfPoi() throws Exception {
        assertThat(run("time\n5\n6\n".getBytes(StandardCharsets.UTF_8), "-verbose:class"))
                .contains("org.outlast.formats.xlsx.XlsxReader ")
                .doesNotContain("] org.apache.poi", "] org.apache.logging", "] org.outlast.formats.workbook.Open");
    }

    @ParameterizedTest
    @EnumSource(Workbooks.class)
    void poiPrintsNothing(Workbooks format) throws Exception {
        assertThat(run(format.formatted("time\n5\n6", "[>5]0\"+\";0;;", "A3"), "-ea"))
                .isEqualTo("2");
    }

    @Test
    void poiPrintsNothingOfADamagedFile() throws Exception {
        byte[] bytes =
                Workbooks.edited(Workbooks.XLSX.of("time\n5"), (name, text) -> name.endsWith(".rels") ? "<" : text);
        assertThat(run(bytes, "-ea")).isEqualTo("refused");
    }
}
