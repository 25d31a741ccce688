package org.fermitrap.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;

/** Times the jar and its peers as whole processes, in turn, and stops if their digits differ. */
public final class Race {
    private static final String ARB = "target/bench/arb_energy ";
    private static final String BUNDLE = "target/bench/fermitrap ";
    private static final String ENERGY = " -q U --digits 30 --format csv";

    private Race() {}

    public static void main(String[] args) {
        System.out.println("| work | peer | all cores | ratio | one core | ratio |\n|---|---|---|---|---|---|");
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
        Timed million = new Timed(arb.seconds(), arb.megabytes(), List.of("194131037.625759925939779997703"));
        race(
                "U, N = 10⁶, β = 0.02, against Arb at N = 2000",
                3,
                () -> million,
                Timed.JAR + "thermo -n 1000000 --beta 0.02" + ENERGY,
                ours -> ours.cells(2, 3));
        sweep(10, 100_000, 11, "java -Xmx128m -jar target/fermitrap.jar ", ", 128 MiB heap");
        sweep(10, 100_000, 11, "env FERMITRAP_JAVA_OPTS=-Xmx128m " + BUNDLE, ", 128 MiB heap, from the bundle");
        sweep(100, 10_000, 3, Timed.JAR, "");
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

    private static void sweep(int particles, int points, int rounds, String program, String remark) {
        String request = program + "thermo -n " + particles + " --beta 0.01..10:" + points + ":log" + ENERGY;
        Path betas = Path.of("target/bench/betas");
        try {
            Files.write(betas, Timed.run(request).cells(1, 2));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        race(
                String.format(Locale.ROOT, "U, N = %d, %,d β from 0.01 to 10%s", particles, points, remark),
                rounds,
                () -> Timed.run("target/bench/arb_sweep " + particles + " 30 " + betas),
                request,
                ours -> ours.cells(2, 3));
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
