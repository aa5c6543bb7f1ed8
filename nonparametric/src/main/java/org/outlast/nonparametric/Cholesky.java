package org.outlast.nonparametric;

/** The factor L of a covariance matrix L L'. A variable that the earlier ones determine is passed over. */
final class Cholesky {
    private static final double SMALLEST_PIVOT = 1e-11;

    private final double[][] factor;
    private final int rank;

    /** Overwrites the lower triangle of the matrix, and reads no more of it. */
    Cholesky(double[][] matrix) {
        factor = matrix;
        int kept = 0;
        for (int i = 0; i < matrix.length; i++) {
            double[] row = matrix[i];
            double variance = row[i];
            substitute(row, 0, i);
            double pivot = variance - squares(row, 0, i);
            row[i] = variance > 0 && pivot > SMALLEST_PIVOT * variance ? Math.sqrt(pivot) : 0;
            kept += row[i] > 0 ? 1 : 0;
        }
        rank = kept;
    }

    int rank() {
        return rank;
    }

    /** Returns v' M^-1 v, and overwrites v. */
    double inverseForm(double[] vector) {
        substitute(vector, 0, factor.length);
        return squares(vector, 0, factor.length);
    }

    /** Returns one diagonal entry of the inverse. */
    double inverseDiagonal(int index) {
        double[] unit = new double[factor.length];
        unit[index] = 1;
        substitute(unit, index, factor.length);
        return squares(unit, index, factor.length);
    }

    private void substitute(double[] vector, int from, int to) {
        for (int j = from; j < to; j++) {
            double[] row = factor[j];
            double rest = vector[j];
            for (int k = from; k < j; k++) {
                rest -= row[k] * vector[k];
            }
            vector[j] = row[j] > 0 ? rest / row[j] : 0;
        }
    }

    private static double squares(double[] vector, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += vector[i] * vector[i];
        }
        return sum;
    }
}
