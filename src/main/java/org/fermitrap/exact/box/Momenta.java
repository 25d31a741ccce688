package org.fermitrap.exact.box;

import java.util.List;
import java.util.function.LongFunction;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Magnitude;
import org.fermitrap.exact.route.Occupancy;
import org.fermitrap.model.Model;
import org.fermitrap.work.Parallel;

/**
 * How the listed states of a box are filled, summed over the spins and the species.
 *
 * @param beyond bounds the particles in all other states
 */
record Momenta(States states, List<Occupancy> levels, Magnitude beyond) {
    /**
     * Unless the states are the whole basis, no occupation may be negative: those not listed then hold the rest of N.
     */
    static Momenta of(Model model, States states, LongFunction<Occupancy> occupancies, int bits) {
        List<Occupancy> levels = Parallel.map(states.levelCount(), occupancies::apply);
        Ball missing = Ball.of(model.particles());
        for (int level = 0; level < levels.size(); level++) {
            missing = missing.minus(levels.get(level).mean().times(Orbit.count(states.level(level)), bits), bits);
        }
        return new Momenta(states, levels, states.isWhole() ? Magnitude.ZERO : missing.upper());
    }

    /** Bits that hold each occupation, and each product of two, before the point. */
    int wholeBits() {
        long most = 0;
        for (Occupancy level : levels) {
            most = Math.max(most, Math.max(level.mean().reach, level.exchange().reach));
        }
        return (int) Math.min(2 * most + 2, 4096);
    }
}
