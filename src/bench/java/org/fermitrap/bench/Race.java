package org.fermitrap.bench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Times the jar and its peers as whole processes, in turn, and stops if their digits differ. */
public final class Race {
    private static final String ARB = "target/bench/arb_energy ";
    private static final String BUNDLE = "target/bench/fermitrap ";
    private static final String ENERGY = " -q U --digits 30 --format csv";

    private static final String POINTS = "target/bench/points";

    private Race() {}

    /** With the jar of an earlier release as an argument, that is the peer. */
    public static void main(String[] args) {
        System.out.println("| work | peer | all cores | ratio | one core | ratio |\n|---|---|---|---|---|---|");
        if (args.length > 0) {
            againstRelease(args[0]);
            return;
        }
        race(
                "`poly -n 100`",
                3,
                () -> Timed.run("target/bench/flint_poly 100"),
                Timed.JAR + "poly -n 100 --format csv",
                ours -> ours.cells(1, 3));
        race(
                "`poly -n 150`, 256 MiB heap",
                1,
                () -> Timed.run("target/bench/flint_poly 150"),
                "java -Xmx256m -jar target/fermitrap.jar poly -n 150 --format csv",
                ours -> ours.cells(1, 3));
        Timed arb = race(
                "U, N = 2000, β = 0.2",
                3,
                () -> Timed.run(ARB + "2000 0.2 30"),
                Timed.JAR + "thermo -n 2000 --beta 0.2" + ENERGY,
                ours -> ours.cells(2, 3));
        // Arb cannot reach this N, so the digits are held against a 42-digit value from mpmath.
        Timed million = arb.withLines(List.of("194131037.625759925939779997703"));
        race(
                "U, N = 10⁶, β = 0.02, against Arb at N = 2000",
                3,
                () -> million,
                Timed.JAR + "thermo -n 1000000 --beta 0.02" + ENERGY,
                ours -> ours.cells(2, 3));
        sweeps();
        race(
                "U, 1,000 digits, N = 1000, β = 0.2",
                11,
                () -> Timed.run(ARB + "1000 0.2 1000"),
                Timed.JAR + "thermo -n 1000 --beta 0.2 -q U --digits 1000 --format csv",
                ours -> ours.cells(2, 3));
        race(
                "U, N = 2000, β = 0.2, from the bundle",
                3,
                () -> arb,
                BUNDLE + "thermo -n 2000 --beta 0.2" + ENERGY,
                ours -> ours.cells(2, 3));
        race(
                "`thermo -n 10 --beta 1` from the bundle, against the jar",
                11,
                () -> Timed.run(Timed.JAR + "thermo -n 10 --beta 1"),
                BUNDLE + "thermo -n 10 --beta 1",
                Timed::lines);
    }

    private static void againstRelease(String jar) {
        String cold = IntStream.range(0, 2000)
                .mapToObj(i -> i % 200 == 100 ? "900" : "" + (100 + i) / 1000.0)
                .collect(Collectors.joining(","));
        Map<String, String> requests = new LinkedHashMap<>();
        requests.put("U, N = 10, one β", "-n 10 --beta 1" + ENERGY);
        requests.put("U, N = 10, 10⁵ β", "-n 10 --beta 0.01..10:100000:log" + ENERGY);
        requests.put("U, N = 100, 2,500 β", "-n 100 --beta 0.01..10:2500:log" + ENERGY);
        requests.put("U, 100 bosons, 10⁴ β", "-n 100 --statistics bose --beta 0.01..10:10000:log" + ENERGY);
        requests.put("U, 33 electrons, 20,000 Θ", "-n 33 --rs 1 --theta 0.1..8:20000:log" + ENERGY);
        requests.put(
                "C, 30 bosons, 2,000 β of which ten are 900",
                "-n 30 --statistics bose -q C --format csv --beta " + cold);
        requests.forEach((work, options) -> race(
                work,
                7,
                () -> {
                    Timed old = Timed.run("java -jar " + jar + " thermo " + options);
                    return old.withLines(old.cells(2, 3));
                },
                Timed.JAR + "thermo " + options,
                ours -> ours.cells(2, 3)));
    }

    private static void sweeps() {
        String ten = "thermo -n 10 --beta 0.01..10:100000:log";
        String arbOfTen = "arb_sweep 10 30 " + POINTS;
        sweep("U, N = 10, 10⁵ β, 128 MiB heap", 7, "java -Xmx128m -jar target/fermitrap.jar " + ten, arbOfTen);
        sweep("the same from the bundle", 7, "env FERMITRAP_JAVA_OPTS=-Xmx128m " + BUNDLE + ten, arbOfTen);
        for (String model : List.of("--beads 32", "--beads 32 --coupling 0.05")) {
            // Arb's baseline has neither, so these digits are held against the other route.
            String command = Timed.JAR + ten + " " + model + ENERGY;
            List<String> digits = Timed.run(command + " --method recurrence").cells(2, 3);
            race(
                    "the same with `" + model + "`",
                    5,
                    () -> Timed.run("target/bench/" + arbOfTen).withLines(digits),
                    command,
                    ours -> ours.cells(2, 3));
        }
        String hundred = Timed.JAR + "thermo -n 100 --beta 0.01..10:10000:log";
        sweep("U, N = 100, 10⁴ β", 3, hundred, "arb_sweep 100 30 " + POINTS);
        sweep("U, 100 bosons, 10⁴ β", 5, hundred + " --statistics bose", "arb_sweep 100 30 " + POINTS + " bose");
        sweep(
                "U, 33 electrons, 20,000 Θ",
                5,
                Timed.JAR + "thermo -n 33 --rs 1 --theta 0.1..8:20000:log",
                "arb_gas 33 30 " + POINTS);
        sweep(
                "U, 7 electrons, 10⁵ Θ",
                5,
                Timed.JAR + "thermo -n 7 --rs 1 --theta 0.1..8:100000:log",
                "arb_gas 7 30 " + POINTS);
    }

    /** The peer reads the temperatures that the command prints. */
    private static void sweep(String work, int rounds, String command, String peer) {
        Timed.write(POINTS, Timed.run(command + ENERGY).cells(1, 2));
        race(work, rounds, () -> Timed.run("target/bench/" + peer), command + ENERGY, ours -> ours.cells(2, 3));
    }

    private static Timed race(
            String work, int rounds, Supplier<Timed> peer, String command, Function<Timed, List<String>> digits) {
        List<Timed> peers = new ArrayList<>();
        List<Timed> allCores = new ArrayList<>();
        List<Timed> oneCore = new ArrayList<>();
        for (int round = 0; round < rounds; round++) {
            peers.add(peer.get());
            allCores.add(Timed.run(command));
            oneCore.add(Timed.run("taskset -c 0 " + command));
            for (Timed ours : List.of(allCores.get(round), oneCore.get(round))) {
                if (!digits.apply(ours).equals(peers.get(round).lines())) {
                    throw new IllegalStateException("the digits differ: " + work);
                }
            }
        }
        Timed theirs = Timed.median(peers);
        Timed all = Timed.median(allCores);
        Timed one = Timed.median(oneCore);
        System.out.printf(
                Locale.ROOT,
                "| %s | %.2f s, %d MB | %.2f s, %d MB | %.2f | %.2f s | %.2f |%n",
                work,
                theirs.seconds(),
                theirs.megabytes(),
                all.seconds(),
                all.megabytes(),
                theirs.seconds() / all.seconds(),
                one.seconds(),
                theirs.seconds() / one.seconds());
        return theirs;
    }
}
