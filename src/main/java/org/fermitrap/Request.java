package org.fermitrap;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.fermitrap.arith.Decimal;
import org.fermitrap.arith.Rational;
import org.fermitrap.catalogue.Place;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.evaluate.Evaluator;
import org.fermitrap.exact.Wanted;
import org.fermitrap.model.Ground;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.model.limits.Limits;
import org.fermitrap.request.Axis;
import org.fermitrap.request.Setting;
import org.fermitrap.request.Specification;
import org.fermitrap.request.Value;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Plan;
import org.fermitrap.work.Refusal;

/** What a {@link Trap} or a {@link Gas} holds. A refusal gains the name of the argument that is to blame. */
record Request(Specification specification, Budget budget) {
    static final Request EMPTY =
            new Request(Specification.DEFAULTS, new Budget(Budget.STANDARD.seconds(), "use withoutTimeLimit()"));

    static <T> T naming(String argument, Supplier<T> step) {
        try {
            return step.get();
        } catch (Refusal refusal) {
            throw refusal.at(argument);
        }
    }

    Request with(String argument, Setting setting, String text) {
        return naming(argument, () -> new Request(specification.with(setting, setting.parse(text)), budget));
    }

    Request with(String argument, Setting setting, long number) {
        return naming(argument, () -> new Request(specification.with(setting, Value.of(number)), budget));
    }

    Request withPopulations(long... populations) {
        return naming(
                "populations",
                () -> new Request(
                        specification.with(
                                Setting.PARTICLES,
                                Value.ofPopulations(Arrays.stream(populations)
                                        .mapToObj(Rational::of)
                                        .toList())),
                        budget));
    }

    Request without(Setting setting) {
        return new Request(specification.without(setting), budget);
    }

    Request withoutTimeLimit() {
        return new Request(specification, Budget.UNLIMITED);
    }

    /** The form in which two requests for the same thing are equal. */
    Request canonical() {
        return new Request(specification.withDefaults(), budget);
    }

    /** The whole model as options of a check, so that no default is left for a file to overrule. */
    Map<String, String> options() {
        Specification all = specification.withDefaults();
        Map<String, String> options = new LinkedHashMap<>();
        Setting.OF_MODEL.forEach(setting -> all.given(setting)
                .ifPresent(value -> options.put(setting.option().name(), setting.typed(value))));
        return options;
    }

    Point at(Temperature temperature) {
        return at(specification.model(), temperature);
    }

    /** With its model already built. */
    Point at(Model model, Temperature temperature) {
        return naming(
                "temperature",
                () -> new Point(model, specification.temperature(temperature.setting(), temperature.value())));
    }

    Thermodynamics thermodynamics(Temperature temperature, int digits) {
        return new Thermodynamics(this, temperature, digits);
    }

    /** The occupation or its variance. */
    List<BigDecimal> ofLevels(Quantity observable, Temperature temperature, int first, int last, int digits) {
        Limits.require("first", first, 0, Limits.LEVEL);
        Limits.require("last", last, first, Math.min(Limits.LEVEL, first + Limits.POINTS - 1L));
        return values(observable, temperature, Place.NONE.along(Setting.LEVEL, Axis.of(first + ".." + last)), digits);
    }

    List<BigDecimal> values(Quantity observable, Temperature temperature, List<Place> places, int digits) {
        return run(new Evaluator(budget)
                .plan(at(temperature), Wanted.of(List.of(observable), digits).at(places)));
    }

    List<BigDecimal> cycles(Temperature temperature, int digits) {
        Point point = at(temperature);
        Quantity.CYCLE.require(point);
        return values(
                Quantity.CYCLE,
                temperature,
                Place.NONE.along(
                        Setting.LENGTH,
                        Axis.of("1.." + point.model().populations().largest())),
                digits);
    }

    private List<BigDecimal> run(Plan<List<Decimal>> plan) {
        return plan.runWithin(budget).stream().map(Fermitrap::toBigDecimal).toList();
    }

    BigDecimal meanSign(Temperature temperature, int digits) {
        return values(Quantity.SIGN, temperature, List.of(Place.NONE), digits).get(0);
    }

    BigDecimal groundEnergy(int digits) {
        return new BigDecimal(new Ground(specification.model()).energy().print(Limits.requireDigits(digits)));
    }

    BigInteger groundDegeneracy() {
        Ground ground = new Ground(specification.model());
        budget.require(ground.degeneracyCost());
        return ground.degeneracy();
    }
}
