package org.fermitrap.bench;

import java.util.List;
import java.util.Locale;

/** Shows how time and memory grow, and runs the corners of the limits. */
public final class Growth {
    private static final List<String> REQUESTS = List.of(
            "thermo -n 100000 --beta 0.05",
            "thermo -n 1000000 --beta 0.05",
            "thermo -n 10000000 --beta 0.05",
            "thermo -n 1000 --beta 1 --digits 10",
            "thermo -n 1000 --beta 1 --digits 100",
            "thermo -n 1000 --beta 1 --digits 1000",
            "thermo -n 10 --beta 0.1..10:10000",
            "thermo -n 10 --beta 0.1..10:1000000",
            "thermo -n 1000 --beta 0.05 --statistics bose",
            "thermo -n 10000 --beta 0.05 --statistics bose",
            "thermo -n 1..10000 --beta 0.05 --statistics bose",
            "thermo -n 10000 --beta 1e4 --statistics bose",
            "thermo -n 10000 --scaled-temperature 0.94 --statistics bose -q U",
            "thermo -n 100000 --scaled-temperature 0.94 --statistics bose -q U",
            "thermo -n 1000000 --scaled-temperature 0.94 --statistics bose -q U",
            "thermo -n 100 --beta 1",
            "profile -n 100 --beta 1 --r 0..6:200",
            "profile -n 100 --beta 1 --r 0..6:200 -q pair",
            "profile -n 1000 --beta 0.12 --statistics bose",
            "thermo -n 10000 --aspect 1,1,0.1 --beta 0.1",
            "thermo -n 10000000 --beta 1e-6",
            "thermo -n 10000000 --beta 1e4",
            "thermo -n 10000000 --beta 1e-6 --dim 1",
            "thermo -n 10 --beta 1 --digits 10000",
            "thermo -n 100 --beta 1 --digits 10000",
            "thermo -n 100 --beta 1 --digits 1000 --method polynomial",
            "thermo -n 2000 --beta 0.2 --method recurrence",
            "sign -n 1000 --beta 0.2",
            "sign -n 10000 --beta 0.03",
            "thermo -n 33+33 --rs 1 --theta 1",
            "thermo -n 100000 --rs 1 --theta 1 --digits 30",
            "poly -n 30",
            "poly -n 300");

    private Growth() {}

    public static void main(String[] args) {
        System.out.println("| request | time | peak memory |\n|---|---|---|");
        for (String request : REQUESTS) {
            Timed run = Timed.run(
                    "java -Xmx1g -jar target/fermitrap.jar " + request + " --force --format csv -o /dev/null");
            System.out.printf(Locale.ROOT, "| `%s` | %.1f s | %d MB |%n", request, run.seconds(), run.megabytes());
        }
    }
}
