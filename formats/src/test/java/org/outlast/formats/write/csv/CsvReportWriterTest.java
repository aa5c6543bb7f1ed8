package org.outlast.formats.write.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outlast.core.InvalidInputException;
import org.outlast.core.io.Results;
import org.outlast.core.report.Field;
import org.outlast.core.report.Report;
import org.outlast.core.report.Table;
import org.outlast.formats.write.Samples;

class CsvReportWriterTest {
    private static final String PATH = "time,lower\n2.5,0.25\n5,0.5\n7.5,0.75\n";

    private final CsvReportWriter writer = new CsvReportWriter();

    private static Report report(Table.Builder table) {
        return Report.builder("An answer.").table(table.build()).build();
    }

    @Test
    void writesTheMainTableByDefault() {
        assertThat(Samples.write(writer, Samples.one(Samples.race(3)))).isEqualTo(PATH);
    }

    @Test
    void writesAnyTableTheValuesOrTheInput() {
        Results results = Samples.one(Samples.race(3));
        assertThat(Samples.write(writer, results, "groups"))
                .isEqualTo("group,units,bias,best\nOld,12000,-0.125,false\n,7,31.5,true\n");
        assertThat(Samples.write(writer, results, "values")).isEqualTo("lower,decided_at\n0.6363636363636364,\n");
        assertThat(Samples.write(writer, results, "input.causes"))
                .isEqualTo("cause,failures,masked\nseal,2,2\nwear,1,2\n,1,\n");
    }

    @Test
    void withSeveralMethodsANameMustFitOneTable() {
        Results results = Samples.several();
        assertThat(Samples.write(writer, results, "path")).isEqualTo(PATH);
        assertThat(Samples.write(writer, results, "ageing.values")).isEqualTo("p,computation\n3.0E-9,simulated\n");
        assertThatThrownBy(() -> Samples.write(writer, results))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageEndingWith("one of: race.path, race.groups, race.values, ageing.groups, ageing.values.");
        assertThatThrownBy(() -> Samples.write(writer, results, "groups"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageEndingWith("one of: race.groups, ageing.groups.");
    }

    @Test
    void refusesATableThatIsNotThere() {
        assertThatThrownBy(() -> Samples.write(writer, Samples.one(Samples.race(3)), "paths"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessage("There is no table \"paths\". Give --table one of: path, groups, values.");
        assertThatThrownBy(() -> Samples.write(
                        writer, Samples.one(Report.builder("Words.").build())))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("no table");
    }

    @Test
    void writesNothingIfEveryMethodWasSkipped() {
        assertThat(Samples.write(writer, Samples.allSkipped(), "path")).isEmpty();
    }

    @Test
    void comparesOrStacksStrata() {
        assertThat(Samples.write(writer, Samples.strata(2))).isEqualTo("stratum,units\nSite 1,9\nSite 2,9\n");
        assertThat(Samples.write(writer, Samples.strata(List.of(Samples.race(1), Samples.race(3))), "path"))
                .isEqualTo("stratum,time,lower\nSite 1,2.5,0.5\nSite 2,2.5,0.25\nSite 2,5,0.5\nSite 2,7.5,0.75\n");
    }

    @Test
    void stacksTablesWhoseColumnsDiffer() {
        Results results = Samples.strata(List.of(
                report(Table.builder("t", "T", Field.count("a", "A"), Field.text("stratum", "Own"))
                        .row(1, "x")),
                report(Table.builder("other", "Other", Field.count("a", "A")).row(9)),
                report(Table.builder("t", "T", Field.count("b", "B"), Field.number("a", "A"))
                        .row(2, 0.5))));
        assertThat(Samples.write(writer, results, "t"))
                .isEqualTo("by_stratum,a,stratum,b\nSite 1,1,x,\nSite 3,0.5,,2\n");
    }

    @Test
    void numbersReadBackExactly() {
        List<Double> numbers = new Random(2)
                .longs(2_000)
                .mapToObj(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .toList();
        Table.Builder table = Table.builder("t", "T", Field.number("x", "X"));
        numbers.forEach(table::row);
        assertThat(Samples.write(writer, Samples.one(report(table)))
                        .lines()
                        .skip(1)
                        .map(Double::valueOf))
                .containsExactlyElementsOf(numbers);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            =1+1       | '=1+1
            +A1        | '+A1
            -2+3       | '-2+3
            @SUM(A1)   | '@SUM(A1)
            ` =A1`     | ' =A1
            `\t=A1`    | ' =A1
            ＝A1       | '＝A1
            a;=A1      | a;'=A1
            -40        | -40
            A-1        | A-1
            a,"b"      | "a,""b\"""
            """)
    void labelsNeverBecomeFormulas(String label, String written) {
        Table.Builder table = Table.builder("t", "T", Field.text("name", "Name"), Field.number("x", "X"))
                .row(label, -1.5);
        assertThat(Samples.write(writer, Samples.one(report(table)))).isEqualTo("name,x\n" + written + ",-1.5\n");
    }
}
