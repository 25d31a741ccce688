package org.fermitrap.exact.vector;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Rational;
import org.fermitrap.arith.vector.BallConstant;
import org.fermitrap.arith.vector.BallVector;
import org.fermitrap.arith.vector.VectorFunctions;
import org.fermitrap.arith.vector.VectorSum;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.exact.route.ThermalScales;
import org.fermitrap.model.GivenTemperature;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.work.Lazy;

/** The quantities of one model at many temperatures, by one route, with constants of one precision. */
final class VectorThermo {
    private final Model model;
    private final VectorRoute route;
    private final List<Quantity> quantities;
    private final int bits;
    private final GivenTemperature.Scale scale;

    /** βw is this times β, or this over any other temperature but b. */
    private final BallConstant coldness;

    private final BallConstant quantum;
    private final BallConstant ground;
    private final Function<BallVector, Mode> modes;

    /** Ω/w, where the centre of mass has a frequency of its own; else 1. */
    private final BallConstant centreFrequency;

    /** The axes whose zero point is no fixed number of quanta. */
    private final List<Function<BallVector, Mode>> shiftingAxes = new ArrayList<>();

    /** These factors take βU·T/w to U, K, V or r2. */
    private final Map<Quantity, BallConstant> shares = new EnumMap<>(Quantity.class);

    /** An independent part, with Z = e^(−x·ground)·weight. */
    private record Part(Mode mode, BallConstant ground, Cumulants quanta) {}

    /** The temperatures will be on the scale and in the unit of the sample's, which was typed as this number. */
    VectorThermo(Point sample, Rational typed, VectorRoute route, List<Quantity> quantities, int bits) {
        this.route = route;
        this.quantities = quantities;
        this.bits = bits;
        model = sample.model();
        scale = sample.bath().scale();
        coldness = BallConstant.of(ThermalScales.betaW(sample, bits)
                .times(Ball.of(scale == GivenTemperature.Scale.BETA ? Rational.ONE.over(typed) : typed, bits), bits));
        Ball w = model.quantum(bits);
        quantum = BallConstant.of(w);
        ground = BallConstant.of(model.zeroPoint().plus(Rational.of(route.base())), bits);
        modes = model.isRoundTrap() ? Mode.in(model.trap(), bits) : Mode::exact;
        centreFrequency = model.hasCentreOfMassFactor()
                ? BallConstant.of(model.trap().omega().toBall(bits).over(w, bits))
                : BallConstant.ONE;
        for (Rational aspect : model.spectrum().hasLevels()
                ? List.<Rational>of()
                : model.trap().aspect()) {
            shiftingAxes.add(OscillatorSums.axis(model.trap(), aspect, bits));
        }
        for (Quantity quantity : quantities) {
            if (quantity.isPartOfU()) {
                shares.put(quantity, BallConstant.of(w.times(Ball.of(quantity.shareOfU(model), bits), bits)));
            } else if (quantity == Quantity.R2) {
                Ball inertia = Ball.of(model.trap().lengthScale().inertia(), bits);
                shares.put(
                        quantity,
                        BallConstant.of(Ball.ONE.over(w.times(inertia, bits).times(model.particles(), bits), bits)));
            }
        }
    }

    /** One vector for each quantity, at temperatures as they were typed. */
    List<BallVector> at(BallVector typed, int order, boolean logarithm) {
        BallVector betaW = switch (scale) {
            case BETA -> typed.times(coldness);
            case BOLTZMANN_FACTOR -> VectorFunctions.log(typed).negate();
            case TEMPERATURE, SCALED, THETA -> VectorFunctions.inverse(typed).times(coldness);
        };
        List<Part> parts = parts(betaW, order, logarithm);
        Lazy<BallVector> temperature = new Lazy<>(() -> VectorFunctions.inverse(betaW));
        List<BallVector> values = new ArrayList<>();
        for (Quantity quantity : quantities) {
            BallVector value = sum(quantity, parts);
            values.add(
                    switch (quantity) {
                        case Z -> VectorFunctions.exp(value);
                        case F -> value.negate().times(temperature.get()).times(quantum);
                        case U, K, V, R2 ->
                            value.times(temperature.get()).times(Objects.requireNonNull(shares.get(quantity)));
                        default -> value;
                    });
        }
        return values;
    }

    /** Lists the independent parts of the system: the ideal gas, and last any centre of mass. */
    private List<Part> parts(BallVector betaW, int order, boolean logarithm) {
        Mode relative = modes.apply(betaW);
        List<Part> parts = new ArrayList<>(List.of(new Part(relative, ground, route.at(relative, order, logarithm))));
        for (Function<BallVector, Mode> axis : shiftingAxes) {
            parts.add(new Part(
                    axis.apply(betaW),
                    BallConstant.of(Ball.of(model.particles()).shift(-1)),
                    Cumulants.none(betaW)));
        }
        if (model.hasCentreOfMassFactor()) {
            int count = model.trap().dimensions();
            parts.add(oscillators(relative, -count, order, logarithm));
            parts.add(oscillators(modes.apply(betaW.times(centreFrequency)), count, order, logarithm));
        }
        return parts;
    }

    private static Part oscillators(Mode mode, int count, int order, boolean logarithm) {
        Cumulants ofGap = Cumulants.of(Moments.gap(mode.b().get(), 1, order), logarithm);
        return new Part(
                mode,
                BallConstant.of(Ball.of(count).shift(-1)),
                Cumulants.none(mode.rate()).plus(ofGap, -count));
    }

    /** Adds up whichever of ln Z, βU, S and C the quantity comes from. */
    private BallVector sum(Quantity quantity, List<Part> parts) {
        VectorSum sum = parts.get(0).mode.rate().sum();
        for (int index = 0; index < parts.size(); index++) {
            Part part = parts.get(index);
            Mode mode = part.mode;
            Cumulants quanta = part.quanta;
            switch (quantity) {
                case LN_Z, Z, F -> sum.add(quanta.log()).add(mode.x().get().negate(), part.ground);
                case U, K, V -> sum.add(mode.rate(), quanta.mean()).add(mode.rate(), part.ground);
                case R2 -> {
                    // The virial theorem: modes of frequency f hold mf²Σr² = U.
                    BallVector rate = model.hasCentreOfMassFactor() && index == parts.size() - 1
                            ? mode.rate().times(BallConstant.of(model.stiffness(), bits))
                            : mode.rate();
                    sum.add(rate, quanta.mean()).add(rate, part.ground);
                }
                case S ->
                    sum.add(quanta.log())
                            .add(mode.rate(), quanta.mean())
                            .add(mode.lag().get(), part.ground);
                case C ->
                    sum.add(mode.rate().times(mode.rate()), quanta.variance())
                            .add(mode.bend().get(), quanta.mean())
                            .add(mode.bend().get(), part.ground);
                default -> throw new IllegalArgumentException(quantity + " needs more than Z");
            }
        }
        return sum.total();
    }
}
