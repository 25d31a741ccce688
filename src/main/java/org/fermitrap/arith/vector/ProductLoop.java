package org.fermitrap.arith.vector;

/**
 * The loops that add products of limbs to a column, in which nearly all the time of a sweep goes.
 *
 * <p>With more than three products a loop is too long for the compiler to vectorise, and runs four times slower. The
 * loops are called through one type so that each is compiled once, and not again within every caller.
 */
enum ProductLoop {
    ONE_PRODUCT(1) {
        @Override
        void add(double[] sum, BallVector a, int i, Limbs b, int j) {
            double sign = a.sign * ((BallVector) b).sign;
            double[] a0 = a.rows[i];
            double[] b0 = ((BallVector) b).rows[j];
            for (int point = 0; point < sum.length; point++) {
                sum[point] += sign * a0[point] * b0[point];
            }
        }
    },
    THREE_PRODUCTS(3) {
        @Override
        void add(double[] sum, BallVector a, int i, Limbs b, int j) {
            BallVector other = (BallVector) b;
            double sign = a.sign * other.sign;
            double[] a0 = a.rows[i];
            double[] a1 = a.rows[i + 1];
            double[] a2 = a.rows[i + 2];
            double[] b0 = other.rows[j];
            double[] b1 = other.rows[j - 1];
            double[] b2 = other.rows[j - 2];
            for (int point = 0; point < sum.length; point++) {
                sum[point] += sign * (a0[point] * b0[point] + a1[point] * b1[point] + a2[point] * b2[point]);
            }
        }
    },
    ONE_MULTIPLE(1) {
        @Override
        void add(double[] sum, BallVector a, int i, Limbs b, int j) {
            double[] a0 = a.rows[i];
            double b0 = a.sign * ((BallConstant) b).limbs[j];
            for (int point = 0; point < sum.length; point++) {
                sum[point] += a0[point] * b0;
            }
        }
    },
    THREE_MULTIPLES(3) {
        @Override
        void add(double[] sum, BallVector a, int i, Limbs b, int j) {
            double[] limbs = ((BallConstant) b).limbs;
            double[] a0 = a.rows[i];
            double[] a1 = a.rows[i + 1];
            double[] a2 = a.rows[i + 2];
            double b0 = a.sign * limbs[j];
            double b1 = a.sign * limbs[j - 1];
            double b2 = a.sign * limbs[j - 2];
            for (int point = 0; point < sum.length; point++) {
                sum[point] += a0[point] * b0 + a1[point] * b1 + a2[point] * b2;
            }
        }
    };

    private static final ProductLoop[] ALL = values();

    final int products;

    ProductLoop(int products) {
        this.products = products;
    }

    /** The longest for this factor that takes at most so many products. */
    static ProductLoop of(Limbs factor, int most) {
        return ALL[(factor instanceof BallVector ? 0 : 2) + (most < 3 ? 0 : 1)];
    }

    /** Adds the products of the limbs of a from i up with those of b from j down. */
    abstract void add(double[] sum, BallVector a, int i, Limbs b, int j);
}
