package org.outlast.npi.competingrisks;

import java.util.Comparator;
import java.util.List;
import org.outlast.core.InvalidInputException;
import org.outlast.core.survival.Bounds;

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

    /**
     * Returns each mode's bounds by NPI for Bernoulli data, in the order of {@link #risks()}. With s of n failures they
     * are s/(n+1) and (s+1)/(n+1), and a masked failure that may be the mode's counts for the upper. They ignore the
     * times and the censored units, so they suit only a test in which nearly all units failed.
     */
    public List<Bounds> bernoulli() {
        double outcomes = (double) (risks.stream().mapToLong(ModeRisk::failures).sum() + maskedFailures + 1);
        return risks.stream()
                .map(risk -> new Bounds(risk.failures() / outcomes, (risk.failures() + risk.masked() + 1) / outcomes))
                .toList();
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
