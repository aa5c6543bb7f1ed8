package org.outlast.formats.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outlast.core.report.Cell;
import org.outlast.core.report.Field;

class CellFormatTest {
    @ParameterizedTest
    @CsvSource({
        "0, 0.0000",
        "0.5, 0.5000",
        "1, 1.0000",
        "0.63636363, 0.6364",
        "0.00034567, 0.00035",
        "3.456e-7, 3.5e-7",
        "1e-300, 1e-300",
        "0.499996, 0.499996",
        "0.50002, 0.50002",
        "0.500000001, >0.5000",
        "0.499999999, <0.5000",
        "0.49999999999999994, 0.5000",
        "0.5000000000001, 0.5000",
        "0.99996, 0.99996",
        "0.9999999999, >0.9999999"
    })
    void showsProbabilities(double probability, String shown) {
        assertThat(CellFormat.probability(probability)).isEqualTo(shown);
    }

    @Test
    void noOtherProbabilityLooksLikeZeroHalfOrOne() {
        Random random = new Random(1);
        for (int i = 0; i < 2_000; i++) {
            double gap = Math.pow(10, -1 - 14 * random.nextDouble());
            for (double p : new double[] {gap, 0.5 - gap, 0.5 + gap, 1 - gap}) {
                String shown = CellFormat.probability(p);
                if (Math.abs(p - 0.5) <= 1e-12) {
                    assertThat(shown).isEqualTo("0.5000");
                } else if (shown.startsWith("<")) {
                    assertThat(p).isLessThan(Double.parseDouble(shown.substring(1)));
                } else if (shown.startsWith(">")) {
                    assertThat(p).isGreaterThan(Double.parseDouble(shown.substring(1)));
                } else {
                    assertThat(Double.parseDouble(shown)).isNotIn(0.0, 0.5, 1.0).isBetween(p - 5e-5, p + 5e-5);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"0, <0.0001", "9.9e-5, <0.0001", "0.0001, 0.0001", "0.01634, 0.0163", "0.99998, >0.9999", "1, 1.0000"})
    void showsExtremePValuesAsBounds(double p, String shown) {
        assertThat(CellFormat.of(Field.pValue("p", "P"), Cell.finiteOr(p, "none")))
                .isEqualTo(shown);
    }

    @Test
    void showsOptionsAsTheyAreTyped() {
        Map<String, Object> options = new LinkedHashMap<>();
        options.put("alpha", 0.05);
        options.put("exact", true);
        options.put("all", false);
        options.put("at", List.of(1.0, 2.5));
        options.put("x", "Old design");
        assertThat(CellFormat.options(options)).isEqualTo("--alpha 0.05 --exact --at 1,2.5 --x \"Old design\"");
    }
}
