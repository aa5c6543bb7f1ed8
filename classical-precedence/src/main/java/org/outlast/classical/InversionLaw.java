package org.outlast.classical;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.LongUnaryOperator;
import org.outlast.core.RunContext;
import org.outlast.core.report.Computation;

/** The joint law of the X failures before the stop and their inversions, for one hazard ratio. */
final class InversionLaw {
    /** The chance of reaching one state, spread over the inversions so far. Immutable. */
    interface StateMass<M> {
        /** Returns {@code share} of this mass, plus {@code otherShare} of the other with {@code shift} more inversions. */
        M plus(double share, M other, double otherShare, int shift);

        /** Returns the part with at most this many inversions. */
        double atMost(long inversions);
    }

    private static final int FEW_FAILURES = 10;

    private final FailureLattice lattice;
    private final List<? extends StateMass<?>> lastRow;
    private final Computation computation;

    private InversionLaw(FailureLattice lattice, List<? extends StateMass<?>> lastRow, Computation computation) {
        this.lattice = lattice;
        this.lastRow = lastRow;
        this.computation = computation;
    }

    /** Carries whole distributions through the lattice if the budget allows, and else their first four moments. */
    static InversionLaw of(FailureLattice lattice, ComputeBudget budget, RunContext context) {
        double steps = 0;
        double words = 0;
        for (int row = 0; row < lattice.rows(); row++) {
            double x = (lattice.first(row) + lattice.last(row)) / 2.0;
            // A state keeps some six standard deviations either side of its mean.
            double kept = Math.min(x * row + 1, 12 * Math.sqrt(x * row * (x + row + 1) / 12) + 1);
            double inRow = kept * (lattice.last(row) - lattice.first(row) + 1);
            steps += inRow;
            words = Math.max(words, inRow);
        }
        // Edgeworth's series is poor for a sum of few terms, so these are worth more work.
        boolean fewTerms = Math.min(lattice.rows(), lattice.meanPreceding()) < FEW_FAILURES;
        return (fewTerms && budget == ComputeBudget.QUICK ? ComputeBudget.STANDARD : budget).affords(steps, words)
                ? exact(lattice, context)
                : approximate(lattice, context);
    }

    static InversionLaw exact(FailureLattice lattice, RunContext context) {
        return new InversionLaw(lattice, carry(lattice, ExactMass.START, ExactMass.NONE, context), Computation.EXACT);
    }

    static InversionLaw approximate(FailureLattice lattice, RunContext context) {
        return new InversionLaw(
                lattice, carry(lattice, MomentMass.START, MomentMass.NONE, context), Computation.APPROXIMATE);
    }

    /** An X that fails in a row is inverted with each Y failure so far, and so adds the row's number. */
    private static <M extends StateMass<M>> List<M> carry(FailureLattice lattice, M start, M none, RunContext context) {
        List<M> states = new ArrayList<>(Collections.nCopies(lattice.width(), none));
        states.set(0, start);
        for (int row = 0; row < lattice.rows(); row++) {
            context.progress(FailureLattice.STAGE, row, lattice.rows());
            for (int x = lattice.first(Math.max(0, row - 1)); x < lattice.first(row); x++) {
                states.set(x, none);
            }
            M previous = none;
            for (int x = lattice.first(row); x <= lattice.last(row); x++) {
                double fromY = row == 0 ? 1 : lattice.yNext(x, row - 1);
                previous = states.get(x).plus(fromY, previous, lattice.xNext(x - 1, row), row);
                states.set(x, previous);
            }
        }
        return states;
    }

    /** Returns the chance that the inversions at the stop are within a bound that depends on the X failures. */
    double chanceWithin(LongUnaryOperator mostInversions) {
        int row = lattice.rows() - 1;
        double chance = 0;
        for (int x = lattice.first(row); x <= lattice.last(row); x++) {
            long most = mostInversions.applyAsLong(x);
            if (most >= 0) {
                chance += lattice.yNext(x, row) * lastRow.get(x).atMost(most >= (long) x * row ? Long.MAX_VALUE : most);
            }
        }
        return chance;
    }

    Computation computation() {
        return computation;
    }
}
