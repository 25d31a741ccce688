package org.fermitrap.exact.projection;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.ComplexBall;
import org.fermitrap.arith.Magnitude;
import org.fermitrap.arith.Rational;
import org.fermitrap.arith.Roots;
import org.fermitrap.exact.route.QuantaDistribution;
import org.fermitrap.work.Parallel;

/** The generating function at the nodes of a quadrature, each times z^(−R) and its weight, ready to be projected. */
final class Contour {
    /** Up to this many steps, all their roots of unity are worth keeping. */
    private static final int TABLE_STEPS = 4096;

    /** A node and its mirror image, whose imaginary parts cancel. */
    private record Node(ComplexBall z, ComplexBall weight, GeneratingFunction.Value value) {}

    private final int bits;
    private final int moments;
    private final List<Node> nodes;
    /** G(1) times the quadrature's error. */
    private final Magnitude error;

    Contour(GeneratingFunction function, LevelWindow window, long surplus, int truncationBits, int moments, int bits) {
        this.bits = bits;
        this.moments = moments;
        GeneratingFunction.Count count = function.count();
        Ball offset = count.mean().minus(Ball.of(surplus), bits);
        Quadrature rule = Quadrature.of(
                count.variance().upper().log2() * Math.log(2), Math.abs(offset.approximate()), truncationBits);
        ComplexBall root = Roots.ofUnity(rule.steps(), bits);
        boolean tabled = rule.steps() <= Math.min(TABLE_STEPS, (long) rule.lastNode() * window.terms());
        List<ComplexBall> roots = powers(root, (int) (tabled ? rule.steps() : rule.lastNode()));
        List<ComplexBall> phases = powers(root.pow(Math.floorMod(-surplus, rule.steps()), bits), rule.lastNode());
        Ball share = Ball.ONE.over(rule.steps(), bits);
        nodes = Parallel.map(rule.lastNode() + 1, j -> {
            List<ComplexBall> powers = tabled ? lookUp(roots, j, window.terms()) : powers(roots.get(j), window.terms());
            GeneratingFunction.Value value = function.at(powers.subList(1, powers.size()), moments);
            return new Node(
                    roots.get(j),
                    value.product().times(phases.get(j), bits).times(share.shift(j == 0 ? 0 : 1), bits),
                    value);
        });
        error = rule.error(count.variance(), offset)
                .times(nodes.get(0).value().product().upper());
    }

    /** z^0 to z^last. */
    private List<ComplexBall> powers(ComplexBall z, int last) {
        List<ComplexBall> powers = new ArrayList<>(List.of(ComplexBall.ONE));
        for (int k = 1; k <= last; k++) {
            powers.add(powers.get(k - 1).times(z, bits));
        }
        return powers;
    }

    private static List<ComplexBall> lookUp(List<ComplexBall> roots, int node, int last) {
        List<ComplexBall> powers = new ArrayList<>();
        for (long k = 0; k <= last; k++) {
            powers.add(roots.get((int) (k * node % (roots.size() - 1))));
        }
        return powers;
    }

    /** G(1) times the mean of X·[K = R], where the mean of X·z^K is factor(z)·G(z)/G(1). */
    private Ball project(Function<Node, ComplexBall> factor) {
        Ball sum = Ball.ZERO;
        for (Node node : nodes) {
            sum = sum.plus(node.weight().times(factor.apply(node), bits).real(), bits);
        }
        return sum.widen(error.times(factor.apply(nodes.get(0)).upper()));
    }

    /** The coefficient of z^R in G. */
    Ball total() {
        return project(node -> ComplexBall.ONE);
    }

    QuantaDistribution excitation(Rational base, Ball scale) {
        Ball first = moments > 0 ? project(node -> node.value().mean()) : Ball.UNKNOWN;
        Ball second = moments > 1
                ? project(node ->
                        node.value().mean().squared(bits).plus(node.value().spread(), bits))
                : Ball.UNKNOWN;
        return QuantaDistribution.ofSums(base, scale, total(), first, second, bits);
    }

    /** {@link #total} times the occupation of a state that holds a particle with these odds. */
    Ball occupied(Ball odds) {
        return project(share(odds, Node::z));
    }

    /** The same, and then {@link #total} times the chance that two such states are both occupied. */
    List<Ball> occupiedOnceAndTwice(Ball odds) {
        Function<Node, ComplexBall> share = share(odds, Node::z);
        IdentityHashMap<Node, ComplexBall> known = new IdentityHashMap<>();
        Function<Node, ComplexBall> once = node -> known.computeIfAbsent(node, share);
        return List.of(project(once), project(once.andThen(one -> one.squared(bits))));
    }

    /** {@link #total} times the chance that such a state is empty. The odds are still those of a particle. */
    Ball vacant(Ball odds) {
        return project(share(Ball.ONE.over(odds, bits), node -> node.z().conjugate()));
    }

    private Function<Node, ComplexBall> share(Ball odds, Function<Node, ComplexBall> phase) {
        Ball symmetric = odds.plus(Ball.ONE.over(odds, bits), bits);
        return node -> {
            Ball r = Ball.ONE.over(symmetric.plus(node.z().real().shift(1), bits), bits);
            return phase.apply(node).plus(ComplexBall.of(odds), bits).times(r, bits);
        };
    }
}
