package org.fermitrap.input.meaning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fermitrap.input.table.SheetSource;
import org.fermitrap.request.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamesTest {
    private static ReadingOptions options(String... pairs) {
        return ReadingOptions.of(new Options(Map.of()), List.of(pairs));
    }

    private static String describe(Meaning meaning) {
        if (meaning instanceof Meaning.Result result) {
            return (result.label() + " " + result.unit()).strip()
                    + (result.conditions().isEmpty() ? "" : " " + result.conditions())
                    + (result.qualified() ? "?" : "");
        }
        if (meaning instanceof Meaning.Bars bars) {
            return "bars of " + bars.owner() + "/" + bars.side() + (bars.spread() ? " spread" : "");
        }
        return meaning instanceof Meaning.Given given
                ? (given.setting() + " " + given.unit()).strip()
                : meaning.toString();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Total energy (meV)  | U meV
            2:E/N               | U/N
            C [N k_B]           | C/N N k_B
            E_exact             | U?
            E_P8                | U {BEADS=8}
            U(N=2, xi=1)        | U {PARTICLES=2, XI=1}
            <s>                 | sign
            T/K                 | TEMPERATURE K
            config.n_dimensions | DIMENSIONS
            bhw                 | BETA 1/hw
            sigma_F             | bars of f/0
            err-                | bars of /-1
            E_std               | bars of e/0 spread
            nblocks             | BLOCKS
            Spring energy       | none
            e(k)                | none
            Z/N                 | none
            """)
    void aNameMeansWhatAllOfItMeans(String name, String meaning) {
        assertThat(UsualNames.meaning(name).map(NamesTest::describe).orElse("none"))
                .isEqualTo(meaning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            10 bosons in a 2D trap   | statistics=bose MENTION;dim=2 MENTION;particles=10 MENTION
            bosons                   | statistics=bose FIRM
            not fermions             | statistics=fermi DENIAL
            bosons against fermions  | statistics=bose DOUBT;statistics=fermi DOUBT
            ./run --dim 2            | --dim=2 MENTION
            see Fig. 2d              | ''
            """)
    void proseGivesStatementsOfSomeForce(String text, String statements) {
        assertThat(new Vocabulary(options())
                        .mentions(text).stream()
                                .map(one -> one.name() + "=" + one.value() + " " + one.force())
                                .collect(Collectors.joining(";")))
                .isEqualTo(statements);
    }

    @Test
    void aPairMayHoldEqualsSignsAndMustBeUsed() {
        NameMap maps = new NameMap(List.of("a=U(N=2)", "x=1=F", "Q=U", "Q=S"));

        assertThat(maps.meanings().entrySet())
                .map(pair -> pair.getKey() + ":" + describe(pair.getValue()))
                .containsExactly("a:U {PARTICLES=2}", "x=1:F", "Q:S");
        assertThat(maps.keyOf("q", List.of("q"))).contains("Q");
        assertThat(maps.keyOf("q", List.of("q", "Q"))).isEmpty();
        maps.markUsed("a");
        assertThatThrownBy(maps::requireUsed).hasMessageContaining("'x=1'");
    }

    @Test
    void aReadingHasClaimsGuessesAndOtherNumbersWithTheirPoints() {
        ClaimReader.Reading reading = new ClaimReader(options("junk=ignore"))
                .read("f", new SheetSource.Text("# for bosons\nN,beta,P,E,dE,x,x_err,junk\n2,3,8,4.1,0.2,7.5,0.3,9"));

        assertThat(reading.claims()).singleElement().satisfies(claim -> {
            assertThat(claim.point().describe()).isEqualTo("N = 2, beta = 3");
            assertThat(claim.printed().error().orElseThrow().above()).isEqualByComparingTo("0.2");
        });
        assertThat(reading.guesses())
                .map(Guess::describe)
                .containsExactly("'P as beads' (line 2)", "'statistics = bose' (line 1)");
        assertThat(reading.unchecked()).singleElement().satisfies(column -> {
            assertThat(column.entries().get(0).setup())
                    .isEqualTo(reading.claims().get(0).setup());
            assertThat(column.entries()
                            .get(0)
                            .number()
                            .orElseThrow()
                            .error()
                            .orElseThrow()
                            .above())
                    .isEqualByComparingTo("0.3");
        });
        assertThat(reading.unused().unchecked()).containsExactlyInAnyOrder("x", "x_err", "junk");
    }
}
