package org.outlast.life;

import org.outlast.core.InvalidInputException;
import org.outlast.core.report.Phrases;

/** How stress changes life: mu is linear in a function x of the stress. */
public enum StressLaw {
    /** For a temperature in degrees Celsius: x = 11604.518 / (stress + 273.15), so that the slope is in eV. */
    ARRHENIUS,
    /** For a voltage, load or the like: x is the log of the stress, and life goes as the stress to the slope. */
    POWER,
    /** Log life is linear in the stress itself. */
    LINEAR;

    /**
     * Returns x.
     *
     * @throws InvalidInputException if the law does not allow the stress
     */
    public double x(double stress) {
        double x = switch (this) {
            case ARRHENIUS -> stress > -273.15 ? 11604.518 / (stress + 273.15) : Double.NaN;
            case POWER -> Math.log(stress);
            case LINEAR -> stress;
        };
        if (!Double.isFinite(x) || !Double.isFinite(stress)) {
            String rule = switch (this) {
                case ARRHENIUS -> "The Arrhenius law needs degrees Celsius above -273.15";
                case POWER -> "The power law needs stresses above 0";
                case LINEAR -> "A stress must be finite";
            };
            throw new InvalidInputException(rule + ", not " + Phrases.time(stress) + ".");
        }
        return x;
    }
}
