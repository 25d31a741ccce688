package org.fermitrap.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fermitrap.model.Model;
import org.fermitrap.model.spectrum.Well;

/** A few particles in a trap as the Gaussian integral of their primitive action, one permutation at a time. */
final class PermutationSum {
    /** One permutation: its weight, and on each axis the covariance of the particles on one slice. */
    private record Term(double weight, List<double[][]> covariances) {}

    private final Model model;
    private final int n;
    private final List<Term> terms = new ArrayList<>();
    private final List<Integer> species = new ArrayList<>();

    PermutationSum(Model model, double beta) {
        this.model = model;
        n = (int) model.particles();
        List<Long> counts = model.populations().counts();
        IntStream.range(0, counts.size())
                .forEach(s -> species.addAll(Collections.nCopies(counts.get(s).intValue(), s)));
        permute(new ArrayList<>(), beta);
    }

    private void permute(List<Integer> images, double beta) {
        if (images.size() == n) {
            terms.add(term(images, beta));
        }
        for (int next = 0; next < n && images.size() < n; next++) {
            if (!images.contains(next) && species.get(next).equals(species.get(images.size()))) {
                images.add(next);
                permute(images, beta);
                images.remove(images.size() - 1);
            }
        }
    }

    private Term term(List<Integer> images, double beta) {
        long cycles = IntStream.range(0, n)
                .filter(start ->
                        IntStream.iterate(start, images::get).limit(n).min().orElseThrow() == start)
                .count();
        double weight = Math.pow(model.xi().toDouble(), n - cycles) * Math.pow(model.spinStates(), cycles);
        List<double[][]> covariances = new ArrayList<>();
        Well trap = model.trap();
        for (int axis = 0; axis < trap.dimensions(); axis++) {
            double step = beta / trap.beads();
            double[][] matrix = action(
                    images,
                    Math.pow(
                            step
                                    * trap.omega().toDouble()
                                    * trap.aspect().get(axis).toDouble(),
                            2));
            weight /= Math.sqrt(invert(matrix));
            double scale = step / trap.lengthScale().inertia().toDouble();
            covariances.add(Arrays.stream(matrix)
                    .map(row -> Arrays.stream(row).map(entry -> entry * scale).toArray())
                    .toArray(double[][]::new));
        }
        return new Term(weight, covariances);
    }

    /** The Hessian of the action, in units of m/τ. */
    private double[][] action(List<Integer> images, double spring) {
        int size = n * (int) model.trap().beads();
        double kappa = model.trap().coupling().toDouble();
        double[][] matrix = new double[size][size];
        for (int here = 0; here < size; here++) {
            int next = here + n < size ? here + n : images.get(here % n);
            matrix[here][here] += 1 + spring * (1 - n * kappa);
            matrix[next][next] += 1;
            matrix[here][next] -= 1;
            matrix[next][here] -= 1;
            for (int other = 0; other < n; other++) {
                matrix[here][here - here % n + other] += spring * kappa;
            }
        }
        return matrix;
    }

    /** In place, by Gauss and Jordan. Gives the determinant. */
    private static double invert(double[][] matrix) {
        double determinant = 1;
        for (int p = 0; p < matrix.length; p++) {
            double[] top = matrix[p];
            double pivot = top[p];
            determinant *= pivot;
            top[p] = 1;
            Arrays.setAll(top, column -> top[column] / pivot);
            for (int r = 0; r < matrix.length; r++) {
                double[] row = matrix[r];
                double factor = r == p ? 0 : row[p];
                row[p] = r == p ? row[p] : 0;
                Arrays.setAll(row, column -> row[column] - factor * top[column]);
            }
        }
        return determinant;
    }

    private double mean(ToDoubleFunction<List<double[][]>> value) {
        return terms.stream()
                        .mapToDouble(term -> term.weight * value.applyAsDouble(term.covariances))
                        .sum()
                / terms.stream().mapToDouble(Term::weight).sum();
    }

    /** Times the factorial of each population. */
    double partitionFunction() {
        return terms.stream().mapToDouble(Term::weight).sum();
    }

    double meanSquareRadius() {
        return mean(axes -> axes.stream()
                .mapToDouble(
                        c -> IntStream.range(0, n).mapToDouble(j -> c[j][j]).sum() / n)
                .sum());
    }

    /** At this distance on the first axis, or if radial in all dimensions. */
    double density(double r, boolean radial) {
        return mean(axes -> IntStream.range(0, n)
                .mapToDouble(j -> gaussian(axes.get(0)[j][j], r, radial))
                .sum());
    }

    double pair(double r, boolean radial) {
        return mean(axes -> {
            double[][] c = axes.get(0);
            double sum = 0;
            for (int j = 0; j < n; j++) {
                for (int l = 0; l < j; l++) {
                    sum += 2 * gaussian(c[j][j] + c[l][l] - 2 * c[j][l], r, radial) / (n * (n - 1));
                }
            }
            return sum;
        });
    }

    private double gaussian(double variance, double r, boolean radial) {
        return Math.exp(-r * r / (2 * variance))
                * Math.pow(2 * Math.PI * variance, radial ? -0.5 * model.trap().dimensions() : -0.5);
    }
}
