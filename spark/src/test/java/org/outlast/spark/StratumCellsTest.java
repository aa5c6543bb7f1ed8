package org.outlast.spark;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StratumCellsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "0",
                "0.0",
                "7",
                "1.200",
                "1200",
                "0.30000000000000004",
                "99999999999999999",
                "0.00000000000000000000000000001"
            })
    void aPlainNumberIsUnpackedAsItWasWritten(String cell) {
        assertThat(PackedNumbers.pack(cell)).isNotNegative();
        assertThat(PackedNumbers.unpack(PackedNumbers.pack(cell))).isEqualTo(cell);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "007", ".5", "5.", "1.2.3", "1,5", "-1", "5+", "1e5", " 5", "100000000000000000"})
    void anyOtherCellStaysText(String cell) {
        assertThat(PackedNumbers.pack(cell)).isNull();
    }

    @Test
    void aCellThatSettlesADoubtHasAPatternOfItsOwn() {
        assertThat(CellPatterns.of("1,234"))
                .isEqualTo(CellPatterns.of("7,500"))
                .isNotIn(CellPatterns.of("0,234"), CellPatterns.of("1,23"), CellPatterns.of("1234,234"));
        assertThat(CellPatterns.of("01/02/2024 10:15"))
                .isEqualTo(CellPatterns.of("12/11/2023 23:59"))
                .isNotIn(CellPatterns.of("13/02/2024 10:15"), CellPatterns.of("01/13/2024 10:15"));
        assertThat(CellPatterns.of("5 h")).isNotEqualTo(CellPatterns.of("5 d"));
    }
}
