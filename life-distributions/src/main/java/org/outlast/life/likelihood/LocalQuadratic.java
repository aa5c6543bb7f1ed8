package org.outlast.life.likelihood;

/** A model's log-likelihood near one point: its value, gradient and information (minus its second derivatives). */
final class LocalQuadratic {
    final double[] parameters;
    final double value;
    final double[] gradient;

    /** Whether the information is positive definite. If not, {@link #solve} uses one with a heavier diagonal. */
    final boolean concave;

    private final double[][] information;
    private final double[][] factor;

    LocalQuadratic(double[] parameters, double value, double[] gradient, double[][] information) {
        this.parameters = parameters;
        this.value = value;
        this.gradient = gradient;
        this.information = information;
        factor = new double[gradient.length][gradient.length];
        concave = Double.isFinite(value) && factorise(0);
        boolean usable = concave || !Double.isFinite(value);
        for (double ridge = 1e-8; !usable && ridge < 1e30; ridge *= 10) {
            usable = factorise(ridge) && factorise(2 * ridge);
        }
    }

    /** Takes the Cholesky factor, and says whether there is one. */
    private boolean factorise(double ridge) {
        for (int i = 0; i < factor.length; i++) {
            for (int j = 0; j <= i; j++) {
                double rest = information[i][j];
                for (int k = 0; k < j; k++) {
                    rest -= factor[i][k] * factor[j][k];
                }
                if (j < i) {
                    factor[i][j] = rest / factor[j][j];
                    continue;
                }
                double size = Math.abs(information[i][i]);
                rest += ridge * (size + 1e-8);
                if (!(rest > 1e-14 * size)) {
                    return false;
                }
                factor[i][i] = Math.sqrt(rest);
            }
        }
        return true;
    }

    /** Returns the inverse of the information times a vector. */
    double[] solve(double[] vector) {
        double[] x = vector.clone();
        for (int i = 0; i < x.length; i++) {
            for (int k = 0; k < i; k++) {
                x[i] -= factor[i][k] * x[k];
            }
            x[i] /= factor[i][i];
        }
        for (int i = x.length - 1; i >= 0; i--) {
            for (int k = i + 1; k < x.length; k++) {
                x[i] -= factor[k][i] * x[k];
            }
            x[i] /= factor[i][i];
        }
        return x;
    }

    /** Returns the squared distance to other parameters, in standard errors. */
    double squaredDistance(double[] others) {
        double[] step = LinearForm.moved(others, -1, parameters);
        double sum = 0;
        for (int i = 0; i < step.length; i++) {
            sum += step[i] * LinearForm.dot(information[i], step);
        }
        return sum;
    }
}
