package org.outlast.masked;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outlast.core.data.Dataset;
import org.outlast.core.survival.Bounds;
import org.outlast.testkit.Fixtures;

/** Gastaldi and Gupta's tables, from synthetic rows that have the counts which those tables imply. */
class PaperTest {
    private static final Dataset DATA =
            Fixtures.csv(Path.of(System.getProperty("outlast.root"), "examples/data/masked-components.csv"));

    private static final MaskedSelection RULE = MaskedSelection.withDefaults();

    private static void assertBounds(List<Bounds> actual, String lowers, String uppers, double tolerance) {
        for (int i = 0; i < 3; i++) {
            assertThat(actual.get(i).lower()).isCloseTo(Double.parseDouble(lowers.split(" ")[i]), within(tolerance));
            assertThat(actual.get(i).upper()).isCloseTo(Double.parseDouble(uppers.split(" ")[i]), within(tolerance));
        }
    }

    private static List<Bounds> limits(Selection selection) {
        return selection.populations().stream().map(Unreliability::limits).toList();
    }

    @ParameterizedTest
    @CsvSource({
        "2.0, 0.03775 0.09040 0.04420, 0.00161 0.04451 0.00330, 1",
        "3.0, 0.10543 0.18571 0.14962, 0.03825 0.11988 0.06627, 1",
        "4.0, 0.22858 0.33866 0.31965, 0.12889 0.25507 0.20173, 1",
        "5.0, 0.41320 0.47143 0.46945, 0.28902 0.38095 0.33767, 1",
        "6.0, 0.56181 0.65182 0.63783, 0.43172 0.56246 0.50491, 1",
        "7.0, 0.77018 0.78926 0.79663, 0.65227 0.70999 0.67845, 1",
        "7.9, 0.90118 0.89822 0.91976, 0.80968 0.83613 0.83106, 2",
        "8.0, 0.91102 0.90542 0.93037, 0.82261 0.84494 0.84567, 2",
        "8.8, 0.97785 0.97834 0.98901, 0.92079 0.94271 0.93897, 1",
        "8.9, 0.97785 0.97990 0.99176, 0.92079 0.94515 0.94463, 1",
        "9.0, 0.98063 0.97990 0.99441, 0.92565 0.94515 0.95041, 2",
        "9.5, 1.00000 1.00000 1.00000, 1.00000 0.99020 0.98709, 3",
        "9.6, 1.00000 1.00000 1.00000, 1.00000 0.99020 0.98709, 3",
        "9.7, 1.00000 1.00000 1.00000, 1.00000 0.99390 1.00000, 2",
        "9.8, 1.00000 1.00000 1.00000, 1.00000 1.00000 1.00000, "
    })
    void tableTwo(double time, String uppers, String lowers, String selected) {
        Selection selection = RULE.withInterval(IntervalKind.WALD).select(DATA, time);
        assertBounds(limits(selection), lowers, uppers, 1e-5);
        assertThat(selection.selected()).isEqualTo(Optional.ofNullable(selected));
    }

    @ParameterizedTest
    @CsvSource({
        "0.4, 0.00000 0.00000 0.00000, 0.00000 0.00000 0.00000",
        "0.5, 0.00000 0.00218 0.00000, 0.00000 0.00184 0.00000",
        "1.0, 0.00441 0.01089 0.00469, 0.00327 0.00919 0.00373",
        "3.5, 0.14103 0.25214 0.21818, 0.08696 0.20374 0.15709",
        "4.0, 0.21849 0.32770 0.30045, 0.13898 0.26604 0.22093",
        "5.0, 0.41600 0.46584 0.45652, 0.28622 0.38654 0.35060",
        "6.0, 0.57090 0.64940 0.62810, 0.42264 0.56487 0.51464",
        "7.0, 0.77305 0.78378 0.78039, 0.64940 0.71546 0.69469",
        "8.0, 0.90169 0.89474 0.90566, 0.83193 0.85563 0.87037",
        "9.0, 0.96689 0.97032 0.97753, 0.93939 0.95474 0.96729",
        "9.7, 1.00000 0.99816 1.00000, 1.00000 0.99782 1.00000",
        "9.8, 1.00000 1.00000 1.00000, 1.00000 1.00000 1.00000"
    })
    void tableThree(double time, String sups, String infs) {
        assertBounds(
                RULE.select(DATA, time).populations().stream()
                        .map(Unreliability::bounds)
                        .toList(),
                infs,
                sups,
                1e-5);
    }

    @Test
    void wilsonAtFour() {
        assertBounds(limits(RULE.select(DATA, 4)), "0.132437 0.255859 0.204205", "0.236191 0.341333 0.325986", 1e-6);
    }

    @Test
    void thePrintedWilsonSignsAreSwapped() {
        Unreliability first = RULE.select(DATA, 4).populations().get(0);
        double n = (double) RULE.select(DATA, 10).populations().get(0).failures();
        double f = first.estimate();
        double z = 1.959963984540054;
        double lowerRoot = z * Math.sqrt(z * z - (2 + 1 / n) + 4 * f * (n * (1 - f) + 1));
        double upperRoot = z * Math.sqrt(z * z + (2 - 1 / n) + 4 * f * (n * (1 - f) - 1));
        double divisor = 2 * (n + z * z);
        assertThat((2 * n * f + z * z - 1 + lowerRoot) / divisor)
                .as("(3.15) as printed")
                .isGreaterThan(f);
        assertThat((2 * n * f + z * z + 1 - upperRoot) / divisor)
                .as("(3.16) as printed")
                .isLessThan(f);
        assertThat(first.limits().lower()).isCloseTo((2 * n * f + z * z - 1 - lowerRoot) / divisor, within(1e-14));
        assertThat(first.limits().upper()).isCloseTo((2 * n * f + z * z + 1 + upperRoot) / divisor, within(1e-14));
    }

    /** From R: {@code survfit(Surv(time, own) ~ 1, conf.type = "log-log")}, with none and with all of the masked as own. */
    @Test
    void seriesAgreesWithR() {
        assertBounds(
                limits(RULE.withModel(Model.SERIES).select(DATA, 8)),
                "0.357131834646435 0.54951023322152 0.317763082110584",
                "0.551346508884270 0.70007467800026 0.495247669251208",
                1e-13);
    }

    /** By time 5 the bearing has failed 180 of the 1,000 units, and the seal 50. */
    @Test
    void thePapersRuleCanPickTheComponentThatFailsMost() {
        Dataset data = Fixtures.csv("time,cause,count\n1,seal,50\n4,bearing,180\n6,seal,50\n9,bearing,720");
        assertThat(RULE.select(data, 5).selected()).contains("bearing");
        Selection series = RULE.withModel(Model.SERIES).select(data, 5);
        assertThat(series.selected()).contains("seal");
        assertThat(series.populations().get(0).estimate()).isCloseTo(180 / 950.0, within(1e-15));
        assertThat(series.populations().get(1).estimate()).isCloseTo(0.05, within(1e-15));
    }
}
