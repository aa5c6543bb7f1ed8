package org.outlast.life;

import java.util.ArrayList;
import java.util.List;
import org.outlast.life.likelihood.LifeModel;
import org.outlast.life.likelihood.LikelihoodMaximum;
import org.outlast.life.likelihood.LikelihoodTerms;
import org.outlast.life.likelihood.LinearForm;

/**
 * Groups with one shape, in which z = b (log time - centre) - a - slope x for a number x of each group.
 *
 * @param maximum where the search ended
 * @param centre the log time that is y = 0
 * @param a the a at x = 0
 * @param slope the change in a for each unit of x
 * @param b the common shape
 */
record SharedShapeModel(LikelihoodMaximum maximum, double centre, LinearForm a, LinearForm slope, LinearForm b) {
    /** Fits one distribution to all groups. */
    static SharedShapeModel pooled(List<LifeData> groups, LifeFitter fitter) {
        return fit(groups, new double[groups.size()], false, fitter);
    }

    /** Fits a line in x, which should span about 1 and lie near 0. */
    static SharedShapeModel line(List<LifeData> groups, double[] x, LifeFitter fitter) {
        return fit(groups, x, true, fitter);
    }

    private static SharedShapeModel fit(List<LifeData> groups, double[] x, boolean sloped, LifeFitter fitter) {
        boolean known = fitter.knownShape().isPresent();
        int size = 1 + (sloped ? 1 : 0) + (known ? 0 : 1);
        LinearForm a = LinearForm.parameter(0, size);
        LinearForm slope = sloped ? LinearForm.parameter(1, size) : LinearForm.constant(0, size);
        LinearForm b = known
                ? LinearForm.constant(fitter.knownShape().getAsDouble(), size)
                : LinearForm.parameter(size - 1, size);
        double centre = groups.stream()
                .filter(group -> group.failures() > 0)
                .mapToDouble(group -> group.terms().centre())
                .average()
                .orElse(0);
        List<LifeModel.Part> parts = new ArrayList<>();
        double spread = 1e-12;
        for (int i = 0; i < x.length; i++) {
            LikelihoodTerms terms = groups.get(i).terms();
            parts.add(LifeModel.Part.about(centre, terms, a.plus(x[i], slope), b));
            spread = Math.max(spread, Math.max(terms.spread(), Math.abs(terms.centre() - centre)));
        }
        double[] start = new double[size];
        double shape = fitter.knownShape().orElse(1 / spread);
        start[size - 1] = known ? 0 : shape;
        start[0] = groups.stream()
                .mapToDouble(group -> group.terms().start(fitter.distribution().law(), shape)
                        + shape * (group.terms().centre() - centre))
                .max()
                .orElse(0);
        LikelihoodMaximum maximum =
                LikelihoodMaximum.of(new LifeModel(fitter.distribution().law(), parts), start);
        return new SharedShapeModel(maximum, centre, a, slope, b);
    }
}
