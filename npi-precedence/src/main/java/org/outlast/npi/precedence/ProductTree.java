package org.outlast.npi.precedence;

import java.util.Arrays;

/**
 * A product of probabilities that change one at a time, at a cost logarithmic in their number.
 *
 * <p>A running product would need division: it would drift, could not undo a factor of 0, and would never recover from
 * underflow, which thousands of small factors cause. Here each partial product is formed afresh from its two halves.
 */
final class ProductTree {
    private final int factors;

    /** Node i is the product of nodes 2i and 2i + 1. The factors are the second half. */
    private final double[] nodes;

    /** Starts with every factor 1. */
    ProductTree(int factors) {
        this.factors = factors;
        nodes = new double[2 * factors];
        Arrays.fill(nodes, 1);
    }

    void set(int factor, double value) {
        int node = factors + factor;
        double product = value;
        nodes[node] = product;
        for (; node > 1; node >>= 1) {
            product *= nodes[node ^ 1];
            // Arithmetic on subnormal numbers is a hundred times slower, and they are too small to matter.
            product = product < Double.MIN_NORMAL ? 0 : product;
            nodes[node >> 1] = product;
        }
    }

    double product() {
        return nodes[1];
    }

    double productWithout(int factor) {
        double product = 1;
        for (int node = factors + factor; node > 1 && product > 0; node >>= 1) {
            product *= nodes[node ^ 1];
        }
        return product;
    }
}
