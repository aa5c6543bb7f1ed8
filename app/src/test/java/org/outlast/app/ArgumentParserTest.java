package org.outlast.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.outlast.core.plugin.Parameter;

class ArgumentParserTest {
    private static final List<Parameter<?>> PARAMETERS = List.of(
            Parameter.flag("exact", "A flag."),
            Parameter.text("time", "A name."),
            Parameter.repeated("merge", "Names."));

    private static final List<String> WORDS = List.of(
            "--exact",
            "--time",
            "--merge",
            "--exact",
            "--time",
            "--merge",
            "a.csv",
            "b",
            "",
            "true",
            "false",
            "a=b,c",
            "\"q\"",
            "@file",
            "${user.home}",
            " x ",
            "-1",
            "-",
            "--",
            "--time=t",
            "--outlast.time",
            "--other");

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void plainWordsAreReadAsPicocliReadsThem(boolean takesFile) {
        CommandUsage usage =
                new CommandUsage("", takesFile, List.of(CommandUsage.Section.of("", PARAMETERS)), List.of(), "");
        Command command = mock(Command.class);
        when(command.name()).thenReturn("try");
        when(command.usage()).thenReturn(usage);
        Random random = new Random(1);
        int plain = 0;
        for (int trial = 0; trial < 20_000; trial++) {
            List<String> words = Stream.generate(() -> WORDS.get(random.nextInt(WORDS.size())))
                    .limit(2 + random.nextInt(5))
                    .toList();
            Optional<ArgumentParser.Parsed> parsed = ArgumentParser.parsePlain(usage, words);
            if (parsed.isPresent()) {
                plain++;
                assertThat(parsed.get()).as("%s", words).isEqualTo(ArgumentParser.parseWithPicocli(command, words));
            }
        }
        assertThat(plain).isGreaterThan(300);
    }
}
