package org.outlast.npi.competingrisks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.outlast.core.InvalidInputException;
import org.outlast.core.survival.Bounds;

/** The survival of the next unit and of its modes at some distinct times, in ascending order. Immutable. */
public final class SurvivalCurves {
    private final List<SurvivalPoint> modesIgnored;
    private final long[] running;
    private final int modeCount;
    private final Map<String, List<SurvivalPoint>> byMode;

    SurvivalCurves(
            List<SurvivalPoint> modesIgnored, long[] running, int modeCount, Map<String, List<SurvivalPoint>> byMode) {
        this.modesIgnored = modesIgnored;
        this.running = running;
        this.modeCount = modeCount;
        this.byMode = byMode;
    }

    /** Returns the survival of the unit against all its modes. */
    public List<SurvivalPoint> unit() {
        return unit(modeCount);
    }

    /**
     * Returns the survival of the unit had its failures been sorted into this many modes, in whatever way. Only the lower
     * survival depends on the number, and it falls as the number rises.
     *
     * @throws InvalidInputException if the number is below 1
     */
    public List<SurvivalPoint> unit(int modes) {
        if (modes < 1) {
            throw new InvalidInputException("The number of modes must be at least 1, not " + modes + ".");
        }
        List<SurvivalPoint> points = new ArrayList<>();
        for (int i = 0; i < running.length; i++) {
            SurvivalPoint point = modesIgnored.get(i);
            double upper = point.bounds().upper();
            double lower = point.bounds().lower() * RatioSums.power((double) running[i], modes - 1);
            // The bounds meet only at time 0, where survival is sure whatever the modes.
            Bounds bounds = new Bounds(point.bounds().width() == 0 ? upper : lower, upper);
            points.add(new SurvivalPoint(point.time(), bounds, point.kaplanMeier()));
        }
        return List.copyOf(points);
    }

    /**
     * Returns the survival of a unit that only this mode can fail. The other modes' failures are censorings; a masked
     * failure that may be this mode's is a failure for the lower bound and a censoring for the upper.
     *
     * @throws InvalidInputException if the mode is not one of those asked for
     */
    public List<SurvivalPoint> mode(String name) {
        List<SurvivalPoint> points = byMode.get(name);
        if (points == null) {
            throw PooledModes.unknown(name, byMode.keySet());
        }
        return List.copyOf(points);
    }
}
