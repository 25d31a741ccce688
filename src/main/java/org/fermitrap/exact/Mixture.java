package org.fermitrap.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Rational;
import org.fermitrap.exact.route.PreparedRoute;
import org.fermitrap.exact.route.QuantaDistribution;
import org.fermitrap.exact.route.Route;
import org.fermitrap.model.IdealGas;
import org.fermitrap.model.Model;
import org.fermitrap.model.Species;
import org.fermitrap.model.spectrum.BoltzmannFactor;
import org.fermitrap.work.Cost;

/** Species that do not exchange, each by the same route. Their weights multiply, and their moments add. */
record Mixture<R extends PreparedRoute>(Route route, List<Part<R>> parts) implements PreparedRoute {
    /** The route of a gas, and how many species are like it. */
    record Part<R>(R route, int count) {}

    static <R extends PreparedRoute> Mixture<R> of(Route route, Model model, Function<IdealGas, R> prepare) {
        List<Part<R>> parts = new ArrayList<>();
        for (Species species : model.species()) {
            parts.add(new Part<>(prepare.apply(species.gas()), species.count()));
        }
        return new Mixture<>(route, parts);
    }

    @Override
    public int workingBits(int accuracy) {
        int bits = 0;
        for (Part<R> part : parts) {
            bits = Math.max(bits, part.route().workingBits(accuracy));
        }
        return bits;
    }

    @Override
    public Cost cost(int accuracy, int moments) {
        Cost cost = Cost.NONE;
        for (Part<R> part : parts) {
            cost = cost.then(part.route().cost(accuracy, moments));
        }
        return cost;
    }

    @Override
    public boolean resolvesColdGas() {
        return parts.stream().allMatch(part -> part.route().resolvesColdGas());
    }

    @Override
    public QuantaDistribution excitation(BoltzmannFactor b, int accuracy, int moments) {
        if (parts.size() == 1 && parts.get(0).count() == 1) {
            return parts.get(0).route().excitation(b, accuracy, moments);
        }
        int bits = workingBits(accuracy);
        QuantaDistribution all = new QuantaDistribution(Rational.ZERO, Ball.ONE, Ball.ZERO, Ball.ZERO);
        for (Part<R> part : parts) {
            QuantaDistribution one = part.route().excitation(b, accuracy, moments);
            Optional<Ball> log = all.sharperLog().isEmpty() && one.sharperLog().isEmpty()
                    ? Optional.empty()
                    : Optional.of(all.logWeight(bits).plus(one.logWeight(bits).times(part.count(), bits), bits));
            all = new QuantaDistribution(
                    all.base().plus(one.base().times(Rational.of(part.count()))),
                    all.weight().times(one.weight().pow(part.count(), bits), bits),
                    all.mean().plus(one.mean().times(part.count(), bits), bits),
                    all.variance().plus(one.variance().times(part.count(), bits), bits),
                    log);
        }
        return all;
    }
}
