package org.fermitrap.sweep;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.fermitrap.input.text.InputText;
import org.fermitrap.model.Ground;
import org.fermitrap.model.Model;
import org.fermitrap.model.spectrum.HarmonicTrap;
import org.fermitrap.model.spectrum.Shells;
import org.fermitrap.output.Column;
import org.fermitrap.output.Row;
import org.fermitrap.output.Table;
import org.fermitrap.output.golden.GoldenFile;
import org.fermitrap.poly.ModularEngine;
import org.fermitrap.poly.Polynomial;
import org.fermitrap.poly.ReducedPartition;
import org.fermitrap.work.Job;
import org.fermitrap.work.Progress;

/** The paper's three tables: which entries they have, computed by the engine. */
public enum PaperTable implements Tabulation {
    /** The first eight powers of z_2 to z_10. */
    I,
    /** All of z_10. */
    II,
    /** N_F and U_F for a choice of full levels. */
    III;

    private static final int LEADING_POWERS = 8;
    private static final List<Integer> FULL_LEVELS = List.of(
            1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60, 70, 80, 90, 100, 150, 200, 250, 300,
            400);

    /** The file name without its extension. */
    public String stem() {
        return "table"
                + switch (this) {
                    case I -> 1;
                    case II -> 2;
                    case III -> 3;
                };
    }

    /** The table as printed in the paper, from the copy packed into the jar. */
    public GoldenFile transcription() {
        String name = "paper/" + stem() + ".csv";
        try (InputStream in = Objects.requireNonNull(PaperTable.class.getResourceAsStream(name), name)) {
            return GoldenFile.parse(InputText.decode(in.readAllBytes()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public Table compute(Job job, Routing routing, RowSink sink) {
        List<Row> rows = new ArrayList<>();
        if (this == III) {
            for (int level : FULL_LEVELS) {
                Ground ground = new Ground(Model.fermions(new Shells(HarmonicTrap.of(3), 1)
                        .statesBelow(level + 1L)
                        .longValueExact()));
                rows.add(Row.of(
                        Long.toString(ground.lastFullLevel()),
                        Long.toString(ground.fullShellParticles()),
                        ground.fullShellEnergy().print(1)));
            }
            return new Table(Column.all("L", "N_F", "U_F"), 1, rows);
        }
        for (int n = this == I ? 2 : 10; n <= 10; n++) {
            Polynomial z = ModularEngine.expand(ReducedPartition.of(Model.fermions(n)), new Progress());
            int kept = this == I
                    ? Math.min(LEADING_POWERS, z.coefficients().size())
                    : z.coefficients().size();
            rows.addAll(PolyTable.terms(
                    List.of(Integer.toString(n)),
                    new Polynomial(z.lowest(), z.coefficients().subList(0, kept))));
        }
        return new Table(Column.all("N", "power", "coefficient"), 2, rows);
    }

    /** Whether this is a golden/paper folder, which no command writes to. */
    public static boolean isTranscriptionFolder(Path folder) {
        return folder.toAbsolutePath().normalize().endsWith(Path.of("golden", "paper"));
    }
}
