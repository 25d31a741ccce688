package org.fermitrap.bench;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fermitrap.request.Options;
import org.fermitrap.sweep.Routing;
import org.fermitrap.sweep.TableKind;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Job;
import org.fermitrap.work.Refusal;

/** Holds the cost estimates against compiled code on one core, and the choice of {@code auto} against each route. */
public final class Estimates {
    private static final List<String> ROUTES = List.of("polynomial", "recurrence", "projection");

    /** A route that is estimated to take longer is not run. */
    private static final double PATIENCE_SECONDS = 30;

    private static final List<String> THERMO = List.of(
            "--particles 10 --beta 0.1..10:20000 --digits 50",
            "--particles 10 --beta 0.1..10:20000 --beads 8",
            "--particles 60 --beta 0.01..10:20000:log",
            "--particles 30 --beta 0.05..5:1000:log --coupling -0.1 --digits 300",
            "--particles 200 --beta 0.02..2:400:log",
            "--particles 1000 --beta 0.1..1:500",
            "--particles 1000000 --beta 0.01..1:500",
            "--particles 1000 --beta 0.2 --digits 1000 --quantities U",
            "--particles 1000 --beta 1 --digits 1000",
            "--particles 100 --beta 1 --digits 2000",
            "--particles 2000 --beta 0.2..0.4:4 --digits 200",
            "--particles 1..1000 --beta 0.3,0.4",
            "--particles 1..10000 --beta 0.05 --statistics bose",
            "--particles 10000 --beta 0.05..1e4:8:log --statistics bose",
            "--particles 33+33 --rs 1 --theta 0.1..4:1000",
            "--particles 1000 --rs 1 --theta 0.1..4:200");

    private static final List<String> OTHERS = List.of(
            "thermo --particles 1000 --beta 0.01..10:20000:log --method double",
            "occupations --particles 100 --beta 0.1..3:1000",
            "cycles --particles 100 --beta 0.1..3:2000 --statistics bose",
            "profile --particles 100 --beta 1 --quantities pair",
            "profile --particles 39 --dim 2 --aspect 2,289.6 --beta 3.337 --quantities density,pair",
            "profile --particles 5 --beta 1 --r 0..5:100000",
            "correlations --particles 33+33 --rs 1 --theta 0.5..4:20 --shell 1..35 --quantities itcf,response",
            "correlations --particles 100000 --rs 1 --theta 0.2",
            "correlations --particles 20 --rs 1 --theta 300 --quantities structure,response",
            "correlations --particles 3000 --statistics bose --rs 1 --theta 0.3",
            "thermo --particles 300 --rs 1 --theta 1 --quantities exchange",
            "thermo --particles 33 --rs 1 --theta 0.25..4:8 --twist 0.1,0.2,0.37 --quantities exchange",
            "profile --particles 33 --rs 1 --theta 8",
            "profile --particles 2000 --dim 1 --temperature 0",
            "ground --particles 1..300000",
            "poly --particles 150",
            "sign --particles 10 --beta 0.1..3:2000",
            "sign --particles 1000 --beta 0.2",
            "sign --particles 10000 --beta 0.03");

    /** The benchmark fails if a request takes more than this many times its estimate, and a second. */
    private static final double SLOWEST = 4;

    private Estimates() {}

    public static void main(String[] args) {
        System.out.println("| request | " + String.join(" | ", ROUTES) + " | auto |\n|---|---|---|---|---|");
        for (String options : THERMO) {
            StringJoiner cells = new StringJoiner(" | ", "| ", " |").add(name("thermo " + options));
            ROUTES.forEach(route -> cells.add(measure("thermo " + options + " --method " + route)));
            System.out.println(cells.add(measure("thermo " + options)));
        }
        for (String request : OTHERS) {
            System.out.println("| " + name(request) + " | | | | " + measure(request) + " |");
        }
    }

    private static String name(String request) {
        return "`" + request.replace("--particles", "-n").replace("--quantities", "-q") + "`";
    }

    /** The time, with the estimate in brackets. A short request runs twice, so that it is compiled. */
    private static String measure(String request) {
        OptionalDouble estimate = estimate(request);
        if (estimate.isEmpty() || estimate.getAsDouble() > PATIENCE_SECONDS) {
            return "";
        }
        double seconds = Double.POSITIVE_INFINITY;
        for (int run = 0; run < (estimate.getAsDouble() < 4 ? 2 : 1); run++) {
            long start = System.nanoTime();
            compute(request, Budget.UNLIMITED);
            seconds = Math.min(seconds, (System.nanoTime() - start) / 1e9);
        }
        if (seconds > SLOWEST * estimate.getAsDouble() + 1) {
            throw new IllegalStateException(request + " took " + seconds + " s, for an estimate of " + estimate);
        }
        return String.format(Locale.ROOT, "%.1f (%.1f)", seconds, estimate.getAsDouble());
    }

    /** A budget of nothing refuses every request, and so makes it name its estimate. Empty for minutes or more. */
    private static OptionalDouble estimate(String request) {
        try {
            compute(request, new Budget(0));
            throw new IllegalStateException("no estimate for " + request);
        } catch (Refusal refusal) {
            Matcher seconds =
                    Pattern.compile("estimated at (\\S+) seconds").matcher(String.valueOf(refusal.getMessage()));
            return seconds.find() ? OptionalDouble.of(Double.parseDouble(seconds.group(1))) : OptionalDouble.empty();
        }
    }

    private static void compute(String request, Budget budget) {
        String[] words = request.split(" ", -1);
        Map<String, String> options = new HashMap<>();
        for (int i = 1; i < words.length; i += 2) {
            options.put(words[i].substring(2), words[i + 1]);
        }
        TableKind.named(words[0]).request(new Options(options)).compute(Job.unwatched(budget), Routing.CHEAPEST);
    }
}
