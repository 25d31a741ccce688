package org.fermitrap.bench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/** Times {@code compare} on tables whose rows are all wrong, against one whose rows are all right. */
public final class WrongTables {
    private static final String TABLE = "target/bench/table.csv";
    private static final String REQUEST =
            Timed.JAR + "thermo -n 10 --beta 0.1..10:10000:log -q U --digits 12 --format csv";

    private WrongTables() {}

    public static void main(String[] args) {
        List<String> right = Timed.run(REQUEST).cells(0, 3);
        Random random = new Random(1);
        Map<String, List<String>> tables = new LinkedHashMap<>();
        tables.put("right", right);
        tables.put("of bosons", Timed.run(REQUEST + " --statistics bose").cells(0, 3));
        tables.put("with 24 beads", Timed.run(REQUEST + " --beads 24").cells(0, 3));
        tables.put(
                "wrong by 1 to 2% at random",
                right.stream()
                        .map(row -> scaled(row, 1.01 + random.nextDouble() / 100))
                        .toList());
        Map<String, List<Timed>> runs = new LinkedHashMap<>();
        for (int round = 0; round < 3; round++) {
            tables.forEach((name, rows) -> {
                Timed.write(
                        TABLE,
                        Stream.concat(Stream.of("N beta U"), rows.stream()).toList());
                runs.computeIfAbsent(name, key -> new ArrayList<>())
                        .add(Timed.run(Timed.JAR + "compare " + TABLE, rows.equals(right) ? 0 : 1));
            });
        }
        double base = Timed.median(runs.get("right")).seconds();
        System.out.println("| 10⁴ rows | time | over the right ones |\n|---|---|---|");
        runs.forEach((name, timed) -> System.out.printf(
                Locale.ROOT,
                "| %s | %.1f s | %.2f |%n",
                name,
                Timed.median(timed).seconds(),
                Timed.median(timed).seconds() / base));
        againstTable();
    }

    private static void againstTable() {
        String gas = " -n 33 --rs 1";
        List<Timed> tables = new ArrayList<>();
        List<Timed> checks = new ArrayList<>();
        for (int round = 0; round < 5; round++) {
            tables.add(
                    Timed.run(Timed.JAR + "thermo" + gas + " --theta 0.1..8:20000:log -q U --digits 15 --format csv"));
            Timed.write(
                    TABLE,
                    Stream.concat(Stream.of("theta U"), tables.get(0).cells(1, 3).stream())
                            .toList());
            checks.add(Timed.run(Timed.JAR + "compare " + TABLE + gas));
        }
        double check = Timed.median(checks).seconds();
        System.out.printf(
                Locale.ROOT,
                "%n20,000 right rows of 33 electrons take %.1f s, which is %.1f times their table.%n",
                check,
                check / Timed.median(tables).seconds());
    }

    private static String scaled(String row, double factor) {
        int last = row.lastIndexOf(' ') + 1;
        return row.substring(0, last)
                + String.format(Locale.ROOT, "%.9f", factor * Double.parseDouble(row.substring(last)));
    }
}
