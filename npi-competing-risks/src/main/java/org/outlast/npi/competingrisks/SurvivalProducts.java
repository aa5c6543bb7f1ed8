package org.outlast.npi.competingrisks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.outlast.core.InvalidInputException;
import org.outlast.core.RunContext;
import org.outlast.core.data.Dataset;
import org.outlast.core.survival.Bounds;

/**
 * The survival of the unit and of all modes in one pass. A sample for each mode would cost rows times modes.
 *
 * <p>d tied failures among m at risk multiply an upper survival by (m-d+1)/(m+1), and Kaplan-Meier by (m-d)/m. No upper
 * survival falls below 1/(n+1), so none underflows.
 */
final class SurvivalProducts {
    private final RiskSetCursor sets;
    private final ModeState[] states;
    private final CancellingProduct ofAnyMode = new CancellingProduct();
    private final CancellingProduct unitUpper = new CancellingProduct();
    private final CancellingProduct unitKaplanMeier = new CancellingProduct();

    private SurvivalProducts(Dataset data, PooledModes modes, RunContext context) {
        sets = new RiskSetCursor(data, modes, context, "Survival curves");
        states = new ModeState[modes.list().size()];
        Arrays.setAll(states, mode -> new ModeState());
    }

    static SurvivalCurves at(
            double[] asked, Collection<String> names, Dataset data, PooledModes modes, RunContext context) {
        double[] times = Arrays.stream(asked)
                .map(SurvivalProducts::checked)
                .sorted()
                .distinct()
                .toArray();
        int[] wanted = indices(names, modes);
        List<SurvivalPoint> unit = new ArrayList<>();
        List<List<SurvivalPoint>> curves = new ArrayList<>();
        Map<String, List<SurvivalPoint>> byMode = new LinkedHashMap<>();
        for (int mode : wanted) {
            List<SurvivalPoint> curve = new ArrayList<>(times.length);
            curves.add(curve);
            byMode.put(modes.list().get(mode).name(), curve);
        }
        long[] running = new long[times.length];
        SurvivalProducts products = new SurvivalProducts(data, modes, context);
        for (int i = 0; i < times.length; i++) {
            products.passUpTo(times[i]);
            running[i] = products.sets.running();
            unit.add(products.unitPoint(times[i]));
            for (int j = 0; j < wanted.length; j++) {
                curves.get(j).add(products.modePoint(wanted[j], times[i]));
            }
        }
        return new SurvivalCurves(unit, running, modes.competing(), byMode);
    }

    private static double checked(double time) {
        if (!(time >= 0 && Double.isFinite(time))) {
            throw new InvalidInputException("A time for survival must be finite and zero or more, not " + time + ".");
        }
        return time + 0.0;
    }

    private static int[] indices(Collection<String> names, PooledModes modes) {
        Map<String, Integer> index = new LinkedHashMap<>();
        modes.list().forEach(mode -> index.put(mode.name(), index.size()));
        return names.stream()
                .mapToInt(name -> {
                    Integer found = index.get(name);
                    if (found == null) {
                        throw PooledModes.unknown(name, index.keySet());
                    }
                    return found;
                })
                .toArray();
    }

    private void passUpTo(double time) {
        while (sets.advanceUpTo(time)) {
            if (sets.failures() > 0) {
                passFailures();
            }
        }
    }

    private void passFailures() {
        long atRisk = sets.atRisk();
        unitUpper.times(atRisk - sets.failures() + 1, atRisk + 1);
        unitKaplanMeier.times(atRisk - sets.failures(), atRisk);
        long afterAny = atRisk - sets.ofAnyMode();
        if (sets.ofAnyMode() > 0) {
            ofAnyMode.times(afterAny + 1, atRisk + 1);
        }
        for (int i = 0; i < sets.presentCount(); i++) {
            int mode = sets.present(i);
            long sure = sets.sure(mode);
            ModeState state = states[mode];
            state.upper.times(atRisk - sure + 1, atRisk + 1);
            state.kaplanMeier.times(atRisk - sure, atRisk);
            state.ifAllListed.times(afterAny - sets.listed(mode) + 1, afterAny + 1);
            state.masked |= sets.listed(mode) > sure;
        }
    }

    private SurvivalPoint unitPoint(double time) {
        double upper = unitUpper.value();
        return new SurvivalPoint(time, bounds(time, upper, upper), OptionalDouble.of(unitKaplanMeier.value()));
    }

    private SurvivalPoint modePoint(int mode, double time) {
        ModeState state = states[mode];
        boolean masked = state.masked || ofAnyMode.value() < 1;
        return new SurvivalPoint(
                time,
                bounds(time, state.ifAllListed.value() * ofAnyMode.value(), state.upper.value()),
                masked ? OptionalDouble.empty() : OptionalDouble.of(state.kaplanMeier.value()));
    }

    /** Takes the upper survival with the most and with the fewest failures that the masking allows. */
    private Bounds bounds(double time, double withMost, double withFewest) {
        if (time == 0 && withMost == 1) {
            return new Bounds(1, 1);
        }
        return new Bounds(withMost * sets.running() / (sets.running() + 1), withFewest);
    }

    private static final class ModeState {
        final CancellingProduct upper = new CancellingProduct();
        final CancellingProduct kaplanMeier = new CancellingProduct();

        /** The upper survival had all failures that list the mode been its own, apart from those of any mode. */
        final CancellingProduct ifAllListed = new CancellingProduct();

        boolean masked;
    }
}
