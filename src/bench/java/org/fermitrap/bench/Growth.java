package org.fermitrap.bench;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.fermitrap.request.Options;
import org.fermitrap.sweep.Routing;
import org.fermitrap.sweep.TableKind;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Job;
import org.fermitrap.work.Refusal;

/** Shows how time and memory grow, runs the corners of the limits, and sets the cost estimate beside each. */
public final class Growth {
    private static final List<String> REQUESTS = List.of(
            "thermo --particles 100000 --beta 0.05",
            "thermo --particles 1000000 --beta 0.05",
            "thermo --particles 10000000 --beta 0.05",
            "thermo --particles 1000 --beta 1 --digits 10",
            "thermo --particles 1000 --beta 1 --digits 100",
            "thermo --particles 1000 --beta 1 --digits 1000",
            "thermo --particles 10 --beta 0.1..10:1000",
            "thermo --particles 10 --beta 0.1..10:10000",
            "thermo --particles 10 --beta 0.1..10:100000",
            "thermo --particles 1000 --beta 0.05 --statistics bose",
            "thermo --particles 10000 --beta 0.05 --statistics bose",
            "thermo --particles 1..10000 --beta 0.05 --statistics bose",
            "thermo --particles 10000 --beta 1e4 --statistics bose",
            "thermo --particles 10000000 --beta 1e-6",
            "thermo --particles 10000000 --beta 1e4",
            "thermo --particles 10000000 --beta 1e-6 --dim 1",
            "thermo --particles 10 --beta 1 --digits 10000",
            "thermo --particles 100 --beta 1 --digits 10000",
            "thermo --particles 100 --beta 1 --digits 1000 --method polynomial",
            "thermo --particles 2000 --beta 0.2 --method recurrence",
            "sign --particles 1000 --beta 0.2",
            "sign --particles 10000 --beta 0.03",
            "thermo --particles 33+33 --rs 1 --theta 1",
            "thermo --particles 100000 --rs 1 --theta 1 --digits 30",
            "poly --particles 30",
            "poly --particles 300");

    private Growth() {}

    public static void main(String[] args) {
        System.out.println("| request | time | peak memory | estimate, one core |\n|---|---|---|---|");
        for (String request : REQUESTS) {
            Timed run = Timed.run(
                    "java -Xmx1g -jar target/fermitrap.jar " + request + " --force --format csv -o /dev/null");
            System.out.printf(
                    Locale.ROOT,
                    "| `%s` | %.1f s | %d MB | %s |%n",
                    request.replace("--particles", "-n"),
                    run.seconds(),
                    run.megabytes(),
                    estimate(request));
        }
    }

    /** A budget of nothing refuses every request, and so makes it name its estimate. */
    private static String estimate(String request) {
        String[] words = request.split(" ", -1);
        Map<String, String> options = new HashMap<>();
        for (int i = 1; i < words.length; i += 2) {
            options.put(words[i].substring(2), words[i + 1]);
        }
        try {
            TableKind.named(words[0])
                    .request(new Options(options))
                    .compute(Job.unwatched(new Budget(0)), Routing.CHEAPEST);
            return "none";
        } catch (Refusal refusal) {
            return String.valueOf(refusal.getMessage())
                    .replaceAll(".*estimated at (.*) of processor.*", "$1")
                    .replaceFirst("^0.0 ", "under 0.05 ");
        }
    }
}
