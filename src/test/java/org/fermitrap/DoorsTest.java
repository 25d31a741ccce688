package org.fermitrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fermitrap.arith.Decimal;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.cli.Run;
import org.fermitrap.request.Setting;
import org.fermitrap.sweep.SingleValues;
import org.fermitrap.work.Budget;
import org.junit.jupiter.api.Test;

/** The command, compare, the core of Python's exact, and Java give every quantity of the catalogue the same digits. */
class DoorsTest {
    private static final int DIGITS = 24;

    /** Three values of each coordinate that a quantity may need. */
    private static final Map<Setting, List<String>> PLACES = Map.of(
            Setting.LEVEL,
            List.of("0", "1", "2"),
            Setting.LENGTH,
            List.of("1", "2", "3"),
            Setting.RADIUS,
            List.of("0.25", "0.5", "1.5"),
            Setting.SHELL,
            List.of("1", "2", "9"),
            Setting.LAG,
            List.of("0", "0.3", "1"));

    private record Setup(Map<String, String> options, BiFunction<String, Temperature, Query> query) {
        String words() {
            return options.entrySet().stream()
                    .map(option -> " --" + option.getKey() + "=" + option.getValue())
                    .collect(Collectors.joining());
        }
    }

    private static List<Setup> setups(int n) {
        return List.of(
                new Setup(
                        Map.of("particles", "" + n, "dim", "2"),
                        (name, at) -> Query.of(name, Trap.fermions(n).withDimensions(2), at)),
                new Setup(
                        Map.of("particles", "" + n, "rs", "2"),
                        (name, at) -> Query.of(name, Gas.atDensity("2", n), at)),
                new Setup(
                        Map.of("particles", "" + n, "energies", "0,1x3,2.5x9", "xi", "0.5"),
                        (name, at) ->
                                Query.of(name, Gas.onLevels("0,1x3,2.5x9", n).withExchangeWeight("0.5"), at)));
    }

    @Property(seed = "1", tries = 2)
    void everyQuantityHasTheSameDigitsThroughEveryDoor(@ForAll long seed) {
        Random random = new Random(seed);
        for (Quantity quantity : Quantity.values()) {
            int checked = 0;
            for (Setup setup : setups(3 + random.nextInt(3))) {
                checked += holds(quantity, setup, random) ? 1 : 0;
            }
            assertThat(checked).as("systems that have %s", quantity).isPositive();
        }
    }

