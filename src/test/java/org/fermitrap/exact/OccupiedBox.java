package org.fermitrap.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fermitrap.model.Model;

/** The correlations of a few particles in a box, in doubles, from a sum over every way to occupy its states. */
final class OccupiedBox {
    private final Model model;
    private final double x;
    private final List<int[]> momenta = new ArrayList<>();
    private final double[] quanta;
    /** ⟨n_p⟩ and ξ⟨n_p·n_p′⟩, summed over the spins and the species. */
    private final double[] mean;

    private final double[][] exchange;

    /** With the twist as it was typed, and the states up to this |n|². An infinite x keeps the ground states. */
    OccupiedBox(Model model, double[] twist, int cutoff, double x) {
        this.model = model;
        this.x = x;
        momenta.addAll(ball(twist.length, cutoff));
        quanta = momenta.stream()
                .mapToDouble(p -> IntStream.range(0, p.length)
                        .mapToDouble(i -> Math.pow(p[i] + twist[i], 2))
                        .sum())
                .toArray();
        mean = new double[quanta.length];
        exchange = new double[quanta.length][quanta.length];
        model.populations().counts().forEach(count -> addSpecies(count.intValue()));
    }

    static List<int[]> ball(int dimensions, int square) {
        int radius = (int) Math.sqrt(square);
        int side = 2 * radius + 1;
        return IntStream.range(0, (int) Math.pow(side, dimensions))
                .mapToObj(index -> IntStream.range(0, dimensions)
                        .map(axis -> index / (int) Math.pow(side, axis) % side - radius)
                        .toArray())
                .filter(vector -> Arrays.stream(vector).map(part -> part * part).sum() <= square)
                .toList();
    }

    /** The states of the particles, in rising order, where state s has the momentum s / g and the spin s % g. */
    private record Filling(List<Integer> states, double weight, double energy) {}

    private void addSpecies(int particles) {
        int g = model.spinStates();
        double xi = model.xi().toDouble();
        List<Filling> all = List.of(new Filling(List.of(), 1, 0));
        for (int placed = 0; placed < particles; placed++) {
            List<Filling> more = new ArrayList<>();
            for (Filling one : all) {
                for (int state = placed == 0 ? 0 : one.states.get(placed - 1); state < g * quanta.length; state++) {
                    int there = Collections.frequency(one.states, state);
                    List<Integer> states = new ArrayList<>(one.states);
                    states.add(state);
                    more.add(new Filling(
                            states, one.weight * (1 + xi * there) / (there + 1), one.energy + quanta[state / g]));
                }
            }
            all = more.stream().filter(one -> one.weight != 0).toList();
        }
        double lowest = all.stream().mapToDouble(Filling::energy).min().orElseThrow();
        ToDoubleFunction<Filling> weight =
                one -> one.weight * (one.energy - lowest < 1e-9 ? 1 : Math.exp(-x * (one.energy - lowest)));
        double z = all.stream().mapToDouble(weight).sum();
        for (Filling one : all) {
            double chance = weight.applyAsDouble(one) / z;
            for (int state : one.states) {
                mean[state / g] += chance;
                for (int other : one.states) {
                    exchange[state / g][other / g] += state != other && state % g == other % g ? xi * chance : 0;
                }
            }
        }
    }

    private int[] step(int from, int to) {
        return IntStream.range(0, model.dimensions())
                .map(axis -> momenta.get(to)[axis] - momenta.get(from)[axis])
                .toArray();
    }

    private double overPairs(BiFunction<Integer, Integer, Double> term) {
        return IntStream.range(0, quanta.length * quanta.length)
                .filter(pair -> pair / quanta.length != pair % quanta.length)
                .mapToDouble(pair -> term.apply(pair / quanta.length, pair % quanta.length))
                .sum();
    }

    double structure(int[] wave) {
        return 1 + overPairs((p, q) -> Arrays.equals(step(p, q), wave) ? exchange[p][q] : 0) / model.particles();
    }

    /** Σ ⟨n_p(1 + ξn_(p+n))⟩·kernel(βΔ)/N. */
    double overSteps(int[] wave, Function<Double, Double> kernel) {
        return overPairs((p, q) -> Arrays.equals(step(p, q), wave)
                        ? (mean[p] + exchange[p][q]) * kernel.apply(x * (quanta[q] - quanta[p]))
                        : 0)
                / model.particles();
    }

    private double length(int from, int to) {
        return Math.sqrt(Arrays.stream(step(from, to)).map(part -> part * part).sum());
    }

    double exchangeEnergy(double side) {
        return overPairs((p, q) -> exchange[p][q] * 4 * Math.PI / Math.pow(2 * Math.PI * length(p, q) / side, 2))
                / (2 * Math.pow(side, 3));
    }

    /** At this share of the side. */
    double g(double radius) {
        double n = model.particles();
        return (n - 1) / n
                + overPairs((p, q) -> exchange[p][q] * overDirections(2 * Math.PI * length(p, q) * radius)) / (n * n);
    }

    /** The mean of cos(q·r). Equal steps round a circle are exact for so smooth a function. */
    private double overDirections(double qr) {
        return switch (model.dimensions()) {
            case 1 -> Math.cos(qr);
            case 2 ->
                IntStream.range(0, 100)
                                .mapToDouble(i -> Math.cos(qr * Math.cos(Math.PI * i / 50)))
                                .sum()
                        / 100;
            default -> Math.sin(qr) / qr;
        };
    }
}
