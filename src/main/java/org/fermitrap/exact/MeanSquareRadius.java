package org.fermitrap.exact;

import java.util.List;
import java.util.stream.IntStream;
import org.fermitrap.arith.Ball;
import org.fermitrap.exact.route.Rings;
import org.fermitrap.exact.route.ThermalScales;
import org.fermitrap.model.Model;

/** r2, the mean square distance of a particle from the centre of a trap. */
final class MeanSquareRadius {
    private MeanSquareRadius() {}

    /** In an isotropic trap, by the virial theorem: modes of frequency f hold mf²Σr² = U, with primitive beads too. */
    static Ball ofEnergy(Model model, ThermalScales scales, Ball betaU, int bits) {
        Ball centre = model.hasCentreOfMassFactor()
                ? Potentials.centreOfMass(model, scales, bits).betaU()
                : Ball.ZERO;
        Ball relative = model.hasCentreOfMassFactor() && model.particles() == 1
                ? Ball.ZERO
                : betaU.minus(centre, bits).over(Ball.of(model.stiffness(), bits), bits);
        Ball stiffness = model.trap()
                .omega()
                .toBall(bits)
                .squared(bits)
                .times(Ball.of(model.trap().lengthScale().inertia(), bits), bits);
        return relative.plus(centre, bits)
                .over(stiffness.times(scales.beta(), bits).times(model.particles(), bits), bits);
    }

    /** In any trap, as the sum over rings and axes of a particle's variance. */
    static Ball ofRings(Model model, ThermalScales scales, List<Mixture.Part<Rings>> species, int bits) {
        List<RingSizes> axes = IntStream.range(0, model.trap().dimensions())
                .mapToObj(axis -> RingSizes.of(model, scales.beta(), axis, bits))
                .toList();
        Ball total = Ball.ZERO;
        for (Mixture.Part<Rings> part : species) {
            Rings rings = part.route();
            Ball sum = Ball.ZERO;
            for (RingSizes axis : axes) {
                Ball[] powers = axis.powers(rings);
                for (int k = 1; k < powers.length; k++) {
                    sum = sum.plus(
                            rings.particles(k).times(axis.aboutCentre(powers[k]).plus(axis.centre(), bits), bits),
                            bits);
                }
            }
            total = total.plus(sum.times(rings.correction(), bits).times(part.count(), bits), bits);
        }
        return total.over(model.particles(), bits);
    }
}
