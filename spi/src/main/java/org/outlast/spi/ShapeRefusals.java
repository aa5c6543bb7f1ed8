package org.outlast.spi;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.outlast.core.data.DataShape;
import org.outlast.core.data.Dataset;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.plugin.Options;
import org.outlast.core.report.Phrases;

/** Keeps a method from data of a shape that it does not accept, and names the installed methods to use in its place. */
final class ShapeRefusals {
    private final List<InferenceMethod> installed;
    private final Map<Dataset, String> advice = new ConcurrentHashMap<>();

    ShapeRefusals(List<InferenceMethod> installed) {
        this.installed = installed;
    }

    /** Returns why the method must not see these data, or empty if it may. */
    Optional<String> reason(InferenceMethod method, Dataset data) {
        if (data.shapes().isEmpty() || !method.needsData()) {
            return Optional.empty();
        }
        List<String> refused = data.shapes().stream()
                .filter(shape -> !method.acceptedShapes().contains(shape))
                .sorted()
                .map(DataShape::description)
                .toList();
        return refused.isEmpty()
                ? Optional.empty()
                : Optional.of("It cannot take " + String.join(", or ", refused) + ". "
                        + advice.computeIfAbsent(data, this::advise));
    }

    private String advise(Dataset data) {
        List<String> accepting = new ArrayList<>();
        List<String> applying = new ArrayList<>();
        for (InferenceMethod other : installed) {
            if (other.needsData() && other.acceptedShapes().containsAll(data.shapes())) {
                accepting.add(other.id());
                if (MethodRunner.applies(other, data, Options.none())) {
                    applying.add(other.id());
                }
            }
        }
        if (!applying.isEmpty()) {
            String last = applying.remove(applying.size() - 1);
            return "Use " + (applying.isEmpty() ? "" : String.join(", ", applying) + " or ") + last + ".";
        }
        return accepting.isEmpty()
                ? "No other method here can."
                : Phrases.list(accepting) + " can, but cannot answer from these data as they are.";
    }
}
