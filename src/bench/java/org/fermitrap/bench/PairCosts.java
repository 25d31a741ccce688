package org.fermitrap.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Times the correlations of the electron gas against {@code thermo} of the same gas, as whole processes in turn. */
public final class PairCosts {
    private static final int ROUNDS = 7;
    private static final String JAR = "java -Xmx1g -jar target/fermitrap.jar ";

    private PairCosts() {}

    public static void main(String[] args) {
        System.out.println("| work | time | `thermo` | ratio |\n|---|---|---|---|");
        race("`itcf` of 33+33, 30 shells by 21 lags", "33+33", "correlations --shell 1..35 --lag 0..1:21 -q itcf", 630);
        race("their `exchange`", "33+33", "thermo -q exchange", 1);
        race("their `g` at 100 radii", "33+33", "profile --r 0..3.2:100", 100);
        race("`structure` of 1,000 at 10 shells", "1000", "correlations", 10);
    }

    private static void race(String work, String particles, String request, int rows) {
        String gas = " -n " + particles + " --rs 1 --theta 1 --format csv";
        List<Timed> ours = new ArrayList<>();
        List<Timed> thermo = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            thermo.add(Timed.run(JAR + "thermo" + gas));
            ours.add(Timed.run(JAR + request + gas));
        }
        Timed own = Timed.median(ours);
        if (own.lines().size() != rows + 1) {
            throw new IllegalStateException(work + " gave " + (own.lines().size() - 1) + " rows");
        }
        double base = Timed.median(thermo).seconds();
        System.out.printf(
                Locale.ROOT,
                "| %s | %.2f s, %d MB | %.2f s | %.1f |%n",
                work,
                own.seconds(),
                own.megabytes(),
                base,
                own.seconds() / base);
    }
}
