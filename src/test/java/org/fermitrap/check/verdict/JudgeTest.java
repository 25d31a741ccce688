package org.fermitrap.check.verdict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.input.meaning.Claim;
import org.fermitrap.input.meaning.ClaimReader;
import org.fermitrap.input.meaning.Meaning;
import org.fermitrap.input.meaning.ReadingOptions;
import org.fermitrap.input.table.SheetSource;
import org.fermitrap.request.Options;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One particle in one dimension at β = 1 has U = coth(1/2)/2 = 1.0819767069. */
class JudgeTest {
    private static final Job JOB = Job.unwatched(Budget.STANDARD);
    private static final double U = 0.5 / Math.tanh(0.5);

    private static Tolerance rule(String option, String value) {
        return Tolerance.of(new Options(option == null ? Map.of() : Map.of(option, value)));
    }

    private static Claim claim(String value) {
        return new ClaimReader(ReadingOptions.of(new Options(Map.of()), List.of()))
                .read("f", new SheetSource.Text("N,dim,beta,U\n1,1,1," + value))
                .claims()
                .get(0);
    }

    @ParameterizedTest
    @CsvSource({
        "1.081,,,true,3",
        "1.082,,,true,4",
        "1.083,,,false,3",
        "1.1,,,true,2",
        "1.0,,,true,1",
        "1.2,,,false,0",
        "1.0819767075,,,true,9",
        "1.0819767085,,,false,8",
        "1.09,rtol,0.008,true,2",
        "1.09,rtol,0.007,false,2",
        "1.09,atol,0.0081,true,2",
        "1.0860(10),,,true,2",
        "1.0862(10),,,false,2",
        "1.0850(10),sigmas,2,false,2",
        "NaN,,,false,0"
    })
    void aValueAgreesByItsDigitsOrItsBars(String value, String option, String size, boolean agrees, int digits) {
        Verdict verdict =
                new Judge(rule(option, size), JOB).judge(List.of(claim(value))).get(0);

        assertThat(verdict.exact().toDouble()).isCloseTo(U, within(1e-11));
        assertThat(List.of(verdict.agrees(), verdict.digits())).isEqualTo(List.of(agrees, digits));
    }

    @Test
    void theThresholdGrowsWithTheNumberOfBars() {
        assertThat(rule(null, "").over(1).sigmas()).isEqualTo(4);
        assertThat(rule(null, "").over(3000).sigmas()).isEqualTo(5.24);
        assertThat(rule("sigmas", "3").over(3000).sigmas()).isEqualTo(3);
    }

    @Test
    void roughValuesAreInTheUnitOfTheColumnAndWithinTheirBudget() {
        Claim claim = claim("1.082");

        assertThat(ExactValues.rough(1, 1)
                        .of(claim.setup(), Meaning.Result.of(Quantity.K))
                        .orElseThrow()
                        .doubleValue())
                .isCloseTo(U / 2, within(1e-13));
        assertThat(ExactValues.rough(1, 0).of(claim.setup(), claim.column())).isEmpty();
    }

    @Test
    void aRemedyIsQuotedForAShell() {
        assertThat(new Remedy(List.of("E*s=U", "it's=F", "-c=K"), List.of("-", "T [K]")).options())
                .isEqualTo("--columns='-,T [K]' --map 'E*s=U' --map 'it'\\''s=F' --map=-c=K");
    }
}
