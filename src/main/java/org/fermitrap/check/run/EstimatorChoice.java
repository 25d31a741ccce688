package org.fermitrap.check.run;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.check.verdict.Remedy;
import org.fermitrap.input.meaning.Meaning;
import org.fermitrap.input.meaning.Question;
import org.fermitrap.input.meaning.RowPoint;
import org.fermitrap.input.run.Channel;
import org.fermitrap.input.run.Estimator;
import org.fermitrap.input.run.Legend;
import org.fermitrap.input.run.Provenance;
import org.fermitrap.input.run.Recording;
import org.fermitrap.input.run.Samples;
import org.fermitrap.model.Model;
import org.fermitrap.model.spectrum.Action;
import org.fermitrap.request.Setting;
import org.fermitrap.work.Refusal;

/** The estimators of a run that have the exact means of this model, and why each other one is set aside. */
final class EstimatorChoice {

    final List<Estimator> estimators = new ArrayList<>();
    final Optional<Estimator> sign;

    /** These are set aside although they should have the exact mean, so they must not contradict it. */
    final List<Estimator> asides = new ArrayList<>();

    final List<Estimator> runningMeans = new ArrayList<>();
    final List<String> notes = new ArrayList<>();
    final List<String> setAside = new ArrayList<>();
    private final Recording run;
    private final RowPoint setup;
    private final Model model;
    private final Map<Meaning.Result, RowPoint> bins;

    EstimatorChoice(Recording run, RowPoint setup, Map<Meaning.Result, RowPoint> bins) {
        this.bins = bins;
        this.run = run;
        this.setup = setup;
        model = setup.point().model();
        List<Estimator> signs = run.legend().estimators().stream()
                .filter(one -> one.quantity() == Quantity.SIGN)
                .toList();
        if (signs.size() > 1) {
            throw new Refusal("both " + Refusal.quote(signs.get(0).name()) + " and "
                    + Refusal.quote(signs.get(1).name()) + " are the sign; use --map NAME=ignore on one");
        }
        sign = signs.stream().findFirst().filter(column -> model.xi().signum() < 0);
        if (signs.isEmpty() && model.xi().signum() < 0 && run.legend().weights().isEmpty()) {
            // Without its weights, the plain mean of a run of fermions is that of bosons.
            requireNoUnknown(Legend::mayBeWeight, "sign");
        }
        if (run.legend().program().equals(Provenance.PIMD_B)
                && !run.legend().weights().isEmpty()
                && model.hasCoupling()) {
            throw new Refusal("the w_gsf of pimd-b is known to be the Suzuki-Chin weight only without a pair force");
        }
        for (Estimator estimator : run.legend().estimators()) {
            Optional<String> reason = whyNot(estimator);
            if (reason.isEmpty()
                    && estimator.quantity() != Quantity.SIGN
                    && !estimator.isBin()
                    && isRunningMean(estimator)) {
                reason = Optional.of("which is a running mean");
                runningMeans.add(estimator);
            }
            reason.filter(why -> !estimator.isBin() || notes.stream().noneMatch(note -> note.endsWith(why)))
                    .ifPresent(why -> notes.add("set aside: " + Refusal.quote(estimator.name())
                            + (estimator.isBin() ? " and any bins like it, " : ", ") + why));
            if (reason.isPresent()) {
                setAside.add(estimator.name());
            } else if (estimator.quantity() != Quantity.SIGN) {
                estimators.add(estimator);
            }
        }
        Set<String> names = new HashSet<>();
        estimators.stream()
                .filter(one -> one.isBin() && !names.add(one.name()))
                .findFirst()
                .ifPresent(twin -> {
                    throw new Refusal("two columns are called " + Refusal.quote(twin.name())
                            + "; print more digits in their names");
                });
        run.legend().asides().stream().filter(aside -> whyNot(aside).isEmpty()).forEach(asides::add);
        if (estimators.isEmpty() && sign.isPresent()) {
            requireNoUnknown(name -> true, "energy");
        }
        if (estimators.isEmpty() && sign.isEmpty()) {
            throw new Refusal("nothing was checked; " + String.join("; ", notes));
        }
    }

