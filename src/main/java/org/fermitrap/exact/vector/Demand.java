package org.fermitrap.exact.vector;

import java.util.List;
import org.fermitrap.arith.Rounding;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.exact.polynomial.Expansion;
import org.fermitrap.exact.recurrence.Cancellation;
import org.fermitrap.model.IdealGas;
import org.fermitrap.model.Model;
import org.fermitrap.model.Species;
import org.fermitrap.work.Cost;

/**
 * An estimate of what a route takes at one temperature of a sweep. It chooses routes and precisions, and no digit
 * depends on it.
 *
 * @param bits the precision for this point alone
 * @param scale log₂ of the size of the values on the way. Points that share a vector lose its spread twice
 * @param products the terms of long sums, counted as whole products
 * @param operations those that each make a vector
 * @param vectors those held at once
 */
record Demand(double bits, double scale, double products, double operations, double vectors) {
    /** These spare bits leave about one rounding in 2^20 undecided. */
    private static final int SPARE_BITS = 24;

    /** Seconds for a product of two limbs, for making and carrying a limb, and for starting a loop over the points. */
    private static final double PRODUCT_SECONDS = 0.2e-9;

    private static final double LIMB_SECONDS = 1.2e-9;
    private static final double LOOP_SECONDS = 1.5e-8;

    /** Estimates the part of the demand that is the same for every route at this βw. */
    private static Demand common(Model model, List<Quantity> quantities, int digits, int order, double betaW) {
        double x = model.spectrum().roughSpacing(betaW);
        double ground = model.zeroPoint().toDouble();
        for (Species species : model.spectrum().hasLevels() ? model.species() : List.<Species>of()) {
            ground += species.count() * species.gas().filling().quanta().toDouble();
        }
        // In a cold gas S and C are of order b, or b² with a centre of mass, and so is U where the ground energy is 0.
        boolean small =
                quantities.contains(Quantity.S) || quantities.contains(Quantity.C) || (ground == 0 && !model.isTrap());
        double cold = small ? (model.hasCentreOfMassFactor() ? 2 : 1) * x * model.roughLowestGap() : 0;
        // N steps each round, the variance is a difference of squares, and 1 − b cancels in a hot gas.
        double rounding = (1 + order) * Math.log((double) model.particles())
                + Math.max(1, order)
                        * Math.log1p(1 / (x * model.spectrum().roughScale().toDouble()))
                + (model.hasBeads() ? Math.log((double) model.trap().beads()) : 0);
        double logZ = quantities.contains(Quantity.Z) ? x * Math.abs(ground) : 0;
        double counted = model.xi().signum() == 0 && logZ == 0 ? 1 : (double) model.particles();
        double scale =
                logZ + Math.log(betaW) - counted * Math.log(model.spectrum().roughSum(x));
        double bits = Rounding.bitsFor(digits) + SPARE_BITS + (cold + rounding + Math.log1p(logZ)) / Math.log(2);
        // Most of these operations are in exp and log, whose series grow with the precision.
        double operations = (40 + 20.0 * quantities.size() + (model.hasBeads() ? 60 : 0)) * Math.sqrt(bits / 130);
        return new Demand(bits, scale / Math.log(2), 0, operations, 0);
    }

    static Demand ofRecurrence(Model model, List<Quantity> quantities, int digits, int order, double betaW) {
        Demand common = common(model, quantities, digits, order, betaW);
        double x = model.spectrum().roughSpacing(betaW);
        int steps = VectorRecurrence.steps(model);
        IdealGas gas = new IdealGas(steps, model.spectrum(), model.xi(), model.spinStates());
        Cancellation lost = steps == 1 ? new Cancellation(0, 1) : Cancellation.of(gas, x);
        double bits = common.bits + lost.bits();
        CycleSums.Work work = CycleSums.work(model.spectrum(), x, steps, order, bits);
        return new Demand(
                bits,
                common.scale + lost.bits() + evened(gas, x) / Math.log(2),
                Math.max(1, order) * steps * (lost.terms(gas, bits) + steps / 200.0),
                common.operations + work.operations() + 2.0 * Math.max(1, order) * steps,
                work.vectors() + (4.0 + 2 * order) * steps);
    }

    /** The part of N·ln h_1 that the values of the recurrence do not have, since it is divided out or they condense. */
    private static double evened(IdealGas gas, double x) {
        int steps = (int) gas.particles();
        double single = gas.spectrum().roughSum(x);
        if (VectorRecurrence.isDilute(steps, single)) {
            return steps * Math.log(single / steps);
        }
        // The cycles of the excited states give ln Y of a condensed gas.
        double excited = 0;
        for (int k = 1; gas.xi().signum() > 0 && k <= Math.min(steps, 20); k++) {
            excited += gas.effectiveSpin().toDouble() * (gas.spectrum().roughSum(k * x) - 1) / k;
        }
        return gas.xi().signum() > 0 ? Math.max(0, steps * Math.log(single) - excited) : 0;
    }

    static Demand ofPolynomial(
            Model model, List<Quantity> quantities, int digits, int order, double betaW, Expansion expansion) {
        Demand common = common(model, quantities, digits, order, betaW);
        int particles = expansion.z().particles();
        double terms = Math.min(
                expansion.length(),
                (common.bits + 6.0 * particles) / model.spectrum().roughSpacing(betaW));
        return new Demand(
                common.bits,
                common.scale,
                0.5 * (order + 1) * terms,
                common.operations + (order + 1) * (terms / 20 + 2.0 * particles),
                30);
    }

    /** Interpolates linearly between this demand, at the share 0, and another, at the share 1. */
    Demand towards(Demand other, double share) {
        return new Demand(
                bits + share * (other.bits - bits),
                scale + share * (other.scale - scale),
                products + share * (other.products - products),
                operations + share * (other.operations - operations),
                vectors + share * (other.vectors - vectors));
    }

    /** Estimates the time for one point of a batch of this size and precision, and the memory for all of it. */
    Cost cost(double precision, int points) {
        double limbs = precision / 24 + 2;
        double loop = LOOP_SECONDS / points;
        // Hundreds of limbs outgrow the caches.
        double product = limbs * limbs / 2 * (PRODUCT_SECONDS * (1 + limbs / 300) + loop / 2) + 3 * loop;
        return new Cost(
                products * product + operations * (0.7 * product + limbs * (LIMB_SECONDS + 2 * loop) + 15 * loop),
                vectors * limbs * (Double.BYTES * points + 24.0));
    }
}
