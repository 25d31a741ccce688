package org.fermitrap.exact;

import java.util.Collections;
import java.util.Optional;
import java.util.function.IntFunction;
import org.fermitrap.arith.Rational;
import org.fermitrap.catalogue.Lag;
import org.fermitrap.catalogue.Place;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.exact.box.StateSums;
import org.fermitrap.exact.box.Wave;
import org.fermitrap.exact.certify.Facts;
import org.fermitrap.exact.certify.StrictBound;
import org.fermitrap.exact.certify.TieDepth;
import org.fermitrap.exact.shape.Bin;
import org.fermitrap.model.ExactEnergy;
import org.fermitrap.model.GivenTemperature;
import org.fermitrap.model.Ground;
import org.fermitrap.model.IdealGas;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.model.spectrum.PeriodicBox;
import org.fermitrap.request.Setting;

/**
 * The rules on ties: what reasoning shows about a value that no precision decides. A quantity without a rule is
 * followed to the usual depth, and then refused.
 */
final class Ties {
    private final Point point;
    private final Model model;
    private final Quantity quantity;
    private final Place place;

    private Ties(Point point, Quantity quantity, Place place) {
        this.point = point;
        this.model = point.model();
        this.quantity = quantity;
        this.place = place;
    }

    /** For each quantity in turn, at each place. */
    static IntFunction<Facts> of(Point point, Wanted wanted) {
        int places = wanted.places().size();
        return index -> new Ties(
                        point,
                        wanted.quantities().get(index / places),
                        wanted.places().get(index % places))
                .facts();
    }

    private Facts facts() {
        String name = quantity.column() + (place.equals(Place.NONE) ? "" : " for " + place);
        return new Facts(name, form(), fraction(), bound());
    }

    /** For a value that is built from terms of the recurrence. With one level it is a ratio of counts. */
    static TieDepth.Form ofTerms(Model model, long particles, boolean isRatio) {
        boolean counts = model.spectrum().levelCount() == 1
                && (isRatio || model.zeroPoint().signum() == 0);
        return new TieDepth.Form(particles, 0, counts);
    }

    private Optional<TieDepth.Form> form() {
        // At ξ = 0 an occupation, U and C are N times those of one particle.
        boolean additive = model.xi().signum() == 0;
        long each = model.populations().largest();
        return Optional.ofNullable(
                switch (quantity) {
                    case LN_Z, Z, F, S, W2, SUPERFLUID -> new TieDepth.Form(model.particles(), 0, false);
                    case U, K, V, R2, C ->
                        new TieDepth.Form(
                                additive ? 1 : model.particles(), 0, model.isFrozen() && quantity == Quantity.C);
                    case OCCUPATION -> new TieDepth.Form(additive ? 1 : model.particles(), level(), model.isFrozen());
                    // A variance contains the square of an occupation, so its denominator is twice as long.
                    case VARIANCE -> new TieDepth.Form(2 * (additive ? 1 : each), level(), false);
                    case CYCLE -> ofTerms(model, each, true);
                    // Between the ends, and without slices, it holds a root of b.
                    case AUTOCORRELATION ->
                        model.hasBeads() || Lag.of(place, model).isInteger()
                                ? new TieDepth.Form(additive ? 1 : model.particles(), 0, false)
                                : null;
                    default -> null;
                });
    }

    private long level() {
        return place.whole(Setting.LEVEL);
    }

    private Optional<Rational> fraction() {
        return switch (quantity) {
            case OCCUPATION ->
                Occupations.mean(
                        model, gas -> gas.isFrozen() ? Optional.of(gas.groundOccupation(level())) : halfFull(gas));
            case VARIANCE ->
                halfFull(model.gasOfEach("variance"))
                        .filter(half -> model.isFermi())
                        .map(half -> Rational.of(1, 4));
            case PAIR ->
                model.isBox() ? pairInBox() : Optional.of(Rational.ZERO).filter(zero -> isExcluded());
            case G -> g();
            case STRUCTURE -> structure();
            case ITCF -> Lag.of(place, model).isInteger() ? structure() : Optional.empty();
            case DENSITY, RESPONSE, AUTOCORRELATION, EXCHANGE -> Optional.empty();
            default -> thermalFraction();
        };
    }

    private Optional<Rational> structure() {
        if (Correlations.lackExchange(point)) {
            return Optional.of(Rational.ONE);
        }
        return point.bath().isZero() || model.isFrozen()
                ? Optional.of(StateSums.groundExchange(model, Wave.of(place, model.dimensions()))
                        .over(Rational.of(model.particles()))
                        .plus(Rational.ONE))
                : Optional.empty();
    }

    /** At r = 0 fermions of one spin state meet only those of other species. */
    private Optional<Rational> g() {
        long n = model.particles();
        if (Correlations.lackExchange(point)) {
            return Optional.of(Rational.of(n - 1, n));
        }
        long alike = model.populations().counts().stream()
                .mapToLong(count -> count * count)
                .sum();
        return Optional.of(Rational.of(n * n - alike, n * n))
                .filter(unlike -> model.isFermi()
                        && model.spinStates() == 1
                        && Bin.of(place, model).to().signum() == 0);
    }

