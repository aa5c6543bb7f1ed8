package org.outlast.life.plugin;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.outlast.core.NotApplicableException;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;
import org.outlast.life.AgeingTest;
import org.outlast.life.Estimate;
import org.outlast.life.LifeCurve;
import org.outlast.life.LifeData;
import org.outlast.life.LifeFit;
import org.outlast.life.LifeFitter;

/** The notices about how the times of some units were recorded: rounded, or as 0. The name may be empty. */
record RecordingCaveats(String name, LifeData data, EstimateWording words) {
    /** Warns if rounding matters, judged by the Weibull whatever else is fitted. */
    Optional<Notice> rounding() {
        try {
            return data.roundingStep().isEmpty() ? Optional.empty() : rounding(AgeingTest.of(data));
        } catch (NotApplicableException noShape) {
            return Optional.empty();
        }
    }

    /** Warns if rounding moves the Weibull's shape or B10 by 2% or more, and a third of the way to its 95% limit. */
    Optional<Notice> rounding(AgeingTest test) {
        if (test.rounding().isEmpty()) {
            return Optional.empty();
        }
        AgeingTest.Rounding rounding = test.rounding().get();
        LifeFit weibull = LifeFitter.withDefaults().fit(data);
        Estimate shape = weibull.shape();
        Estimate b10 = weibull.life(0.1);
        List<String> ways = new ArrayList<>();
        boolean matters = false;
        for (Optional<LifeCurve> moved : List.of(rounding.ifRoundedUp(), rounding.ifRoundedDown())) {
            matters |= moved.map(curve -> moves(shape, 1 / curve.sigma()) || moves(b10, curve.life(0.1)))
                    .orElse(true);
            ways.add(moved.map(curve -> "shape " + EstimateWording.rounded(1 / curve.sigma()) + " and B10 "
                            + words.time(curve.life(0.1)))
                    .orElse("no fit"));
        }
        if (!matters) {
            return Optional.empty();
        }
        String sentence = "Failures lie on steps of " + words.time(rounding.step())
                + ", which the limits do not allow for. If they were rounded up, the Weibull has " + ways.get(0)
                + "; if down, " + ways.get(1) + ". Give them as intervals if you know which.";
        return Optional.of(Notice.warning("rounded-times", EstimateWording.named(name, sentence)));
    }

    private static boolean moves(Estimate estimate, double moved) {
        double shift = Math.abs(Math.log(moved / estimate.value()));
        double limit = moved < estimate.value() ? estimate.lower() : estimate.upper();
        return shift > 0.02 && shift > Math.abs(Math.log(limit / estimate.value())) / 3;
    }

    /** Says how failures at time 0 were read, if there are any. */
    Optional<Notice> zeroTimes() {
        long count = data.failuresAtZero();
        if (count == 0) {
            return Optional.empty();
        }
        String sentence = Phrases.count(count, "failure") + " at time 0 " + (count == 1 ? "is" : "are")
                + " taken as failed by " + words.exactAge(data.firstStep())
                + ", the first step. If such units were dead on arrival, leave them out.";
        return Optional.of(Notice.note("failures-at-zero", EstimateWording.named(name, sentence)));
    }
}
