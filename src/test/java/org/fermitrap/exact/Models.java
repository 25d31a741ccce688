package org.fermitrap.exact;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.fermitrap.arith.Decimal;
import org.fermitrap.arith.Rational;
import org.fermitrap.arith.Surd;
import org.fermitrap.catalogue.Place;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.evaluate.Evaluator;
import org.fermitrap.exact.route.Route;
import org.fermitrap.model.GivenTemperature;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.model.Populations;
import org.fermitrap.model.spectrum.Action;
import org.fermitrap.model.spectrum.LengthScale;
import org.fermitrap.model.spectrum.PeriodicBox;
import org.fermitrap.model.spectrum.Spectrum;
import org.fermitrap.model.spectrum.Well;
import org.fermitrap.request.Value;
import org.fermitrap.work.Budget;

/** Random models, and shorthand for certified values. */
public final class Models {
    public static final List<Quantity> CANONICAL =
            List.of(Quantity.LN_Z, Quantity.F, Quantity.U, Quantity.S, Quantity.C);

    private Models() {}

    /** Any trap of up to that many particles, with one of these exchange weights. */
    public static Model any(Random random, int mostParticles, String... weights) {
        int n = 1 + random.nextInt(mostParticles);
        int dimensions = 1 + random.nextInt(6);
        Rational xi = Rational.parse(weights[random.nextInt(weights.length)]);
        int spin = random.nextBoolean() ? 1 : 1 + random.nextInt(4);
        return new Model(
                n,
                xi,
                spin,
                new Well(
                                Well.round(dimensions),
                                Surd.of(random.nextBoolean() ? Rational.ONE : Rational.of(1 + random.nextInt(30), 10)),
                                random.nextBoolean() ? Rational.ZERO : Rational.of(random.nextInt(300) - 205, 100L * n),
                                random.nextInt(4) > 0,
                                random.nextBoolean() ? Well.EXACT_TIME : 1 + random.nextInt(40),
                                Action.PRIMITIVE,
                                Optional.of(LengthScale.NATURAL))
                        .spectrum());
    }

    /** The model at a βw that is log-uniform between two powers of ten. */
    public static Point between(Random random, Model model, double hottest, double coldest) {
        double betaW = Math.pow(10, hottest + (coldest - hottest) * (0.001 + 0.998 * random.nextDouble()));
        return new Point(
                model,
                GivenTemperature.beta(
                        Rational.of(new BigDecimal(betaW / model.quantum(64).approximate(), new MathContext(5)))));
    }

    public static Point at(Model model, String beta) {
        return new Point(model, GivenTemperature.beta(Rational.parse(beta)));
    }

    public static List<Decimal> values(Point point, List<Quantity> quantities, int digits, Route... routes) {
        Wanted wanted = routes.length == 0
                ? Wanted.of(quantities, digits)
                : Wanted.of(quantities, digits).by(Set.of(routes));
        return new Evaluator(Budget.STANDARD).plan(point, wanted).run();
    }

    public static BigDecimal value(Point point, Quantity quantity, int digits, Route... routes) {
        return values(point, List.of(quantity), digits, routes).get(0).toBigDecimal();
    }

    /** Any box, with or without a twist and a cutoff, that holds its particles. */
    public static Model anyBox(Random random, int mostParticles, String... weights) {
        int dimensions = 1 + random.nextInt(4);
        int kind = random.nextInt(3);
        List<Rational> twist = Stream.generate(() -> kind == 0
                        ? Rational.ZERO
                        : kind == 1
                                ? Rational.of(random.nextInt(9) - 4, 4)
                                : Rational.of(random.nextInt(2000) - 1000, 1000))
                .limit(dimensions)
                .toList();
        int n = 1 + random.nextInt(mostParticles);
        OptionalLong cutoff = random.nextInt(4) == 0
                ? OptionalLong.of((long) Math.pow(n + 2, 2.0 / dimensions))
                : OptionalLong.empty();
        Spectrum box = new PeriodicBox(
                new PeriodicBox.Shape(twist, cutoff),
                new PeriodicBox.Size(Rational.of(1 + random.nextInt(90), 10), random.nextBoolean()));
        Model model = new Model(n, Rational.parse(weights[random.nextInt(weights.length)]), 1 + random.nextInt(2), box);
        return n > 1 && random.nextInt(4) == 0
                ? model.withPopulations(new Populations(List.of(n - n / 3L, n / 3L)))
                : model;
    }

    /** The box at a Θ that is log-uniform between two powers of ten. */
    public static Point atTheta(Random random, Model model, double coldest, double hottest) {
        return new Point(
                model,
                new GivenTemperature(
                        GivenTemperature.Scale.THETA,
                        Rational.of(new BigDecimal(
                                Math.pow(10, coldest + (hottest - coldest) * random.nextDouble()),
                                new MathContext(3)))));
    }

    /** A quantity at these levels or lengths of a cycle. */
    public static List<Decimal> along(
            Point point, Quantity quantity, List<Long> coordinates, int digits, Set<Route> routes) {
        List<Place> places = coordinates.stream()
                .map(one -> Place.of(quantity.coordinates().get(0), Value.of(one)))
                .toList();
        return new Evaluator(Budget.STANDARD)
                .plan(point, Wanted.of(List.of(quantity), digits).at(places).by(routes))
                .run();
    }
}
