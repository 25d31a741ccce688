package org.fermitrap.exact;

import org.fermitrap.arith.Ball;
import org.fermitrap.exact.route.ThermalScales;
import org.fermitrap.model.Model;

/** r2, the mean square distance of a particle from the centre of a trap. */
final class MeanSquareRadius {
    private MeanSquareRadius() {}

    /** By the virial theorem, which primitive beads obey too: modes of frequency f hold mf²Σr² = U. */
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
}
