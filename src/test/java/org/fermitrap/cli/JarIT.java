package org.fermitrap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only a real process shows, run from a copy of the jar outside the checkout. */
class JarIT {
    @TempDir
    private Path folder;

    @BeforeEach
    void copyTheJar() throws IOException {
        Files.copy(Path.of("target/fermitrap.jar"), folder.resolve("copy.jar"));
    }

    private ProcessBuilder java(String arguments) {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(List.of(arguments.split(" ")));
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        return builder;
    }

    private static Run finish(Process process) throws Exception {
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Run(process.waitFor(), out, err);
    }

    @Test
    void verifyPassesInAGermanLocale() throws Exception {
        Run run = finish(java("-Duser.language=de -Duser.country=DE -jar copy.jar verify -n 10")
                        .start())
                .exits(0);
        assertThat(run.out()).contains("all 120 entries agree").containsPattern("PASS.* \\d\\.\\de-1\\d ");
    }

    @Test
    void aRequestThatOutgrowsTheHeapIsRefused() throws Exception {
        finish(java("-Xmx64m -jar copy.jar poly -n 300").start()).refuses("-Xmx");
    }

    @Test
    void aClosedPipeEndsQuietly() throws Exception {
        Process process = java("-jar copy.jar poly -n 40").start();
        process.getInputStream().close();
        assertThat(process.getErrorStream().readAllBytes()).isEmpty();
        assertThat(process.waitFor()).isZero();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullDiskIsAnError() throws Exception {
        finish(java("-jar copy.jar ground -n 3")
                        .redirectOutput(new File("/dev/full"))
                        .start())
                .refuses("cannot write");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void anInterruptedWriteLeavesTheOldFileOrTheWholeNewOne() throws Exception {
        Path file = Files.writeString(folder.resolve("z.txt"), "old\n");
        Process process = java("-jar copy.jar poly -n 90 -o z.txt").start();
        while (process.isAlive() && folder.toFile().list().length == 2) {
            Thread.onSpinWait();
        }
        process.destroy();
        process.waitFor();
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("copy.jar", "z.txt");
        assertThat(Files.readString(file))
                .satisfiesAnyOf(
                        text -> assertThat(text).isEqualTo("old\n"),
                        text -> assertThat(text).endsWith("12015  1\n"));
    }

    @Test
    void theJarCarriesItsLibrariesLicences() throws Exception {
        try (JarFile jar = new JarFile(folder.resolve("copy.jar").toFile())) {
            assertThat(jar.getInputStream(jar.getEntry("META-INF/LICENSE")))
                    .asString(StandardCharsets.UTF_8)
                    .contains("Apache License");
            assertThat(jar.getInputStream(jar.getEntry("META-INF/NOTICE")))
                    .asString(StandardCharsets.UTF_8)
                    .contains("Batik", "Jackson", "Commons Numbers");
            assertThat(jar.getInputStream(jar.getEntry("META-INF/fermitrap/THIRD-PARTY.txt")))
                    .asString(StandardCharsets.UTF_8)
                    .contains("big-math", "JLine");
        }
    }

    /** The whole table would take many minutes. */
    @Test
    void rowsComeAsTheyAreReadyAndTheWorkEndsWithTheReader() throws Exception {
        Process process = java("-jar copy.jar thermo -n 500 --beta 0.1..1:1000000 --digits 100 --format json --force")
                .start();
        try {
            assertThat(process.getInputStream().readNBytes(30))
                    .asString(StandardCharsets.UTF_8)
                    .contains("\"500\"");
            process.getInputStream().close();
            assertThat(process.waitFor(1, TimeUnit.MINUTES)).isTrue();
            assertThat(process.exitValue()).isZero();
        } finally {
            process.destroy();
        }
    }

    @Test
    void aProfileThatIsLongerThanTheHeapComesInParts() throws Exception {
        Run parts = finish(java("-Xmx24m -jar copy.jar profile -n 2 --beta 1,2 --r 0..5:12000 --digits 8 --format csv")
                        .start())
                .exits(0);
        assertThat(parts.out())
                .isEqualTo(Run.of("profile -n 2 --beta 1,2 --r 0..5:12000 --digits 8 --format csv")
                        .out());
    }
}
