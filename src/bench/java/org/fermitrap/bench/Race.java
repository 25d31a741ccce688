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
        String sweep = Timed.JAR + "thermo -n 100 --beta 0.01..10:1000:log" + ENERGY;
        List<String> betas = Timed.run(sweep).cells(1, 2);
        race("U, N = 100, 1,000 β from 0.01 to 10", 3, () -> oncePerPoint(betas), sweep, ours -> ours.cells(2, 3));
        race(
                "`thermo -n 10 --beta 1`, against `java -version`",
                11,
                () -> Timed.run("java -version"),
                Timed.JAR + "thermo -n 10 --beta 1",
                ours -> List.of());
    }

    /** One shell loop, so that Arb is not charged for this program's way of starting a process. */
    private static Timed oncePerPoint(List<String> betas) {
        try {
            Path script = Files.write(
                    Path.of("target/bench/points.sh"),
                    betas.stream().map(beta -> ARB + "100 " + beta + " 30").toList());
            return Timed.run("sh " + script);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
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
