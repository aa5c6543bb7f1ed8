package org.outlast.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The worked examples on the methods' pages show what the app prints today. */
class MethodPagesTest {
    static List<String> pages() throws IOException {
        return Jdk.files(Run.ROOT.resolve("docs/methods"), ".md");
    }

    @ParameterizedTest
    @MethodSource("pages")
    void eachLineShownIsPrinted(String page) throws IOException {
        List<String> examples = Markdown.of(page).blocks("\\w*").stream()
                .map(Markdown.Block::code)
                .filter(code -> code.startsWith("$ ./outlast "))
                .toList();
        assertThat(examples).isNotEmpty();
        for (String example : examples) {
            List<String> lines = example.lines().toList();
            String printed = Run.ofLine(lines.get(0).substring("$ ./outlast ".length()))
                    .succeeded()
                    .out()
                    .replaceAll("\\s+", " ");
            lines.stream()
                    .skip(1)
                    .map(line -> line.replace("...", "").strip().replaceAll("\\s+", " "))
                    .forEach(line -> assertThat(printed).contains(line));
        }
    }
}
