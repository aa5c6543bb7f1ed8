package org.outlast.formats.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.outlast.formats.columns.Readings.read;
import static org.outlast.formats.columns.Readings.refusal;
import static org.outlast.formats.columns.Readings.rows;

import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that other programs wrote. They are generated, and none was saved by Excel. */
class SavedFilesTest {
    private static byte[] file(String name) throws IOException {
        try (InputStream in = SavedFilesTest.class.getResourceAsStream(name)) {
            return in.readAllBytes();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "plus-by-condition.xlsx, 120 340 560 1000+*2",
        "plus-with-unit.xlsx, 120 340 560 1000+*2",
        "phonetic-label.xlsx, 1@A 2@A 3@B",
        "filled-down-days360.xlsx, 120 340 560",
        "strict.xlsx, 120 340 560 1000*2"
    })
    void isRead(String name, String expected) throws IOException {
        assertThat(rows(read(file(name)).data())).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "deviation-row.xlsx, Row 6, sums up",
        "dates-beside-percent-rule.xlsx, 2024-03-01, date",
        "uncalculated-causes.xlsx, Row 3, no stored result"
    })
    void isRefused(String name, String place, String cause) throws IOException {
        assertThat(refusal(file(name))).contains(place, cause);
    }
}
