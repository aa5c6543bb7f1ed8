package org.outlast.formats.columns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.outlast.formats.columns.Readings.notice;
import static org.outlast.formats.columns.Readings.read;
import static org.outlast.formats.columns.Readings.refusal;
import static org.outlast.formats.columns.Readings.rows;
import static org.outlast.formats.columns.Readings.warnings;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outlast.core.io.Reading;

class WarrantyTest {

    /** The first shipment has returns at ages 1 and 2 and is two periods old; the second has one period. */
    private static final String EXPECTED = "0-1*12 1+*1493 1-2*6 2+*989";

    private static Reading returns(String table) {
        return read(table.replace('|', '\n'), "--warranty");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "2020;2021;Returned 2021;Returned 2022;years",
                "2023-11;2023-12;2023-12;2024-01;months",
                "Nov-23;Dec-23;Dec-23;Jan-24;months",
                "Dec;Jan;Dec;Jan;months",
                "01/01/2024;01/02/2024;01/02/2024;01/03/2024;months",
                "2024-01-01;2024-01-08;2024-01-08;2024-01-15;weeks",
                "2023-Q3;2023-Q4;Q4 2023;Q1 2024;quarters",
                "2024-W01;2024-W02;2024-W02;2024-W03;weeks",
                "1;2;2;3;periods",
                "lot a;lot b;first;second;periods",
                "sty 24;lut 24;lut 24;mar 24;periods"
            })
    void eachShipmentStartsAColumnLater(String first, String second, String early, String late, String unit) {
        Reading reading = returns("Label,Shipped,%s,%s|%s,1000,5,6|%s,1500,,7".formatted(early, late, first, second));
        assertThat(rows(reading.data())).isEqualTo(EXPECTED);
        assertThat(reading.data().timeUnit().name()).isEqualTo(unit);
        assertThat(warnings(reading)).isEmpty();
    }

    @Test
    void columnsThatCountPeriodsAreAges() {
        assertThat(rows(returns("lot,qty,1,2|a,1000,5,6|b,1500,7,").data())).isEqualTo(EXPECTED);
        assertThat(rows(returns("lot,qty,Month 1,Month 2|a,10,1,2|b,10,0,1|c,10,3,")
                        .data()))
                .isEqualTo("0-1*4 1+*7 1-2*3 2+*16");
    }

    @Test
    void titlesTotalsAndRemarksAreNoReturns() {
        assertThat(rows(returns("Returns|Month,Sold,Jul,Aug,Total,Notes|Jun,1000,5,6,11,x|Jul,1500,0,7,7,")
                        .data()))
                .isEqualTo(EXPECTED);
    }

    @Test
    void anEmptyCellInsideTheTriangleIsZero() {
        Reading reading = returns("Month,Sold,Jul,Aug|Jun,10,,2|Jul,10,,1");
        assertThat(rows(reading.data())).isEqualTo("0-1 1+*9 1-2*2 2+*8");
        assertThat(notice(reading, "empty-returns")).contains("NOTE", "1 empty cell");
        assertThat(warnings(returns("Month,Sold,Jul,Aug,Sep|Jun,10,1,2,|Jul,10,,1,|Aug,10,,,")))
                .containsExactly("empty-last-period");
    }

    @Test
    void eachGroupHasItsOwnTriangle() {
        assertThat(rows(returns("group,Month,Sold,Feb,Mar|A,Jan,10,1,2|B,Jan,5,0,1|A,Feb,20,,0|B,Feb,5,,1")
                        .data()))
                .isEqualTo("0-1@A 0-1@B 1+@A*20 1+@B*4 1-2@A*2 1-2@B 2+@A*7 2+@B*4");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Month,Sold,Jul,Aug|Jun,100,3,3|Jul,140,1,2;Line 3;before it was in service",
                        "lot,qty,1,2|a,100,3,3|b,140,1,2;Line 3;has not reached",
                "Month,Sold,Jul,Aug|Jun,5,3,3|Jul,140,,2;Line 2;more returns than its 5 units",
                        "Month,Sold,Jul,Aug|Jun,100,3,3|Aug,140,,2;Line 3;not the period after",
                "Month,Sold,Jul,Aug|Mar,100,3,3|Apr,140,,2;Line 2;the returns start with",
                        "Month,Sold,Jul,Sep|Jun,100,3,3|Jul,140,,2;The columns;is not the one after",
                "Month,Sold,Jul,Aug|Jun,100,3,3|Total,100,3,3;Line 3;totals",
                        "Month,Sold,Jul,Aug|Jun,,3,3|Jul,140,,2;Line 2;no quantity",
                "Month,Sold,Jul,Aug|Jun,100,3.5,3;Line 2;whole number", "lot,qty,0,1|a,100,3,3;Column;from 0"
            })
    void badInputIsRefusedWithItsLineAndCause(String table, String start, String cause) {
        assertThat(refusal(table.replace('|', '\n'), "--warranty"))
                .startsWith(start)
                .contains(cause);
    }
}
