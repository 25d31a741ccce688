package org.fermitrap.exact.box;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Rational;
import org.fermitrap.arith.Roots;
import org.fermitrap.catalogue.Place;
import org.fermitrap.model.Model;
import org.fermitrap.model.limits.Limits;
import org.fermitrap.model.spectrum.PeriodicBox;
import org.fermitrap.model.spectrum.Vectors;
import org.fermitrap.request.Setting;
import org.fermitrap.request.Value;
import org.fermitrap.work.Refusal;

/**
 * A density wave q = 2πn/L of a box, or the mean over a shell of them.
 *
 * @param shell |n|²
 * @param vector n, or empty for the whole shell
 */
public record Wave(long shell, List<Integer> vector) {
    /** Refuses a place that names no wave of this box. */
    public static Wave of(Place place, int dimensions) {
        Optional<Value> given = place.find(Setting.WAVE);
        if (given.isEmpty()) {
            long shell = place.whole(Setting.SHELL);
            if (!Vectors.exist(dimensions, shell)) {
                throw noSuchShell(Long.toString(shell), dimensions);
            }
            return new Wave(shell, List.of());
        }
        Wave wave = ofVector(given.get().parts(), dimensions);
        if (place.find(Setting.SHELL)
                .filter(shell -> shell.whole() != wave.shell)
                .isPresent()) {
            throw new Refusal(
                    "the wave lies in the shell " + wave.shell + ", and not in " + place.whole(Setting.SHELL));
        }
        return wave;
    }

    public static Refusal noSuchShell(String shell, int dimensions) {
        return new Refusal("the shell " + shell + " has no wave, since no integer vector n in " + dimensions
                + (dimensions == 1 ? " dimension" : " dimensions") + " has that |n|^2");
    }

    private static Wave ofVector(List<Rational> parts, int dimensions) {
        if (parts.size() != dimensions || !parts.stream().allMatch(Rational::isInteger)) {
            throw new Refusal("a wave needs one whole number for each of the " + dimensions + " dimensions of the box");
        }
        Rational square = parts.stream().map(part -> part.times(part)).reduce(Rational.ZERO, Rational::plus);
        return new Wave(
                Limits.require("|n|^2 of a wave", square, 1, Limits.SHELL),
                parts.stream().map(part -> part.numerator().intValueExact()).toList());
    }

    /** |q|, in the inverse of the model's unit of length. */
    public Ball number(Model model, int bits) {
        return Roots.pi(bits)
                .shift(1)
                .times(Roots.root(Ball.of(shell), 2, bits), bits)
                .over(model.side(bits), bits);
    }

    /** The vectors to average over. They hold −n with each n, which has the same correlations. */
    List<Orbit> orbits(PeriodicBox box) {
        boolean twisted = box.shape().isTwisted();
        if (vector.isEmpty()) {
            List<Orbit> orbits = Vectors.leaders(box.dimensions(), shell).stream()
                    .map(Orbit::ofLeader)
                    .toList();
            return twisted ? Orbit.members(orbits).stream().map(Orbit::alone).toList() : orbits;
        }
        return twisted
                ? List.of(Orbit.alone(parts(1)), Orbit.alone(parts(-1)))
                : List.of(Orbit.ofLeader(vector.stream()
                        .map(Math::abs)
                        .sorted(Comparator.reverseOrder())
                        .mapToInt(part -> part)
                        .toArray()));
    }

    private int[] parts(int sign) {
        return vector.stream().mapToInt(part -> sign * part).toArray();
    }

    /** About how many vectors those are. */
    double roughVectors(PeriodicBox box) {
        int d = box.dimensions();
        return vector.isEmpty()
                ? 2 * d + Vectors.within(d, shell + 0.5) - Vectors.within(d, shell - 0.5)
                : (double) Orbit.count(orbits(box));
    }
}
