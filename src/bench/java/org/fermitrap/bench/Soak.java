package org.fermitrap.bench;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.ToLongBiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fermitrap.arith.Decimal;
import org.fermitrap.output.Table;
import org.fermitrap.request.Options;
import org.fermitrap.sweep.Routing;
import org.fermitrap.sweep.TableKind;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Job;
import org.fermitrap.work.Refusal;

/**
 * Computes random requests over every system by two routes, until that many values have agreed in every digit. A
 * quantity that has one route is held against itself at far more digits, which tests its error bounds.
 */
public final class Soak {
    private static final List<String> QUANTITIES = List.of("lnZ", "Z", "F", "U", "S", "C");
    private static final List<String> SYSTEMS = List.of("trap", "beads", "box", "listed", "aspect");

    private final Random random;
    private final Map<String, String> request = new TreeMap<>();

    private Soak(long seed) {
        random = new Random(seed);
    }

    /** Takes the number of values, and a seed. */
    public static void main(String[] args) {
        long wanted = args.length > 0 ? Long.parseLong(args[0]) : 1_000_000;
        Random seeds = new Random(args.length > 1 ? Long.parseLong(args[1]) : 1);
        Map<String, Long> counts = new TreeMap<>();
        long values = 0;
        long requests = 0;
        while (values < wanted) {
            String system = SYSTEMS.get((int) (requests++ % SYSTEMS.size()));
            try {
                long agreed = new Soak(seeds.nextLong()).check(system);
                values += agreed;
                counts.merge(system, agreed, Long::sum);
            } catch (Refusal refusal) {
                counts.merge("requests refused", 1L, Long::sum);
            }
        }
        System.out.printf(Locale.ROOT, "%,d values of %,d requests agree: %s%n", values, requests, counts);
    }

