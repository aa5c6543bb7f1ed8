package org.outlast.formats.columns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.outlast.formats.columns.Readings.read;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.outlast.core.io.DatasetReader;
import org.outlast.formats.csv.CsvReader;
import org.outlast.formats.xlsx.XlsxReader;

/** Reads each example of docs/data.md with its options, and checks the line that the page says is printed. */
class DataPageTest {
    private static final Pattern EXAMPLE =
            Pattern.compile("```text\n([^`]*?)\n\\$ outlast inspect \\S+ ?(.*)\n(.*)\n```");

    @Test
    void examplesAreReadAsThePageSays() throws IOException {
        Matcher example = EXAMPLE.matcher(Files.readString(Readings.root().resolve("docs/data.md")));
        int found = 0;
        while (example.find()) {
            String[] args = example.group(2).isEmpty()
                    ? new String[0]
                    : example.group(2).split(" ");
            assertThat(read(example.group(1), args).description()).isEqualTo(example.group(3));
            found++;
        }
        assertThat(found).isGreaterThanOrEqualTo(10);
    }

    @Test
    void everyOptionIsOnThePage() throws IOException {
        String page = Files.readString(Readings.root().resolve("docs/data.md"));
        for (DatasetReader reader : List.of(new CsvReader(), new XlsxReader())) {
            reader.parameters().forEach(parameter -> assertThat(page).contains("`" + parameter));
        }
    }
}
