package org.example.consumer;

import org.outlast.core.data.Sample;
import org.outlast.core.report.Phrases;
import org.outlast.core.survival.Bounds;
import org.outlast.npi.precedence.NpiPrecedence;

/** Compares the two insulating fluids of Nelson's "Applied Life Data Analysis". */
public final class Compare {
    private Compare() {}

    /** Prints the bounds on the chance that the next X fails first. */
    public static void main(String[] args) {
        Sample x = Sample.complete(0.49, 0.64, 0.82, 0.93, 1.08, 1.99, 2.06, 2.15, 2.57, 4.75);
        Sample y = Sample.complete(1.34, 1.49, 1.56, 2.10, 2.12, 3.83, 3.97, 5.13, 7.21, 8.71);
        Bounds bounds = NpiPrecedence.of(x, y).compare().bounds();
        System.out.println(
                "X fails first: " + Phrases.percent(bounds.lower()) + " to " + Phrases.percent(bounds.upper()));
    }
}
