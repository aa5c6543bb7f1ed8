package org.outlast.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The start script among a shell's redirections, pipes and locales. The time limit only ends a hang. */
@EnabledOnOs(OS.LINUX)
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ShellIT {
    @TempDir
    Path temp;

    /** Runs a script in which $outlast is the app and $data an example. */
    private Run bash(String script) throws Exception {
        ProcessBuilder shell = Run.script(Run.PACKAGED).directory(temp.toFile());
        shell.environment().keySet().removeIf(name -> name.startsWith("LC_") || name.startsWith("LANG"));
        shell.environment().put("outlast", shell.command().get(0));
        shell.environment().put("data", Run.FLUID);
        return Run.of(shell.command("bash", "-o", "pipefail", "-c", script));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--output /dev/stdout >>log",
                "--output=/dev/fd/1 >>log",
                "--output link >>log",
                "--output /dev/stderr 2>>log",
                "--output /proc/self/fd/7 7>>log"
            })
    void anOpenDescriptorIsWrittenToAndNotReplaced(String output) throws Exception {
        bash("echo before >log; ln -s /dev/stdout link; \"$outlast\" inspect \"$data\" " + output)
                .succeeded();
        assertThat(Files.readString(temp.resolve("log"))).startsWith("before\n").contains("20 units");
    }

    @Test
    void theScriptReadsNeitherOutputNorInput() throws Exception {
        bash("cat \"$data\" | \"$outlast\" inspect /dev/stdin --output /dev/stdout --format csv >out")
                .succeeded();
        assertThat(Files.readString(temp.resolve("out"))).contains("X,10");
    }

    @Test
    void aDescriptorThatIsOpenOnlyForReadingIsRefused() throws Exception {
        bash("echo kept >notes; \"$outlast\" inspect \"$data\" --output /dev/fd/7 7<notes")
                .assertRefused(2, "not open for writing");
        assertThat(temp.resolve("notes")).hasContent("kept");
    }

    @ParameterizedTest
    @ValueSource(strings = {"LANG=xx_XX.UTF-8", "LC_ALL=POSIX", "LANG=C.UTF-8 LC_TIME=xx_XX"})
    void aFileNameBeyondAsciiIsReadInALocaleThatIsNotInstalled(String locale) throws Exception {
        Run run = bash("name=$'pr\\xc3\\xbcf.csv'; cp \"$data\" $name; env " + locale
                + " \"$outlast\" inspect $name; code=$?; rm $name; exit $code");
        assertThat(run.succeeded().out()).contains("prüf.csv");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "--output /dev/stdout"})
    void aClosedPipeIsNoErrorInAnyLanguage(String output) throws Exception {
        Run run = bash(
                "seq 50000 | LANG=C.UTF-8 LANGUAGE=de \"$outlast\" npi-competing-risks - --points all --format json "
                        + output + " | head -c 1");
        assertThat(run).isEqualTo(new Run(0, "{", ""));
    }

    @ParameterizedTest
    @CsvSource({
        "run small.csv, 1",
        "run small.csv --output large.csv, 1",
        "run large.csv, 4",
        "run medium.csv, 1",
        "run small.csv --by part, 1",
        "run medium.csv --by part, 4",
        "run --by=part medium.csv, 4",
        "run - --output small.csv, 4",
        "serve, 4"
    })
    void onlyOneSmallFileGoesWithoutTheOptimisingCompiler(String words, int level) throws Exception {
        Run run = bash(
                "echo 1 >small.csv; truncate -s 2M medium.csv; truncate -s 60M large.csv; JAVA_OPTS='-XX:+PrintCommandLineFlags -version'"
                        + " \"$outlast\" " + words + " 2>&1");
        assertThat(run.succeeded().out()).contains("TieredStopAtLevel=" + level);
    }

    @Test
    void aFullDiskIsAnError() throws Exception {
        bash("\"$outlast\" inspect \"$data\" >/dev/full").assertRefused(2, "Cannot write standard output");
    }
}
