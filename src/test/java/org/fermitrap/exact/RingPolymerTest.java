package org.fermitrap.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fermitrap.arith.Binomial;
import org.fermitrap.arith.Rational;
import org.fermitrap.arith.Surd;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.model.Populations;
import org.fermitrap.model.spectrum.Action;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The path integral of coupled particles is a Gaussian integral, which a determinant gives directly. */
class RingPolymerTest {
    @Property(seed = "1", tries = 150)
    void beadsAndCouplingMatchTheGaussianIntegral(@ForAll long seed, @ForAll @IntRange(min = 1, max = 6) int beads) {
        Random random = new Random(seed);
        Model model =
                Models.any(random, 3, "-1", "1", "0.5", "0").withBeads(beads).withCentreOfMass(true);
        model = withAnyActionAndSpecies(model, random);
        Point point = Models.between(random, model, -0.7, 0.2);
        double beta = point.bath().value().toDouble();
        double step = 1e-4 * beta;
        double energy =
                Math.log(partitionFunction(model, beta - step) / partitionFunction(model, beta + step)) / (2 * step);
        assertThat(Models.value(point, Quantity.Z, 17).doubleValue())
                .isCloseTo(partitionFunction(model, beta), withinPercentage(1e-7));
        assertThat(Models.value(point, Quantity.U, 17).doubleValue()).isCloseTo(energy, withinPercentage(1e-4));
    }

    private static Model withAnyActionAndSpecies(Model model, Random random) {
        Model acted =
                model.withAction(Action.values()[random.nextInt(model.trap().beads() % 2 == 0 ? 3 : 2)]);
        return model.particles() > 1 && random.nextBoolean()
                ? acted.withPopulations(new Populations(List.of(model.particles() - 1, 1L)))
                : acted;
    }

    private static double partitionFunction(Model model, double beta) {
        int n = (int) model.particles();
        // One permutation of each class: its size, its cycles, and where it sends each particle.
        int[][] classes = n == 1
                ? new int[][] {{1, 1, 0}}
                : n == 2
                        ? new int[][] {{1, 2, 0, 1}, {1, 1, 1, 0}}
                        : new int[][] {{1, 3, 0, 1, 2}, {3, 2, 1, 0, 2}, {2, 1, 1, 2, 0}};
        if (model.populations().species() > 1) {
            // The last particle is of another species, and stays where it is.
            classes = n == 2 ? new int[][] {{1, 2, 0, 1}} : new int[][] {{1, 3, 0, 1, 2}, {1, 2, 1, 0, 2}};
        }
        double sum = 0;
        for (int[] type : classes) {
            double weight =
                    type[0] * Math.pow(model.xi().toDouble(), n - type[1]) * Math.pow(model.spinStates(), type[1]);
            sum += weight
                    * Math.pow(
                            determinant(action(model, beta, Arrays.copyOfRange(type, 2, 2 + n))),
                            -model.trap().dimensions() / 2.0);
        }
        return sum / Binomial.factorial(model.populations().largest()).doubleValue();
    }

    /** τ times the Hessian of the action, for V = Ω²Σr²/2 − κΩ²Σ_jl(r_j − r_l)²/4. */
    private static double[][] action(Model model, double beta, int[] permutation) {
        int n = permutation.length;
        int beads = (int) model.trap().beads();
        double spring = Math.pow(beta / beads * model.trap().omega().toDouble(), 2);
        double[][] matrix = new double[n * beads][n * beads];
        for (int slice = 0; slice < beads; slice++) {
            for (int j = 0; j < n; j++) {
                int here = slice * n + j;
                link(matrix, here, slice + 1 < beads ? here + n : permutation[j], 1);
                for (int l = 0; l < n; l++) {
                    matrix[here][slice * n + l] += hessian(model, spring, slice, j, l);
                }
            }
        }
        return matrix;
    }

    /** τ² times the Hessian H of V, with the weight of its slice and the term in |∇V|², which is H². */
    private static double hessian(Model model, double spring, int slice, int j, int l) {
        long n = model.particles();
        double kappa = model.trap().coupling().toDouble();
        ToDoubleBiFunction<Integer, Integer> plain = (a, b) -> spring * (kappa + (a.equals(b) ? 1 - n * kappa : 0));
        double squared = IntStream.range(0, (int) n)
                .mapToDouble(k -> plain.applyAsDouble(j, k) * plain.applyAsDouble(k, l))
                .sum();
        double own = plain.applyAsDouble(j, l);
        return switch (model.trap().action()) {
            case PRIMITIVE -> own;
            case TAKAHASHI_IMADA -> own + squared / 12;
            case SUZUKI_CHIN -> slice % 2 == 0 ? 2 * own / 3 : 4 * own / 3 + 2 * squared / 9;
        };
    }

    @ParameterizedTest
    @CsvSource({"PRIMITIVE,4", "TAKAHASHI_IMADA,16", "SUZUKI_CHIN,16"})
    void doublingTheBeadsDividesTheErrorByItsOrder(Action action, double factor) {
        Model model = Model.fermions(5).withCoupling(Rational.of(1, 10));
        BigDecimal exact = Models.value(Models.at(model, "2"), Quantity.U, 30);
        IntToDoubleFunction error =
                beads -> Models.value(Models.at(model.withBeads(beads).withAction(action), "2"), Quantity.U, 30)
                        .subtract(exact)
                        .doubleValue();
        assertThat(error.applyAsDouble(200) / error.applyAsDouble(400)).isCloseTo(factor, withinPercentage(0.01));
    }

    private static void link(double[][] matrix, int a, int b, double stiffness) {
        matrix[a][a] += stiffness;
        matrix[b][b] += stiffness;
        matrix[a][b] -= stiffness;
        matrix[b][a] -= stiffness;
    }

    private static double determinant(double[][] matrix) {
        double product = 1;
        for (int pivot = 0; pivot < matrix.length; pivot++) {
            product *= matrix[pivot][pivot];
            for (int row = pivot + 1; row < matrix.length; row++) {
                double factor = matrix[row][pivot] / matrix[pivot][pivot];
                for (int column = pivot; column < matrix.length; column++) {
                    matrix[row][column] -= factor * matrix[pivot][column];
                }
            }
        }
        return product;
    }

    @Property(seed = "1", tries = 40)
    void thePotentialEnergyIsTheResponseToTheSprings(@ForAll long seed, @ForAll @IntRange(min = 1, max = 6) int beads) {
        Random random = new Random(seed);
        Model model = withAnyActionAndSpecies(
                Models.any(random, 3, "-1", "1", "0.5").withBeads(beads).withCentreOfMass(true), random);
        Point point = Models.between(random, model, -0.7, 0.2);
        double beta = point.bath().value().toDouble();
        // V = −(Ω²/β)·∂ ln Z/∂Ω².
        Surd omega = model.trap().omega();
        double softer = partitionFunction(model.withOmega(omega.times(Rational.parse("0.9999"))), beta);
        double stiffer = partitionFunction(model.withOmega(omega.times(Rational.parse("1.0001"))), beta);
        double potential = Math.log(softer / stiffer) / (4e-4 * beta);
        assertThat(Models.value(point, Quantity.V, 17).doubleValue()).isCloseTo(potential, withinPercentage(1e-4));
        assertThat(Models.value(point, Quantity.K, 17).doubleValue())
                .isCloseTo(Models.value(point, Quantity.U, 17).doubleValue() - potential, withinPercentage(1e-4));
    }
}
