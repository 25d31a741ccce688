package org.fermitrap.check.advice;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.fermitrap.arith.Rational;
import org.fermitrap.catalogue.Dimension;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.model.Model;
import org.fermitrap.model.Unit;

/** The ways in which the right model gives a wrong column: by a factor, a constant, a unit or a name. */
final class BookkeepingMistakes {
    private BookkeepingMistakes() {}

    private static Mistake of(String hint, Function<Case, Optional<BigDecimal>> value) {
        return Mistake.of(Mistake.Kind.BOOKKEEPING, hint, value);
    }

    private static Mistake times(String hint, Function<Case, Rational> factor) {
        return of(hint, at -> at.times(factor.apply(at)));
    }

    /** The column holds one quantity under the name of another. */
    private static Mistake misnamed(String hint, Quantity name, Quantity truth) {
        return of(hint, at -> at.here(truth)).where(at -> at.quantity == name).common();
    }

    /** The column holds an energy of the electron gas with Coulomb energies added to it. */
    private static Mistake withTerms(String hint, Quantity name, Quantity... terms) {
        return of(
                        hint,
                        at -> Arrays.stream(terms)
                                .map(at::here)
                                .reduce(at.exact(), (sum, term) -> sum.flatMap(own -> term.map(own::add))))
                .where(at -> at.quantity == name && at.model.isBox());
    }

    static List<Mistake> all() {
        Function<Case, Rational> particles = at -> Rational.of(at.model.particles());
        List<Mistake> all = new ArrayList<>(List.of(
                times("this is the total, not the value per particle", particles)
                        .where(at -> at.claim.column().perParticle()),
                times("this is the value per particle, not the total", particles.andThen(Rational.ONE::over))
                        .where(at -> at.quantity.isExtensive()
                                && at.quantity != Quantity.DENSITY
                                && !at.claim.column().perParticle())
                        .common(),
                of("the zero-point energy is missing", BookkeepingMistakes::withoutZeroPoint)
                        .where(at -> at.model.isTrap()),
                times("this is the sum over the particles, not their mean", particles)
                        .where(at -> at.quantity.dimension() == Dimension.AREA)
                        .common(),
                times("this is the value on one axis, not the sum over all", at -> Rational.of(1, at.dimensions()))
                        .where(at -> at.quantity.dimension() == Dimension.AREA || at.quantity == Quantity.W2)
                        .common(),
                times("the sign is flipped", at -> Rational.of(-1)).where(at -> at.quantity != Quantity.SIGN),
                times("every sign is flipped, which leaves the other means right", at -> Rational.of(-1))
                        .where(at -> at.quantity == Quantity.SIGN)
                        .common(),
                times("half the energy: the kinetic or the potential part is missing", at -> Rational.of(1, 2))
                        .where(at -> at.quantity == Quantity.U && at.model.isTrap())
                        .common(),
                times("twice the energy: a part is counted twice", at -> Rational.of(2))
                        .where(at -> at.quantity.isPartOfU()),
                misnamed("this is the total energy U, under the name of the potential one", Quantity.V, Quantity.U),
                misnamed("this is the canonical F, where F0 is the grand-canonical one", Quantity.F0, Quantity.F),
                withTerms(
                                "this includes the Madelung term, which exchange leaves out",
                                Quantity.EXCHANGE,
                                Quantity.MADELUNG)
                        .common(),
                withTerms(
                        "this is the Hartree-Fock energy: U with exchange and the Madelung term",
                        Quantity.U,
                        Quantity.EXCHANGE,
                        Quantity.MADELUNG),
                withTerms(
                        "this is U with exchange: a Hartree-Fock energy whose Madelung term is missing",
                        Quantity.U,
                        Quantity.EXCHANGE),
                withTerms("this includes the Madelung term, which U leaves out", Quantity.U, Quantity.MADELUNG),
                of(
                                "the Madelung term was taken off, but exchange never held it",
                                at -> at.exact()
                                        .flatMap(own ->
                                                at.here(Quantity.MADELUNG).map(own::subtract)))
                        .where(at -> at.quantity == Quantity.EXCHANGE),
                times("the Madelung term lacks its factor 1/2", at -> Rational.of(2))
                        .where(at -> at.quantity == Quantity.MADELUNG)
                        .common(),
                times("this is not divided by N", particles)
                        .where(at -> at.quantity == Quantity.STRUCTURE || at.quantity == Quantity.ITCF),
                ofKineticConstant("too high", 1),
                ofKineticConstant("too low", -1)));
        for (Unit unit : Unit.Kind.ENERGY.units()) {
            all.add(of("another unit: this is the value in " + unit.symbol(), at -> inUnit(at, unit))
                    .where(at -> at.quantity.isEnergy()));
        }
        return all;
    }

    /** An estimator has this much for each bead, so one bead too many or too few gives it. */
    private static Mistake ofKineticConstant(String how, int sign) {
        return of(
                        "the kinetic energy is " + how + " by dN/(2 beta): check the constant in its estimator",
                        at -> at.equipartition()
                                .map(BigDecimal.valueOf(sign * at.model.particles())::multiply)
                                .flatMap(constant -> at.exact().map(constant::add)))
                .where(at -> (at.quantity == Quantity.K || at.quantity == Quantity.U)
                        && (at.model.isTrap() || at.model.isBox()));
    }

    private static Optional<BigDecimal> inUnit(Case at, Unit unit) {
        Rational share = Rational.of(1, at.claim.column().perParticle() ? at.model.particles() : 1);
        return at.claim
                .setup()
                .unit()
                .flatMap(own -> at.times(own.in(unit).times(share).over(at.claim.factor())));
    }

    private static Optional<BigDecimal> withoutZeroPoint(Case at) {
        Model model = at.model;
        MathContext context = at.context;
        BigDecimal halfD = model.trap().aspect().stream()
                .reduce(Rational.ZERO, Rational::plus)
                .over(Rational.of(2))
                .round(context.getPrecision());
        BigDecimal each = model.quantum(at.bits()).midpointDecimal().multiply(halfD);
        BigDecimal relative = each.multiply(BigDecimal.valueOf(model.particles()));
        BigDecimal total = model.hasCentreOfMassFactor()
                ? relative.subtract(each)
                        .add(model.trap()
                                .omega()
                                .approximate(context.getPrecision())
                                .multiply(halfD))
                : relative;
        return at.exact().flatMap(value -> switch (at.quantity) {
            case U, F -> Optional.of(value.subtract(total, context));
            case F0, UGC -> Optional.of(value.subtract(relative, context));
            case MU -> Optional.of(value.subtract(each, context));
            case LN_Z -> at.beta().map(beta -> value.add(beta.multiply(total), context));
            case Z ->
                at.beta().flatMap(beta -> at.exp(beta.multiply(total))).map(factor -> value.multiply(factor, context));
            default -> Optional.empty();
        });
    }
}