    /** The volume is a fraction where the side was given, and on a line, where it is 2N·r_s. */
    private Optional<Rational> pairInBox() {
        PeriodicBox.Size size = model.box().size();
        Rational side =
                size.length().over(size.bohrs()).times(Rational.of(size.byDensity() ? 2 * model.particles() : 1));
        Rational volume = Collections.nCopies(model.dimensions(), side).stream().reduce(Rational.ONE, Rational::times);
        return g().filter(g -> g.signum() == 0 || !size.byDensity() || model.dimensions() == 1)
                .map(g -> g.times(Rational.of(model.particles(), model.particles() - 1))
                        .over(volume));
    }

    /** The middle of a symmetric band that is half full is half full itself. */
    private Optional<Rational> halfFull(IdealGas gas) {
        return gas.mirror()
                .filter(gas.spectrum().quanta(level())::equals)
                .map(middle -> Rational.of(-1, 2).over(gas.xi()));
    }

    /** Two fermions of one spin are never in the same place. */
    private boolean isExcluded() {
        Bin bin = Bin.of(place, model);
        return model.isFermi()
                && model.spinStates() == 1
                && model.populations().species() == 1
                && bin.to().signum() == 0
                && (bin.radial() || model.trap().dimensions() == 1);
    }

    /** The fractions that follow from a symmetric band, or from a gas with a single energy. */
    private Optional<Rational> thermalFraction() {

        if (quantity == Quantity.MU) {
            return model.gasOfEach("mu")
                    .mirror()
                    .flatMap(middle -> ExactEnergy.ofQuanta(
                                    model, middle.plus(model.spectrum().zeroPoint()))
                            .fraction());
        }
        if (!model.isFrozen()) {
            return Optional.empty();
        }
        Optional<Rational> energy = new Ground(model).energy().fraction();
        boolean single = GroundWeight.multiplyToOne(GroundWeight.of(model));
        GivenTemperature bath = point.bath();
        return switch (quantity) {
            case U, K, V -> energy.map(quantity.shareOfU(model)::times);
            case UGC -> energy;
            case Z ->
                energy.filter(known -> known.signum() == 0).map(zero -> GroundWeight.product(GroundWeight.of(model)));
            case F -> energy.filter(known -> single);
            case S -> Optional.of(Rational.ZERO).filter(zero -> single);
            case LN_Z ->
                energy.filter(known ->
                                single && (known.signum() == 0 || bath.scale().isDimensional()))
                        .map(known -> known.negate().over(temperature()));
            default -> Optional.empty();
        };
    }

    /** T, where it was given as itself or as β. */
    private Rational temperature() {
        GivenTemperature bath = point.bath();
        return bath.scale() == GivenTemperature.Scale.BETA ? Rational.ONE.over(bath.value()) : bath.value();
    }

    private Optional<StrictBound> bound() {
        return hotBound().or(this::coldBound);
    }

    /** Particles that do not exchange approach equipartition from a known side. */
    private Optional<StrictBound> hotBound() {

        boolean energy = quantity.isPartOfU() && point.bath().scale().isDimensional();
        if ((model.xi().signum() != 0 && model.populations().largest() > 1) || !(energy || quantity == Quantity.C)) {
            return Optional.empty();
        }

        return model.spectrum().equipartition(point.spacing()).map(each -> {
            Rational heat = each.heat().times(Rational.of(model.particles()));
            return energy
                    ? new StrictBound(heat.times(temperature()).times(quantity.shareOfU(model)), -each.side())
                    : new StrictBound(heat, each.side());
        });
    }

    /** A cold value comes as close as e^(−gap/T) to that of the ground state, and for these the side is known. */
    private Optional<StrictBound> coldBound() {
        if (model.hasBeads() || model.isFrozen()) {
            return Optional.empty();
        }
        Ground ground = new Ground(model);
        boolean wholeWeights = model.isFermiOrBose() || model.particles() == 1;
        boolean positiveWeights = wholeWeights || model.xi().signum() >= 0;
        Optional<Rational> energy = ground.energy().fraction();
        return switch (quantity) {
            case U, K, V ->
                beyond(
                        positiveWeights,
                        ground.energy().times(quantity.shareOfU(model)).fraction(),
                        1);
            case F -> beyond(wholeWeights, energy, -1);
            case LN_Z ->
                beyond(
                        wholeWeights && point.bath().scale().isDimensional(),
                        energy.map(known -> known.negate().over(temperature())),
                        1);
            case Z ->
                beyond(
                        positiveWeights,
                        energy.filter(known -> known.signum() == 0)
                                .map(zero -> GroundWeight.product(GroundWeight.of(model))),
                        1);
            // Fermi's occupations put N particles above the lowest levels, and make the free energy least.
            case UGC -> beyond(true, ground.idealEnergy().fraction(), 1);
            case F0 -> beyond(true, ground.idealEnergy().fraction(), -1);
            case OCCUPATION ->
                beyond(
                        positiveWeights && occupationSide() != 0,
                        Occupations.mean(model, gas -> Optional.of(gas.groundOccupation(level()))),
                        occupationSide());
            default -> Optional.empty();
        };
    }

    private static Optional<StrictBound> beyond(boolean holds, Optional<Rational> limit, int side) {
        return limit.filter(known -> holds).map(known -> new StrictBound(known, side));
    }

    /** Heat can only empty the lowest level and only fill the highest. Of any other level nothing is known. */
    private int occupationSide() {
        return level() == 0 ? -1 : level() == model.spectrum().levelCount() - 1 ? 1 : 0;
    }
}
