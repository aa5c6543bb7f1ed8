package org.outlast.npi.competingrisks;

import java.util.Comparator;
import java.util.List;
import org.outlast.core.InvalidInputException;

/**
 * Which mode will fail the next unit.
 *
 * @param risks one for each of {@link NpiCompetingRisks#modes()}, in that order
 * @param maskedFailures the failures whose mode is not known, after pooling
 */
public record NextFailure(List<ModeRisk> risks, long maskedFailures) {
    /** Copies the list. */
    public NextFailure {
        risks = List.copyOf(risks);
    }

    /**
     * Returns one mode's risk.
     *
     * @throws InvalidInputException if no mode has this name
     */
    public ModeRisk risk(String mode) {
        return risks.stream()
                .filter(risk -> risk.mode().name().equals(mode))
                .findFirst()
                .orElseThrow(() -> PooledModes.unknown(
                        mode, risks.stream().map(risk -> risk.mode().name()).toList()));
    }

    /** Returns the risks by the middle of their bounds, highest first. */
    public List<ModeRisk> ranked() {
        return risks.stream()
                .sorted(Comparator.comparingDouble(
                        risk -> -risk.bounds().lower() - risk.bounds().upper()))
                .toList();
    }

    /** Returns how clearly the first of {@link #ranked()} is likelier than every other; none if there is no other. */
    public Indication indication() {
        List<ModeRisk> ranked = ranked();
        return ranked.stream()
                .skip(1)
                .map(other -> Indication.of(ranked.get(0).bounds(), other.bounds()))
                .min(Comparator.naturalOrder())
                .orElse(Indication.NONE);
    }
}
