package org.fermitrap.input.run;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.fermitrap.arith.Rational;
import org.fermitrap.input.meaning.RowPoint;
import org.fermitrap.input.meaning.StatedSetting;
import org.fermitrap.model.Model;
import org.fermitrap.model.Unit;
import org.fermitrap.request.Setting;
import org.fermitrap.request.Specification;
import org.fermitrap.request.Syntax;
import org.fermitrap.request.Value;
import org.fermitrap.work.Refusal;

/** Joins a deck with the options, which give what it leaves open, and may repeat it but not contradict it. */
public final class DeckOptions {
    /** Programs have constants of their own, and people round what they repeat. */
    private static final double SAME = 1e-3;
    /** A particle is this many standard deviations from the centre less than once in 10⁷ times. */
    private static final int CLOUD_WIDTHS = 6;

    private static final Set<Setting> POTENTIALS =
            EnumSet.of(Setting.OMEGA, Setting.SPRING_CONSTANT, Setting.BOX, Setting.RS, Setting.ENERGIES);
    private static final Set<Setting> OF_POTENTIAL =
            EnumSet.of(Setting.ASPECT, Setting.TWIST, Setting.CUTOFF, Setting.NO_CENTRE_OF_MASS);

    private final Deck deck;
    private final Map<Setting, StatedSetting> joined = new EnumMap<>(Setting.class);
    private boolean reweights;

    public DeckOptions(Deck deck, List<StatedSetting> options) {
        this.deck = deck;
        Stream.of(deck.defaults, deck.settings)
                .forEach(values -> values.forEach(
                        (setting, value) -> joined.put(setting, StatedSetting.of(setting, value, deck.file()))));
        boolean hasPotential = POTENTIALS.stream().anyMatch(joined::containsKey);
        List<StatedSetting> repeated = new ArrayList<>();
        Set<Setting> given = EnumSet.noneOf(Setting.class);
        for (StatedSetting option : options) {
            Setting slot = option.setting().slot();
            // A run of bosons with a sign is also one of fermions.
            boolean bySign = slot == Setting.XI
                    && option.value().signum() < 0
                    && Value.of(1).equals(deck.settings.get(slot));
            reweights |= bySign;
            boolean settled = deck.settings.containsKey(slot)
                    || (hasPotential && (POTENTIALS.contains(slot) || OF_POTENTIAL.contains(slot)));
            if ((bySign || !settled) && given.add(slot)) {
                joined.put(slot, option);
            } else {
                repeated.add(option);
            }
        }
        requireAllGiven();
        repeated.stream().filter(option -> !agrees(option)).findFirst().ifPresent(option -> {
            StatedSetting own = joined.get(option.setting().slot());
            throw new Refusal(option.source() + " contradicts "
                    + (own == null
                            ? "the potential in " + deck.file()
                            : own.source() + ", which gives " + own.asStated())
                    + "; drop the option");
        });
        deck.reaches.forEach((what, reach) -> {
            if (reach < CLOUD_WIDTHS * cloudWidth()) {
                throw Deck.unmatched("a cloud that reaches " + what).at(deck.file());
            }
        });
    }

    public List<StatedSetting> settings() {
        return List.copyOf(joined.values());
    }

    /** Whether the options ask for other statistics than the run has, which takes a sign. */
    public boolean reweights() {
        return reweights;
    }

    /** Nothing that a deck leaves open falls back on a default of ours. */
    private void requireAllGiven() {
        require(
                POTENTIALS.stream().anyMatch(joined::containsKey),
                "the potential",
                "--spring-constant, --omega or --box");
        require(joined.containsKey(Setting.PARTICLES), "the number of particles", "-n");
        require(joined.containsKey(Setting.TEMPERATURE), "the temperature", "--temperature");
        require(joined.containsKey(Setting.BEADS), "the beads", "--beads");
        require(joined.containsKey(Setting.XI), "the statistics", "--statistics");
        require(
                joined.containsKey(Setting.MASS) || !Specification.uses(Setting.MASS, joined::containsKey),
                "the mass",
                "--mass");
        Rational particles =
                Objects.requireNonNull(joined.get(Setting.PARTICLES)).value();
        deck.lists.forEach((what, size) -> {
            if (!particles.equals(Rational.of(size))) {
                throw Deck.unmatched(size + " " + what + " among " + particles + " particles")
                        .at(deck.file());
            }
        });
    }

    /**
     * The standard deviation of one coordinate in bohr, or 0 without a trap and a mass. With a coupling, it is that of
     * the relative motion.
     */
    private double cloudWidth() {
        RowPoint setup = RowPoint.of(settings());
        Model model = setup.point().model();
        StatedSetting mass = joined.get(Setting.MASS);
        if (!model.isTrap() || mass == null) {
            return 0;
        }
        double omega = model.quantum(Long.SIZE).approximate()
                * setup.unit().orElse(Unit.HARTREE).inAtomicUnits().toDouble();
        double groundVariance = 1 / (2 * mass.typed().inAtomicUnits().toDouble() * omega);
        return Math.sqrt(groundVariance / Math.tanh(setup.point().betaW() / 2));
    }

    private void require(boolean given, String what, String option) {
        if (!given) {
            throw new Refusal(
                    deck.file() + " does not give " + what + ", and no file that it names is opened; pass " + option);
        }
    }

    private boolean agrees(StatedSetting option) {
        Setting setting = option.setting();
        StatedSetting own = joined.get(setting.slot());
        if (own != null && (own.setting() == setting || setting.slot() == Setting.XI)) {
            return (setting.syntax() instanceof Syntax.Real && setting != Setting.XI)
                    ? isSameSize(option.typed(), own.typed())
                    : option.typed().equals(own.typed());
        }
        // Another way to say the same must give the same βw.
        boolean trap = joined.containsKey(Setting.OMEGA) || joined.containsKey(Setting.SPRING_CONSTANT);
        boolean comparable = own != null
                || (trap ? setting == Setting.OMEGA || setting == Setting.SPRING_CONSTANT : setting == Setting.RS);
        Map<Setting, StatedSetting> swapped = new EnumMap<>(joined);
        swapped.keySet().removeIf(slot -> own == null && POTENTIALS.contains(slot));
        swapped.put(setting.slot(), option);
        return comparable && isNear(betaW(swapped), betaW(joined));
    }

    private static double betaW(Map<Setting, StatedSetting> settings) {
        return RowPoint.of(List.copyOf(settings.values())).point().betaW();
    }

    /** A bare number may be in the deck's unit, or in atomic units. */
    private static boolean isSameSize(Value option, Value own) {
        double size = own.number().toDouble();
        double atomic =
                size * own.unit().map(unit -> unit.inAtomicUnits().toDouble()).orElse(1.0);
        return option.unit()
                .map(unit -> isNear(option.number().times(unit.inAtomicUnits()).toDouble(), atomic))
                .orElseGet(() -> isNear(option.number().toDouble(), size)
                        || isNear(option.number().toDouble(), atomic));
    }

    static boolean isNear(double one, double other) {
        return Math.abs(one - other) <= SAME * Math.abs(other);
    }
}
