package org.example.weibull;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.outlast.core.data.Dataset;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.report.Cell;
import org.outlast.core.report.Table;
import org.outlast.testkit.Fixtures;
import org.outlast.testkit.MethodContract;

/**
 * The contract, and values from R's survival 3.5-3: {@code survreg(Surv(time, status) ~ 1, weights = count)}, with
 * {@code vcov} for the limits of shape and scale and {@code predict(type = "uquantile", p = 0.1, se.fit = TRUE)} for B10.
 */
class WeibullMethodTest extends MethodContract {
    @Override
    protected InferenceMethod method() {
        return new WeibullMethod();
    }

    /** The values are shape, scale and B10 life, each followed by its lower and upper limit. */
    private void assertFit(String rows, double... expected) {
        Dataset data = Fixtures.csv("time,status,count\n"
                + rows.replace(' ', '\n').replace("F", "failed").replace("C", "censored"));
        List<Cell> row = Fixtures.run(method(), data).table("fits").rows().get(0);
        for (int i = 0; i < expected.length; i++) {
            assertEquals(expected[i], row.get(i + 2).number(), 1e-7 * expected[i], "value " + i);
        }
    }

    @Test
    void completeDataAgreeWithSurvreg() {
        assertFit(
                "0.49,F,1 0.64,F,1 0.82,F,1 0.93,F,1 1.08,F,1 1.99,F,1 2.06,F,1 2.15,F,1 2.57,F,1 4.75,F,1",
                1.55271418,
                0.976433756,
                2.46910896,
                1.95947977,
                1.28320776,
                2.99215846,
                0.459952064,
                0.185905772,
                1.13797382);
    }

    @Test
    void aStoppedTestAgreesWithSurvreg() {
        assertFit(
                "1.34,F,1 1.49,F,1 1.56,F,1 2.1,F,1 2.12,F,1 3.83,F,1 3.97,F,1 4,C,3",
                2.0472167,
                1.08544553,
                3.86117597,
                3.65633944,
                2.54353152,
                5.25600648,
                1.21802403,
                0.568880631,
                2.60789778);
    }

    @Test
    void heavyCensoringWithCountsAgreesWithSurvregAndIgnoresUnitsCensoredAtZero() {
        assertFit(
                "150,F,1 340,F,2 560,F,1 800,F,3 1130,F,1 1720,F,1 2000,C,40 400,C,15 0,C,5",
                0.963319108,
                0.531272497,
                1.74671889,
                11025.6396,
                2983.54562,
                40745.0545,
                1066.27097,
                513.326373,
                2214.83612);
    }

    @Test
    void aGroupWithoutFailuresIsUndefinedAndStopsNoOther() {
        Table fits = Fixtures.run(method(), Fixtures.csv("time,status,group\n1,failed,A\n2,failed,A\n3,censored,B"))
                .table("fits");
        assertTrue(fits.cell(0, "shape").number() > 0);
        assertEquals(
                "Group B has no Weibull fit: it has no failure.",
                fits.cell(1, "shape").note());
    }
}
