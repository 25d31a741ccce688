package org.fermitrap.check.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import org.fermitrap.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The values are those of {@link NearMissTest}. */
class RemedyTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1 41.01104~2 33.146396~3 31.453957 | -n 10 | 2 | --columns beta,U
            7 10 1 41.03 0.02~8 10 2 33.13 0.02~9 10 0.5 64.72 0.03 | | 2 | --columns=-,N,beta,U,error
            1 20.051598~0.5 27.959249~2 -9.495431 | -n 10 | 2 | --columns T,F
            `# $\\beta$ $\\ln Z$~1 -20.051598~3 -88.070137` | -n 10 | 2 | --columns beta,lnZ
            1 20.051598~2 27.959249 | -n 10 --columns beta,U | 1 | --columns beta,F
            heat,it's mine~1,4.101104~2,3.3146396 | -n 10 | 2 | --map heat=beta --map 'it'\\''s mine=U/N'
            `# nat = 10~beta E~1 41.01104` | | 2 | --map nat=N
            {"betas":[1,2],"energies":[41.01104,33.146396]} | -n 10 | 2 | --map betas=beta --map energies=U
            beta=1 Eest=41.01104~beta=2 Eest=33.146396 | -n 10 | 2 | --map Eest=U
            beta,E,noise~1,41.03,0.02~2,33.13,0.02~3,31.46,0.01 | -n 10 | 1 | --map noise=error
            beta,M,E~1,8,40.9438 | -n 10 | 1 | --map M=beads
            beta,E~1,4.101104~2,3.3146396 | -n 10 | 1 | --map E=U/N
            beta,PIMC,E_exact~1,41.01104,41.01104 | -n 10 | 2 | --map PIMC=U
            """)
    void aReadingThatTheValuesBearOutIsOfferedAndWorks(String table, String options, int status, String remedy) {
        String given = Objects.toString(options, "");
        Run run = CompareTest.compare(table, given).exits(status);

        assertThat(run.err()).endsWith("values agree\ntry: " + remedy + "\n");
        if (!remedy.contains("\\")) {
            CompareTest.compare(table, given, run.remedy().toArray()).exits(0);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 42.24137~2 34.140788~3 32.397576 | 2
            '# an anisotropic trap~beta E~1 41.01104' | 2
            beta E~1 41.01104~# bosons | 2
            1 57.31~2 12.14~3 88.45 | 2
            1 22.8140 41.0110~2 15.7942 33.1464 | 2
            beta,E~1,20.50552~2,16.573198 | 1
            beta,E,acceptance~1,42.24,0.61~2,34.14,0.55~3,32.4,0.47 | 1
            beta,E,x~1,42.24137,1.23033~2,34.14079,0.99439 | 1
            beta,E,dim~1,41.01104,2 | 1
            """)
    void nothingIsOfferedThatWouldOnlyHideAFailure(String table, int status) {
        assertThat(CompareTest.compare(table, "-n 10").exits(status).remedy()).isEmpty();
    }

    @Test
    void aTabInANameIsTypedAsABlank() {
        String table = "beta,my\tvalue~1,41.01104~2,33.146396";
        Run unclear = CompareTest.compare(table, "-n 10").exits(2);
        assertThat(unclear.remedy()).containsExactly("--map", "my value=U");
        CompareTest.compare(table, "-n 10", unclear.remedy().toArray()).exits(0);
    }

    /** With ω = 1 meV, these are the energies in kelvin. */
    @ParameterizedTest
    @CsvSource({"mine,''", "mine_in_kelvin_a,mine_in_kelvin_a=U [kelvin]"})
    void aUnitIsOfferedOnlyIfSomethingStatesIt(String name, String pair) {
        Run run = CompareTest.compare("beta [1/meV]," + name + "~1,475.9134~2,384.6480", "-n 10 --omega 1meV");
        assertThat(run.exits(2).remedy()).isEqualTo(pair.isEmpty() ? List.of() : List.of("--map", pair));
    }
}
