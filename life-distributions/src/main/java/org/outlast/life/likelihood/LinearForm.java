package org.outlast.life.likelihood;

/** A constant plus a linear combination of a model's parameters. Immutable. */
public final class LinearForm {
    final double constant;
    final double[] coefficients;

    private LinearForm(double constant, double[] coefficients) {
        this.constant = constant;
        this.coefficients = coefficients;
    }

    /** Returns the form that is this constant, whatever the parameters. */
    public static LinearForm constant(double value, int parameters) {
        return new LinearForm(value, new double[parameters]);
    }

    /** Returns the form that is one of the parameters. */
    public static LinearForm parameter(int index, int parameters) {
        double[] coefficients = new double[parameters];
        coefficients[index] = 1;
        return new LinearForm(0, coefficients);
    }

    /** Returns this form plus a constant. */
    public LinearForm plus(double value) {
        return new LinearForm(constant + value, coefficients);
    }

    /** Returns this form plus a multiple of another. */
    public LinearForm plus(double factor, LinearForm other) {
        double[] sum = coefficients.clone();
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * other.coefficients[i];
        }
        return new LinearForm(constant + factor * other.constant, sum);
    }

    /** Returns the value at these parameters. */
    public double at(double[] parameters) {
        return constant + dot(coefficients, parameters);
    }

    /** Returns this form in the other parameters, once one is solved from the equation constraint = 0. */
    LinearForm eliminating(int index, LinearForm constraint) {
        LinearForm free = plus(-coefficients[index] / constraint.coefficients[index], constraint);
        return new LinearForm(free.constant, without(index, free.coefficients));
    }

    static double[] without(int index, double[] values) {
        double[] rest = new double[values.length - 1];
        for (int i = 0; i < rest.length; i++) {
            rest[i] = values[i < index ? i : i + 1];
        }
        return rest;
    }

    static double dot(double[] x, double[] y) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            sum += x[i] * y[i];
        }
        return sum;
    }

    static double[] moved(double[] from, double length, double[] direction) {
        double[] to = new double[from.length];
        for (int i = 0; i < to.length; i++) {
            to[i] = from[i] + length * direction[i];
        }
        return to;
    }
}
