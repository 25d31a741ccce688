package org.fermitrap.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fermitrap.cli.Run;
import org.fermitrap.exact.ThermoPlanner;
import org.fermitrap.exact.WantedQuantities;
import org.fermitrap.model.Quantity;
import org.fermitrap.output.Row;
import org.fermitrap.request.Options;
import org.fermitrap.work.Budget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A long sweep has the digits that the routes in balls give one point at a time. */
class WordRowsTest {
    private static List<String> withoutMethod(Run run) {
        return run.exits(0)
                .out()
                .lines()
                .map(line -> line.substring(0, line.lastIndexOf(',')))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-n 10 --beta 0.01..10:600:log --digits 30",
                "-n 1,2 --beta 1e-6..1:100:log --digits 36",
                "-n 7 --beta 1e-6..1e3:100:log --digits 36",
                "-n 5 --beta 0.5..200:130 --digits 2",
                "-n 30 --statistics bose --dim 2 --temperature 0,1/3,1e-2..1e3:100:log",
                "-n 5 --dim 1 --scaled-temperature 0.01..100:100:log",
                "-n 4+0+4 --spin-states 3 --dim 4 --beta 0.01..3:100,0.12345678901234567890123",
                "-n 3,4 --omega 3meV,1meV --temperature 1..3000K:300 --energy-unit hartree --statistics fermi,bose",
                "-n 6 --omega 2meV --beta 0.001..1/K:100",
                "-n 6 --coupling -0.3,0,0.1 --beta 0.1..4:100",
                "-n 6 --coupling -0.3,0.1 --no-com --beta 0.1..4:100",
                "-n 2 --spring-constant 2 --mass 3 --beta 0.1..4:100",
                "-n 3 --xi -1,0.5 --beta 0.1..4:100"
            })
    void everyCellIsThatOfTheRecurrence(String request) {
        String command = "thermo --format csv -q lnZ,Z,F,U,K,V,S,C " + request;
        Run swept = Run.of(command);
        assertThat(withoutMethod(swept)).isEqualTo(withoutMethod(Run.of(command + " --method recurrence")));
        assertThat(swept.column("method")).contains("polynomial");
    }

    @ParameterizedTest
    @ValueSource(strings = {"lnZ", "U", "C"})
    void theFirstTryDecidesAllOfAnOrdinarySweep(String quantity) {
        Grid grid = Grid.ofPoints(new Options(Map.of("particles", "3,40", "beta", "0.01..10:1000:log")));
        WantedQuantities wanted = WantedQuantities.of(List.of(Quantity.ofColumn(quantity)), 30);
        List<Row> rows = new ArrayList<>();
        new WordRows(grid, new ThermoPlanner(Budget.STANDARD, 1000), wanted)
                .run(row -> fail("row " + row + " is undecided"), rows::addAll);
        assertThat(rows).hasSize(2000);
    }

    @Test
    void rowsThatWordsCannotDecideCountTowardTheTimeLimit() {
        Run.of("thermo -n 20 --beta 5000..10000:100000 -q S").refuses("estimated at", "--force");
    }
}
