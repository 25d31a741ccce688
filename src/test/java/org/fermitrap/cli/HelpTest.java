package org.fermitrap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HelpTest {
    /** A request with each setting, which is the last option of its line. */
    private static final List<String> USES = List.of(
            "--statistics bose",
            "--xi 1",
            "--dim 2",
            "--spin-states 2",
            "--omega 2",
            "--spring-constant 2",
            "--aspect 1,2,3",
            "--box 3",
            "--rs 1",
            "--rs 1 --twist 0.1,0,0",
            "--rs 1 --cutoff 3",
            "--energies 0,1,2",
            "--coupling 0.1",
            "--coupling 0.1 --no-com",
            "--beads 4",
            "--beads 4 --action takahashi-imada");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "poly",
                "ground",
                "thermo --beta 1",
                "occupations --beta 1",
                "cycles --beta 1",
                "profile --beta 1",
                "sign --beta 1",
                "verify --beta 1"
            })
    void aCommandListsJustTheSettingsThatItTakes(String command) {
        List<String> listed = List.of(
                Run.of(command + " --help").out().split("Examples:", 2)[0].split("[\\s=]+", -1));
        for (String use : USES) {
            String option = use.substring(use.lastIndexOf("--")).split(" ", 2)[0];
            Run.of(command + " -n 2 " + use).exits(listed.contains(option) ? 0 : 2);
        }
    }

    @Test
    void optionsAreGroupedAndOnlyASweepOffersLists() {
        assertThat(Run.of("thermo --help").out())
                .containsSubsequence(
                        "a list or a range",
                        "Options:",
                        "--digits",
                        "Particles:",
                        "--statistics",
                        "Temperature",
                        "--beta",
                        "Output:",
                        "--plot");
        assertThat(Run.of("compare --help").out()).doesNotContain("..1");
        assertThat(Run.of("series --help").out()).contains("10%,").doesNotContain("..1", "%%");
    }
}
