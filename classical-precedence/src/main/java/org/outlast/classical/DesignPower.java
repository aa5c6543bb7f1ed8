package org.outlast.classical;

import java.util.List;

/**
 * A planned life test at one hazard ratio.
 *
 * @param hazardRatio X's hazard over Y's
 * @param expectedFailures the mean number of failures in both groups when the test stops, Y's r-th included
 * @param tests the five tests, in the order of {@link PrecedenceStatistic}
 */
public record DesignPower(double hazardRatio, double expectedFailures, List<TestPower> tests) {
    /** Copies the list. */
    public DesignPower {
        tests = List.copyOf(tests);
    }

    /** Returns one test's figures. */
    public TestPower test(PrecedenceStatistic test) {
        return tests.get(tests.stream().map(TestPower::test).toList().indexOf(test));
    }
}
