package org.fermitrap.check.probe;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.fermitrap.output.plot.TablePlot;
import org.fermitrap.work.Progress;

/** Looks for a point at which the program fails, and then for the smallest one. */
final class Search {
    /** Of a longer axis, a shrink tries this many earlier points, and then as many in the last gap. */
    static final int MOST_ALONG_AXIS = 1000;

    /** Each costs the whole time limit, and one is a failure already. */
    private static final int MOST_TIME_OUTS = 3;
    /** A program that gives no number in this many runs is taken never to. */
    private static final int MOST_SILENT_RUNS = 20;

    private final Points points;
    private final IntFunction<Trial> program;
    private final boolean parallel;
    private final Progress progress;
    private final Map<Integer, Trial> tried = new ConcurrentHashMap<>();
    private final AtomicInteger timeOuts = new AtomicInteger();
    private volatile boolean gaveNumber;

    Search(Points points, IntFunction<Trial> program, boolean parallel, Progress progress) {
        this.points = points;
        this.program = program;
        this.parallel = parallel;
        this.progress = progress;
    }

    /** All that have been tried, with the smallest point first. */
    List<Trial> trials() {
        return tried.values().stream()
                .sorted(Comparator.comparing(Trial::point, points.smallestFirst()))
                .toList();
    }

    /** Tries the corners and the random points, anew if they have been tried. */
    void explore() {
        List<Integer> sample = points.sample();
        inTurn(sample.size(), i -> {
            if (timeOuts.get() < MOST_TIME_OUTS && (gaveNumber || tried.size() < MOST_SILENT_RUNS)) {
                run(sample.get(i));
            }
        });
    }

    private Trial run(int point) {
        Trial trial = program.apply(point);
        tried.put(point, trial);
        if (trial.timedOut()) {
            timeOuts.incrementAndGet();
        }
        if (trial.gaveNumber()) {
            gaveNumber = true;
        }
        return trial;
    }

    private void inTurn(int count, IntConsumer task) {
        if (parallel) {
            progress.map(count, i -> {
                task.accept(i);
                return i;
            });
            return;
        }
        progress.expect(count);
        for (int i = 0; i < count; i++) {
            task.accept(i);
            progress.advance(1);
        }
    }

    /**
     * A failure before which no point on any one axis fails, if anything failed. N is shrunk first, and after each
     * gain.
     */
    Optional<Trial> shrink() {
        List<Points.Direction> directions = points.directions();
        // A corner is the hardest case, so the fewest particles that fail at all often fail in line with one.
        for (int corner : points.corners()) {
            smallestFailure()
                    .filter(any ->
                            tried.containsKey(corner) && !tried.get(corner).passed())
                    .ifPresent(smallest -> firstFailure(points.before(corner, directions.get(0)).stream()
                            .filter(point -> points.particles(point) < points.particles(smallest.point()))
                            .toList()));
        }
        return smallestFailure().map(start -> {
            int smallest = start.point();
            for (int axis = 0; axis < directions.size(); ) {
                Optional<Integer> earlier = firstFailure(points.before(smallest, directions.get(axis)));
                smallest = earlier.orElse(smallest);
                axis = earlier.isPresent() && axis > 0 ? 0 : axis + 1;
            }
            return Objects.requireNonNull(tried.get(smallest));
        });
    }

    private Optional<Trial> smallestFailure() {
        return trials().stream().filter(trial -> !trial.passed()).findFirst();
    }

    /** Failures need not be monotonic, so the points are tried in order rather than bisected. */
    private Optional<Integer> firstFailure(List<Integer> line) {
        List<Integer> sample = TablePlot.thinned(line, MOST_ALONG_AXIS);
        AtomicInteger first = new AtomicInteger(sample.size());
        inTurn(sample.size(), i -> {
            if (i < first.get()
                    && !Optional.ofNullable(tried.get(sample.get(i)))
                            .orElseGet(() -> run(sample.get(i)))
                            .passed()) {
                first.accumulateAndGet(i, Math::min);
            }
        });
        if (first.get() == sample.size()) {
            return Optional.empty();
        }
        int failed = sample.get(first.get());
        int afterPass = first.get() == 0 ? 0 : line.indexOf(sample.get(first.get() - 1)) + 1;
        List<Integer> gap = line.subList(afterPass, line.indexOf(failed));
        return (gap.isEmpty() ? Optional.<Integer>empty() : firstFailure(gap)).or(() -> Optional.of(failed));
    }
}
