package org.fermitrap.check.advice;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.fermitrap.arith.Rational;
import org.fermitrap.check.verdict.Verdict;
import org.fermitrap.input.meaning.RowPoint;
import org.fermitrap.input.run.Channel;
import org.fermitrap.input.run.Deck;
import org.fermitrap.input.run.Provenance;
import org.fermitrap.input.run.Recording;
import org.fermitrap.work.Refusal;

/**
 * What a file shows of how its values were made.
 *
 * @param pinsCentre whether the centre of mass was held still; empty if it may or may not have been
 * @param scale that of the energies of a run
 * @param binStep the usual distance between the positions of a profile
 */
public record Circumstances(
        Optional<Boolean> pinsCentre,
        Optional<Thermometer> temperature,
        Optional<Channel.Scale> scale,
        Optional<Rational> binStep) {
    public static final String FIXCOM =
            "fixcom pins the centre of mass, which lowers V by about dkT/2; turn it off in a trap";

    /** The temperature of a run in the model's unit, and in the words of its file. */
    public record Thermometer(double value, String words) {}

    /** A table of finished results shows only the spacing of its bins. */
    public static Circumstances of(List<Verdict> verdicts) {
        return new Circumstances(
                Optional.of(false), Optional.empty(), Optional.empty(), ProfileMistakes.step(verdicts));
    }

    public static Circumstances of(Recording run, Optional<Deck> deck, RowPoint setup) {
        Provenance provenance = run.legend().provenance();
        Optional<Thermometer> measured = run.legend()
                .temperature()
                .filter(column -> run.temperature().isPresent())
                .flatMap(column -> temperature(
                        column.name(),
                        run.temperature().getAsDouble() * column.scale().size(),
                        column.scale().unitIn(setup),
                        setup));
        return new Circumstances(
                deck.map(Deck::pinsCentre)
                        .or(provenance::pinsCentre)
                        .or(() -> Optional.of(false)
                                .filter(never -> provenance.program().isEmpty())),
                measured,
                run.legend().estimators().stream()
                        .filter(estimator -> estimator.quantity().isEnergy())
                        .map(estimator -> estimator.terms().get(0).scale())
                        .findFirst(),
                Optional.empty());
    }

    private static Optional<Thermometer> temperature(String column, double value, String unit, RowPoint setup) {
        try {
            return Optional.of(new Thermometer(
                            value / setup.energyFactor(unit).toDouble(),
                            String.format(Locale.ROOT, "column %s averages %.3g %s", Refusal.quote(column), value, unit)
                                    .strip()))
                    .filter(found -> found.value > 0 && Double.isFinite(found.value));
        } catch (Refusal otherUnits) {
            return Optional.empty();
        }
    }
}
