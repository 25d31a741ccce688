package org.fermitrap.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fermitrap.arith.Decimal;
import org.fermitrap.arith.NumberText;
import org.fermitrap.cli.Run;
import org.fermitrap.evaluate.Answer;
import org.fermitrap.evaluate.Evaluator;
import org.fermitrap.evaluate.Workload;
import org.fermitrap.request.Options;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Cost;
import org.fermitrap.work.Plan;
import org.fermitrap.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A long sweep has the digits that single balls give one point at a time. */
class BatchesTest {
    private static final String THERMAL = " --quantities lnZ,Z,F,U,S,C";
    private static final String TRAPPED = THERMAL + ",K,V";

    private static Options options(String request) {
        Map<String, String> values = new LinkedHashMap<>();
        for (String option : ("--particles " + request).substring(2).split(" --", -1)) {
            String[] parts = option.split(" ", 2);
            values.put(parts[0], parts.length > 1 ? parts[1] : "true");
        }
        return new Options(values);
    }

    /** Compares every seventh row, and gives the share of all rows that vectors decided. */
    private static double compare(String request) {
        QuantityTable table = (QuantityTable) TableKind.THERMO.request(options(request));
        GridPoints points = new GridPoints(table, Routing.CHEAPEST, 1);
        Workload onlyInBatches = (Workload) Proxy.newProxyInstance(
                Workload.class.getClassLoader(),
                new Class<?>[] {Workload.class},
                (proxy, method, arguments) -> method.getName().equals("alone")
                        ? new Plan<>("", new Cost(1, 0), List::of)
                        : method.invoke(points, arguments));
        List<Answer> answers = new ArrayList<>();
        new Evaluator(Budget.STANDARD).schedule(onlyInBatches).run(new Progress(), answer -> answer, answers::addAll);
        assertThat(answers)
                .map(Answer::index)
                .isEqualTo(IntStream.range(0, table.grid().size()).boxed().toList());
        for (int row = 0; row < answers.size(); row += Math.max(7, answers.size() / 40 | 1)) {
            NumberText keys = new NumberText();
            points.printKeys(row, table.asked().digits(), keys);
            assertThat(keys.take())
                    .isEqualTo(
                            String.join(",", table.grid().key(row, table.asked().digits())));
            if (!answers.get(row).values().isEmpty()) {
                assertThat(answers.get(row).values())
                        .isEqualTo(new Evaluator(Budget.STANDARD)
                                .plan(table.grid().point(row), table.asked()).run().stream()
                                        .map(Decimal::toString)
                                        .toList());
            }
        }
        return (double) answers.stream()
                        .filter(answer -> !answer.values().isEmpty())
                        .count()
                / answers.size();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "10 --beta 0.01..10:600:log --digits 30" + TRAPPED + ",r2",
                "1,2 --beta 1e-6..1:100:log --digits 90" + TRAPPED,
                "7 --beta 1e-6..1e2:100:log --digits 36" + TRAPPED,
                "30 --statistics bose --dim 2 --temperature 0,1/3,1e-1..1e3:100:log" + TRAPPED,
                "5 --dim 1 --scaled-temperature 0.01..100:100:log" + TRAPPED,
                "4+0+4 --spin-states 3 --dim 4 --beta 0.01..3:100:log,0.12345678901234567890123" + TRAPPED,
                "3,4 --omega 3meV,1meV --temperature 1..3000K:300 --energy-unit hartree --mass 4Da" + TRAPPED + ",r2",
                "6 --coupling -0.3,0,0.1 --beta 0.1..4:100:log" + TRAPPED + ",r2",
                "6 --coupling -0.3,0.1 --no-com --beta 0.1..4:100:log" + TRAPPED,
                "2 --spring-constant 2 --mass 3 --beta 0.1..4:100:log" + TRAPPED + ",r2",
                "3,2+3 --xi -1,-0.4,0,0.5,1 --spin-states 2 --beta 0.1..4:100:log" + TRAPPED,
                "45,41+3 --xi -1,0.5,1 --spin-states 2 --beta 0.02..2:100:log" + THERMAL,
                "40 --rs 1 --xi -1,1 --theta 0.3..100:100:log" + THERMAL,
                "40 --energies 0x3,1x9,2.5x80 --xi 1 --beta 0.01..9:100:log" + THERMAL,
                "6 --b 0.01..0.99:100:log" + TRAPPED,
                "6 --dim 1,2,3 --beta 4..0.1:60:log,1/3,2/7,0.1..4:60" + TRAPPED,
                "5 --beads 1,4,32 --beta 0.1..8:100:log" + THERMAL,
                "5 --beads 6 --action ti --coupling 0.1 --beta 0.1..8:100:log" + THERMAL,
                "4 --aspect 1,1.5,1.5 --xi -1,1 --beta 0.1..8:100:log" + TRAPPED,
                "4 --aspect 1,2,0.7 --beads 8 --beta 0.1..8:100:log" + THERMAL,
                "7,3+4 --rs 1 --theta 0.1..800:100:log" + THERMAL,
                "5 --rs 2 --twist 0.25,0.5,0 --xi -1,1 --theta 0.2..800:100:log" + THERMAL,
                "4 --dim 2 --box 3 --cutoff 3 --beta 0.01..4:100:log" + THERMAL,
                "3 --energies -1,0x3,0.5,2x2,70 --xi -1,1 --beta 0.01..9:100:log" + THERMAL
            })
    void everySystemHasTheDigitsOfSingleBalls(String request) {
        assertThat(compare(request)).isGreaterThan(0.9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"lnZ", "U", "C"})
    void allOfAnOrdinarySweepIsDecided(String quantity) {
        assertThat(compare("3,40 --beta 0.01..10:1000:log --digits 30 --quantities " + quantity))
                .isEqualTo(1);
        assertThat(compare("14 --rs 1 --theta 0.1..8:300:log --digits 30 --quantities " + quantity))
                .isEqualTo(1);
    }

    /** In a cold gas U is just over 12.5, by less than a vector resolves. */
    @Test
    void whatHugsATieIsLeftToSingleBalls() {
        assertThat(compare("5 --beta 0.5..200:101:log --digits 2 --quantities U"))
                .isBetween(0.5, 0.9);
    }

    @Test
    void aSweepPastTheTimeLimitIsRefused() {
        Run.of("thermo -n 20 --beta 5000..10000:1000000 -q S").refuses("estimated at", "--force");
    }
}
