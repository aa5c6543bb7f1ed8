package org.outlast.npi.precedence;

import java.util.OptionalLong;
import org.outlast.core.InvalidInputException;
import org.outlast.core.data.Dataset;

/**
 * The least that it takes to put 1/2 outside the bounds of {@link NpiPrecedence}. The most favourable outcome is that one
 * group's units all fail before any of the other, as in (3.6) and (3.8) of the paper.
 */
public final class SmallestTest {
    private SmallestTest() {}

    /**
     * Returns the fewest failures of one group that can decide that it fails first, or empty if the groups are too small
     * for any outcome to decide.
     *
     * @throws InvalidInputException if a size is not from 1 to a billion
     */
    public static OptionalLong failures(long units, long otherUnits) {
        long failures = (checked(units) + 1) * (checked(otherUnits) + 1) / (2 * otherUnits) + 1;
        return failures <= units ? OptionalLong.of(failures) : OptionalLong.empty();
    }

    /**
     * Returns the fewest units with which a test against so many can be decided: 4 against 2, 3 against 3, and 2 against
     * more. It is empty against 1, which no number of units can decide.
     *
     * @throws InvalidInputException if the size is not from 1 to a billion
     */
    public static OptionalLong units(long otherUnits) {
        return checked(otherUnits) == 1
                ? OptionalLong.empty()
                : OptionalLong.of((otherUnits + 1) / (otherUnits - 1) + 1);
    }

    private static long checked(long units) {
        if (units < 1 || units > Dataset.MAX_UNITS) {
            throw new InvalidInputException("A group has from 1 to a billion units, not " + units + ".");
        }
        return units;
    }
}
