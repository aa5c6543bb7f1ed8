package org.outlast.formats.columns.internal.rows;

/**
 * What is known of the lives of some like units.
 *
 * @param line the line that says so
 * @param place their stratum and group
 * @param outcome what became of them
 * @param entry the age at which they were first watched
 * @param left the age at which they were last seen running
 * @param right the age at which they were found failed; infinite if they were not
 * @param count how many they are
 */
public record Lifetime(
        long line, StrataBuilder.Place place, RowOutcome outcome, double entry, double left, double right, long count) {
    /** Returns the age at which they were last seen, running or failed. */
    public double time() {
        return right == Double.POSITIVE_INFINITY ? left : right;
    }
}