    /** Refuses an estimator whose mean cannot be told without a word from the user. */
    private Optional<String> whyNot(Estimator estimator) {
        if (estimator.role() == Channel.Role.FERMION_SIGN
                && sign.isPresent()
                && !(model.isFermi()
                        && model.spinStates() == 1
                        && model.populations().species() == 1)) {
            throw new Refusal(Refusal.quote(estimator.name())
                    + " reweights only to one species of spin-polarised fermions, with xi = -1");
        }
        if (estimator.quantity() == Quantity.SIGN) {
            return sign.isPresent() ? Optional.empty() : Optional.of("since only fermions are reweighted");
        }
        Optional<String> undefined = whyUndefined(estimator);
        if (undefined.isPresent()) {
            return undefined.map(why -> "since " + why);
        }
        if (sign.isEmpty()
                && estimator.terms().stream().anyMatch(term -> term.scale().timesSign())) {
            throw new Refusal(Refusal.quote(estimator.name())
                    + " holds the sign, so its mean needs a column of the sign and xi below 0");
        }
        if (!estimator.role().holdsUnder(model.hasBeads() ? model.trap().action() : Action.PRIMITIVE)) {
            // It may just be printed, but unless the action is stated that cannot be told.
            if (!estimator.role().holdsUnder(Action.PRIMITIVE)
                    && (!setup.stated().contains(Setting.ACTION)
                            || !run.legend().weights().isEmpty())) {
                throw new Refusal(Refusal.quote(estimator.name())
                        + " is an estimator of the Suzuki-Chin action; give --action suzuki-chin"
                        + (model.hasBeads() ? "" : " and --beads") + ", or the action that the run has");
            }
            return Optional.of("whose mean differs under this action");
        }
        if (sign.isPresent() && !estimator.role().isReweightedBySign()) {
            return Optional.of("which is that of bosons and cannot be reweighted");
        }
        return Optional.empty();
    }

    /** Gives the point of an estimator, with its place if it is a bin. */
    RowPoint setupOf(Estimator estimator) {
        return estimator.result().map(bins::get).orElse(setup);
    }

    Question questionOf(Estimator estimator) {
        return new Question(estimator.quantity(), setupOf(estimator).place());
    }

    private Optional<String> whyUndefined(Estimator estimator) {
        if (estimator.role() != Channel.Role.FROM_CATALOGUE) {
            return estimator.quantity().whyNotAt(setup.point());
        }
        RowPoint own = setupOf(estimator);
        if (!own.point().equals(setup.point())) {
            return Optional.of("its name gives another point than that of the run");
        }
        if (!estimator.quantity().isLocatedBy(own.place().coordinates()::containsKey)) {
            return Optional.of("its name does not say where it is taken");
        }
        try {
            estimator.quantity().require(setup.point());
            return Optional.empty();
        } catch (Refusal undefined) {
            return Optional.ofNullable(undefined.getMessage());
        }
    }

    /** Refuses an unknown column with such a name, which may be this. */
    private void requireNoUnknown(Predicate<String> names, String what) {
        run.legend().unknownNames().stream().filter(names).findFirst().ifPresent(name -> {
            String meaning = what.equals("sign") ? what : Legend.asEnergy(name);
            throw new Refusal(Refusal.quote(name) + " may be the " + what + "; if it is "
                    + (meaning.contains("*") ? "that times the sign" : "just that") + ", use "
                    + Remedy.ofMap(name, meaning).options() + ", and else "
                    + Remedy.ofMap(name, "ignore").options());
        });
    }

    /** Its steps shrink as one over the rows. */
    private boolean isRunningMean(Estimator estimator) {
        int part = run.rows() / 16;
        if (part < 4 || !estimator.name().matches("(?i).*(?:av[eg]|mean|[<⟨]).*")) {
            return false;
        }
        Samples column = run.column(estimator.terms().get(0).column());
        IntToDoubleFunction travel = from -> IntStream.range(from, from + part)
                .mapToDouble(row -> Math.abs(column.get(row) - column.get(row - 1)))
                .sum();
        return 4 * travel.applyAsDouble(15 * part) < travel.applyAsDouble(part);
    }
}