    /** False if every door refuses. There are enough temperatures for batches, in no order. */
    private static boolean holds(Quantity quantity, Setup setup, Random random) {
        String name = quantity.column();
        List<String> betas = random.ints(300, 3000)
                .distinct()
                .limit(quantity.source().moments() < 0 ? 2 : 110)
                .mapToObj(thousandths -> BigDecimal.valueOf(thousandths, 3).toString())
                .toList();
        List<Setting> coordinates =
                quantity.coordinates().stream().filter(PLACES::containsKey).toList();
        StringBuilder command = new StringBuilder(
                quantity.source().command() + setup.words() + " --format csv --beta " + String.join(",", betas));
        coordinates.forEach(
                setting -> command.append(" " + setting.option().flag() + " " + String.join(",", PLACES.get(setting))));
        Run table = Run.of(command + (quantity == Quantity.CYCLE ? "" : " -q " + name) + " --digits " + DIGITS);
        if (table.status() != 0) {
            Query query = setup.query().apply(name, Temperature.beta("1"));
            for (Setting setting : coordinates) {
                query = query.at(setting.column(), PLACES.get(setting).get(0));
            }
            List<Query> one = List.of(query);
            assertThatThrownBy(() -> Fermitrap.values(one, DIGITS)).isInstanceOf(IllegalArgumentException.class);
            return false;
        }
        List<String> expected = table.column(name);
        Map<String, List<String>> columns = new LinkedHashMap<>(Map.of("beta", table.column("beta")));
        coordinates.forEach(setting -> columns.put(setting.option().name(), table.column(setting.column())));
        Map<String, String> options = new HashMap<>(setup.options());
        options.put("digits", "" + DIGITS);
        assertThat(new SingleValues(name, options, columns).compute(Budget.STANDARD))
                .as("Python's %s", name)
                .isEqualTo(expected);

        List<Query> queries = new ArrayList<>();
        StringBuilder file = new StringBuilder("beta,"
                + coordinates.stream().map(setting -> setting.column() + ",").collect(Collectors.joining()) + "mine\n");
        for (int row = 0; row < expected.size(); row++) {
            Query query = setup.query()
                    .apply(name, Temperature.beta(columns.get("beta").get(row)));
            for (Setting setting : coordinates) {
                query = query.at(
                        setting.column(), columns.get(setting.option().name()).get(row));
            }
            queries.add(query);
            for (List<String> column : columns.values()) {
                file.append(column.get(row)).append(',');
            }
            // The report shows two digits more than the file has.
            file.append(Decimal.of(new BigDecimal(expected.get(row)), DIGITS - 2))
                    .append('\n');
        }
        assertThat(Fermitrap.values(queries, DIGITS))
                .as("Java's %s", name)
                .isEqualTo(expected.stream().map(BigDecimal::new).toList());
        Run check = Run.fed(file.toString(), "compare - --format csv --map mine=" + name + setup.words())
                .exits(0);
        assertThat(check.column("exact")).as("compare's %s", name).isEqualTo(expected);
        return true;
    }

    @Test
    void manyValuesHaveOneBudget() {
        Query costly = Query.of("U", Trap.bosons(100_000), Temperature.scaled("0.94"));
        List<Query> many = IntStream.range(0, 2000)
                .mapToObj(i -> Query.of("U", Trap.bosons(100_000), Temperature.scaled(0.9 + i / 1e4)))
                .toList();
        assertThatThrownBy(() -> Fermitrap.values(many, 20))
                .hasMessageStartingWith("this is estimated at")
                .hasMessageContaining("withoutTimeLimit()");
        assertThat(costly)
                .isEqualTo(Query.of("energy", Trap.bosons(100_000), Temperature.scaled(0.94)))
                .isNotEqualTo(many.get(0));
    }

    @Test
    void aRefusalNamesTheIndexOfItsQuery() {
        Query occupation = Query.of("occupation", Gas.onLevels("0,1x3", 2), Temperature.beta(1));
        List<Query> levels = Stream.of(0, 1, 0, 2, 1)
                .map(level -> occupation.at("level", level))
                .toList();
        assertThatThrownBy(() -> Fermitrap.values(levels, 5)).hasMessageStartingWith("at index 3: there is no level 2");
        List<Query> betas = Stream.of(1, 2, -3)
                .map(beta -> Query.of("K", Trap.fermions(2), Temperature.beta(beta)))
                .toList();
        assertThatThrownBy(() -> Fermitrap.values(betas, 5)).hasMessageStartingWith("at index 2: temperature: ");
        assertThatThrownBy(() -> occupation.at("r", 1)).hasMessageContaining("it has level");
        assertThatThrownBy(() -> Fermitrap.value(occupation, 5)).hasMessage("nothing gives the level");
        assertThat(Fermitrap.values(List.of(), 5)).isEmpty();
    }

    @Test
    void valuesOfManyNShareARunAndKeepTheirOrder() {
        List<Integer> counts = List.of(60, 3, 41, 17, 3, 59, 1);
        Temperature beta = Temperature.beta("0.3");
        assertThat(Fermitrap.values(
                        counts.stream()
                                .map(n -> Query.of("C", Trap.bosons(n), beta))
                                .toList(),
                        20))
                .isEqualTo(counts.stream()
                        .map(n -> Fermitrap.thermodynamics(Trap.bosons(n), beta, 20)
                                .heatCapacity())
                        .toList());
    }
}
