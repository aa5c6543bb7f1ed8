package org.outlast.life.likelihood;

import java.util.concurrent.CancellationException;

/** Where Newton's method ends on a model's likelihood: at its maximum, or on the way to a bound that it never reaches. */
public final class LikelihoodMaximum {
    private static final int MOST_STEPS = 400;
    private static final int MOST_FLAT_STEPS = 6;

    final LifeModel model;
    final LocalQuadratic top;
    private final boolean converged;

    private LikelihoodMaximum(LifeModel model, LocalQuadratic top, boolean converged) {
        this.model = model;
        this.top = top;
        this.converged = converged;
    }

    /** Climbs from a starting point. */
    public static LikelihoodMaximum of(LifeModel model, double[] start) {
        LocalQuadratic here = model.at(start);
        int flat = 0;
        for (int i = 0; i < MOST_STEPS && flat < MOST_FLAT_STEPS && Double.isFinite(here.value); i++) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("Interrupted");
            }
            double[] step = here.solve(here.gradient);
            double gain = LinearForm.dot(step, here.gradient);
            double change = model.change(here.parameters, step);
            LocalQuadratic next = advance(model, here, step, gain, change);
            if (here.concave && next.concave && gain < 1e-8 && change < 1e-6) {
                return new LikelihoodMaximum(model, next, true);
            }
            flat = next.value - here.value < 1e-11 ? flat + 1 : 0;
            here = next;
        }
        return new LikelihoodMaximum(model, here, false);
    }

    /** Shortens a step until it gains, or loses no more than rounding can. */
    private static LocalQuadratic advance(
            LifeModel model, LocalQuadratic here, double[] step, double gain, double change) {
        double noise = here.concave && gain < 1e-3 && change < 1e-2 ? 1e-7 + 1e-12 * Math.abs(here.value) : 0;
        double length = Math.min(1, 10 / change);
        for (int i = 0; i < 50; i++, length /= 2) {
            LocalQuadratic next = model.at(LinearForm.moved(here.parameters, length, step));
            if (next.value >= here.value + 1e-4 * length * gain - noise) {
                return next;
            }
        }
        return here;
    }

    /** Says whether this is a maximum, so that its parameters are estimates. */
    public boolean converged() {
        return converged;
    }

    /** Returns the log-likelihood reached. */
    public double logLikelihood() {
        return top.value;
    }

    /** Returns the number of parameters. */
    public int parameters() {
        return top.parameters.length;
    }

    /** Returns one of the model's samples. */
    public LifeModel.Part part(int index) {
        return model.parts().get(index);
    }

    /** Returns a form's value here. */
    public double valueOf(LinearForm form) {
        return form.at(top.parameters);
    }

    /** Returns the constant form of this model. */
    public LinearForm constant(double value) {
        return LinearForm.constant(value, top.parameters.length);
    }

    /** Returns the large-sample standard error of a form. */
    public double standardError(LinearForm form) {
        return Math.sqrt(LinearForm.dot(form.coefficients, top.solve(form.coefficients)));
    }

    /** Returns the bound of the log-likelihood, also where it is only approached as b falls to 0. */
    public double supremum() {
        if (converged) {
            return top.value;
        }
        LinearForm b = part(0).b();
        return Math.max(top.value, subjectTo(b.plus(-1e-5 * valueOf(b)), top.parameters).value);
    }

    /** Maximises where constraint = 0, starting near some parameters, and returns that point of the whole model. */
    LocalQuadratic subjectTo(LinearForm constraint, double[] near) {
        int solved = -1;
        LocalQuadratic start = top;
        for (int i = 0; i < near.length; i++) {
            if (constraint.coefficients[i] != 0) {
                LocalQuadratic candidate = model.at(meeting(constraint, i, near));
                if (solved < 0 || candidate.value > start.value) {
                    solved = i;
                    start = candidate;
                }
            }
        }
        if (solved < 0 || near.length == 1) {
            return start;
        }
        double[] free =
                of(model.eliminating(solved, constraint), LinearForm.without(solved, start.parameters)).top.parameters;
        double[] all = new double[near.length];
        for (int i = 0; i < free.length; i++) {
            all[i < solved ? i : i + 1] = free[i];
        }
        return model.at(meeting(constraint, solved, all));
    }

    private static double[] meeting(LinearForm constraint, int index, double[] near) {
        double[] moved = near.clone();
        moved[index] = 0;
        moved[index] = -constraint.at(moved) / constraint.coefficients[index];
        return moved;
    }
}
