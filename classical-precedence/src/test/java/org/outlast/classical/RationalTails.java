package org.outlast.classical;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;

/** The null tails in whole-number arithmetic, from the formulas for the numbers of orders. Slow. */
final class RationalTails {
    private RationalTails() {}

    static BigInteger choose(long n, long k) {
        if (k < 0 || k > n) {
            return BigInteger.ZERO;
        }
        BigInteger result = BigInteger.ONE;
        for (long i = 1; i <= Math.min(k, n - k); i++) {
            result = result.multiply(BigInteger.valueOf(n - i + 1)).divide(BigInteger.valueOf(i));
        }
        return result;
    }

    static double ratio(BigInteger part, BigInteger whole) {
        return new BigDecimal(part)
                .divide(new BigDecimal(whole), MathContext.DECIMAL128)
                .doubleValue();
    }

    static double precedence(int nx, int ny, int r, int count) {
        BigInteger sum = BigInteger.ZERO;
        for (int j = count; j <= nx; j++) {
            sum = sum.add(choose(j + r - 1, j).multiply(choose(nx + ny - j - r, nx - j)));
        }
        return ratio(sum, choose(nx + ny, ny));
    }

    static double maximal(long nx, long ny, long r, long length) {
        BigInteger sum = BigInteger.ZERO;
        for (long j = 1; j <= r && j * length <= nx; j++) {
            BigInteger term = choose(r, j).multiply(choose(nx + ny - j * length, ny));
            sum = j % 2 == 1 ? sum.add(term) : sum.subtract(term);
        }
        return ratio(sum, choose(nx + ny, ny));
    }

    /** Returns the chance of each rank sum being at most a value: the minimal, the maximal and the expected. */
    static double[] rankSums(int nx, int ny, int r, double[] values) {
        double[] survivorRank = {r, ny, (ny + r) / 2.0};
        BigInteger[] sums = {BigInteger.ZERO, BigInteger.ZERO, BigInteger.ZERO};
        BigInteger[] gaussian = new BigInteger[nx * (r - 1) + 1];
        Arrays.fill(gaussian, BigInteger.ZERO);
        gaussian[0] = BigInteger.ONE;
        for (int s = 0; s <= nx; s++) {
            int degree = s * (r - 1);
            for (int u = degree; s > 0 && u >= s + r - 1; u--) {
                gaussian[u] = gaussian[u].subtract(gaussian[u - (s + r - 1)]);
            }
            for (int u = s; s > 0 && u <= degree; u++) {
                gaussian[u] = gaussian[u].add(gaussian[u - s]);
            }
            for (int i = 0; i < 3; i++) {
                double most = values[i] - nx * (nx + 1.0) / 2 - survivorRank[i] * (nx - s);
                BigInteger orders = BigInteger.ZERO;
                for (int u = 0; u <= Math.min(degree, most); u++) {
                    orders = orders.add(gaussian[u]);
                }
                sums[i] = sums[i].add(orders.multiply(choose(nx + ny - s - r, ny - r)));
            }
        }
        return Arrays.stream(sums)
                .mapToDouble(sum -> ratio(sum, choose(nx + ny, ny)))
                .toArray();
    }
}
