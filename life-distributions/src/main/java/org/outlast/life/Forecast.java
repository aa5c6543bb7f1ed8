package org.outlast.life;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The failures to come among the units in service, counted from now to the end of each period.
 *
 * @param total all groups that have a forecast, together
 * @param groups each of those groups
 * @param omitted the groups with units in service but no forecast, each with the reason
 * @param units the units in service whose failure would count, in the groups with a forecast
 * @param approximate whether the counts are so large that the limits' tail probabilities are good to only about 0.001
 */
public record Forecast(
        List<Period> total,
        Map<String, List<Period>> groups,
        Map<String, String> omitted,
        long units,
        boolean approximate) {
    /**
     * The failures from now to a time.
     *
     * @param time the further use of each unit
     * @param expected the mean count at the fitted parameters
     * @param lower the lower prediction limit, which allows for the error of the fit
     * @param upper the upper prediction limit, likewise
     */
    public record Period(double time, double expected, long lower, long upper) {}

    /** Copies the collections, and keeps their order. */
    public Forecast {
        total = List.copyOf(total);
        Map<String, List<Period>> copy = new LinkedHashMap<>();
        groups.forEach((group, periods) -> copy.put(group, List.copyOf(periods)));
        groups = Collections.unmodifiableMap(copy);
        omitted = Collections.unmodifiableMap(new LinkedHashMap<>(omitted));
    }

    /** Returns the total at the horizon. */
    public Period atHorizon() {
        return total.get(total.size() - 1);
    }
}