    private String any(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private void sometimes(String option, String... choices) {
        if (random.nextInt(3) == 0) {
            request.put(option, any(choices));
        }
    }

    private long check(String system) {
        int particles = 1 + random.nextInt(random.nextInt(8) == 0 ? 60 : 12);
        request.put(
                "particles", random.nextInt(5) == 0 ? particles + "+" + random.nextInt(particles + 1) : "" + particles);
        // A few requests are long enough for the upper products.
        int digits = particles < 9 && random.nextInt(400) == 0
                ? 800
                : 3 + random.nextInt(random.nextInt(10) == 0 ? 120 : 35);
        request.put("digits", "" + digits);

        sometimes("spin-states", "2", "3");
        List<String> routes = List.of("projection", "recurrence");
        // A long sweep takes the polynomial and the recurrence in vectors, and the projection point by point.
        int points = particles < 25 && digits < 100 && random.nextInt(12) == 0 ? 100 : 8;
        if (system.equals("box")) {
            box();
        } else if (system.equals("listed")) {
            request.put(
                    "energies",
                    IntStream.range(0, 2 + random.nextInt(30))
                            .mapToObj(i -> (random.nextInt(1200) - 300) / 100.0 + "x" + (1 + random.nextInt(12)))
                            .collect(Collectors.joining(",")));
        } else if (system.equals("aspect")) {
            request.put("dim", "3");
            request.put("aspect", any("1", "2") + "," + any("1", "0.7", "1.41421356") + "," + any("1/3", "0.1", "5"));
        } else {
            trap(system.equals("beads"));
            if (particles < 25 && random.nextInt(3) == 0) {
                sometimes("statistics", "bose");
                routes = List.of("polynomial", "recurrence");
            }
        }

        double first = Math.pow(10, 2 * random.nextDouble() - 1.5);
        request.put(
                system.equals("box") ? "theta" : "beta",
                String.format(Locale.ROOT, "%.4f..%.4f:%d:log", first, 8 * first, points));
        long agreed = byTwoRoutes("thermo", QUANTITIES, routes);
        if (system.equals("trap") || system.equals("box")) {
            agreed += byTwoRoutes("thermo", List.of("K", "V"), routes);
        }
        if (points < 100 && digits < 100 && random.nextInt(3) == 0) {
            agreed += checkStructure(system, routes, digits);
        }
        return agreed;
    }

    private long checkStructure(String system, List<String> routes, int digits) {
        long agreed = 0;
        if (system.equals("trap")) {
            agreed += byTwoRoutes("thermo", List.of("r2"), routes);
        }
        if (!system.equals("beads")
                && !request.containsKey("coupling")
                && !request.get("particles").contains("+")) {
            request.put("levels", "0..1");
            agreed += byTwoRoutes(
                    "occupations",
                    List.of("occupation", "variance"),
                    List.of(request.containsKey("statistics") ? "auto" : "projection", "recurrence"));
            request.remove("levels");
        }
        request.remove("statistics");
        if (!request.get("particles").contains("+")) {
            agreed += atMoreDigits("thermo", List.of("mu", "F0", "Ugc"), digits);
        }
        request.put("xi", any("-1", "-1", "1", "0", "0.4", "-0.5"));
        agreed +=
                atMoreDigits("thermo", List.of("Z", "U", "C"), digits) + atMoreDigits("sign", List.of("sign"), digits);
        if (system.equals("box")) {
            return agreed + checkBox(digits);
        }
        if (system.equals("listed")) {
            return agreed;
        }
        request.remove("action");
        agreed += atMoreDigits("thermo", List.of("r2"), digits)
                + atMoreDigits("correlations", List.of("autocorrelation"), digits);
        request.put(system.equals("aspect") ? "x" : any("r", "x"), "0,0.37,1.9," + any("4", "11", "40"));
        sometimes("bin-width", "0.001", "0.1", "2");
        return agreed
                + atMoreDigits(
                        "profile",
                        request.get("particles").matches("1(\\+0)?") ? List.of("density") : List.of("density", "pair"),
                        digits);
    }

    /** For fermions the projection gives occupations, and the recurrence those or its rings, whichever is quicker. */
    private long checkBox(int digits) {
        ToLongBiFunction<String, List<String>> check = (command, quantities) -> "-1".equals(request.get("xi"))
                ? byTwoRoutes(command, quantities, List.of("projection", "recurrence"))
                : atMoreDigits(command, quantities, digits);
        long agreed = request.get("dim").equals("3") ? check.applyAsLong("thermo", List.of("exchange", "madelung")) : 0;
        if (!request.get("particles").matches("1(\\+0)?")) {
            request.put("r", "0,0.03,0.3");
            sometimes("bin-width", "0.001", "0.05");
            agreed += check.applyAsLong("profile", List.of("g", "pair"));
            request.keySet().removeAll(List.of("r", "bin-width"));
        }
        request.put("shell", "1..4," + any("9", "25", "100"));
        agreed += check.applyAsLong("correlations", List.of("structure"));
        request.keySet().removeAll(List.of("twist", "cutoff"));
        request.put("lag", "0.01," + any("1/3", "0.5", "1"));
        agreed += check.applyAsLong("correlations", List.of("itcf", "response"));
        request.keySet().removeAll(List.of("shell", "lag"));
        return agreed + atMoreDigits("thermo", List.of("W2", "superfluid"), digits);
    }

    private long byTwoRoutes(String command, List<String> quantities, List<String> routes) {
        return requireEqual(
                quantities,
                table(command, quantities, "method", routes.get(0)),
                table(command, quantities, "method", routes.get(1)),
                cell -> cell);
    }

    private long atMoreDigits(String command, List<String> quantities, int digits) {
        return requireEqual(
                quantities,
                table(command, quantities, "digits", "" + digits),
                table(command, quantities, "digits", "" + (2 * digits + 30)),
                cell -> Decimal.of(new BigDecimal(cell), digits).toString());
    }

    private long requireEqual(List<String> quantities, Table one, Table other, UnaryOperator<String> rounding) {
        for (String quantity : quantities) {
            if (!one.cells(quantity)
                    .equals(other.cells(quantity).stream().map(rounding).toList())) {
                throw new IllegalStateException(quantity + " differs for " + request);
            }
        }
        return (long) quantities.size() * one.rows().size();
    }

    private void trap(boolean beads) {
        request.put("dim", any("1", "2", "3", "3", "4"));
        sometimes("omega", "0.5", "2.7");
        sometimes("coupling", "-0.3", "0.005");
        if (beads) {
            request.put("beads", "" + 2 * (1 + random.nextInt(40)));
            request.put("action", any("primitive", "takahashi-imada", "suzuki-chin"));
        }
    }

    private void box() {
        int dimensions = 1 + random.nextInt(3);
        request.put("dim", "" + dimensions);
        request.put(any("rs", "box"), any("0.7", "1", "4.5"));
        sometimes("cutoff", "30", "100");
        sometimes(
                "twist",
                IntStream.range(0, dimensions)
                        .mapToObj(axis -> any("0", "0.25", "0.5", "1/3"))
                        .collect(Collectors.joining(",")));
    }

    private Table table(String command, List<String> quantities, String option, String value) {
        Map<String, String> options = new HashMap<>(request);
        options.put("quantities", String.join(",", quantities));
        options.put(option, value);
        return TableKind.named(command)
                .request(new Options(options))
                .compute(Job.unwatched(new Budget(20)), Routing.CHEAPEST);
    }
}
