package org.fermitrap;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.fermitrap");
    /** Packages in one row do not import each other. A name that ends in two dots takes in the packages under it. */
    private static final List<List<String>> TOP_DOWN = Stream.of(
                    "cli api",
                    "verify check.table check.run check.probe golden paper",
                    "check.advice",
                    "sweep check.verdict input.run",
                    "input.meaning",
                    "input.table",
                    "evaluate textbook",
                    "exact",
                    "exact.vector exact.box",
                    "exact.polynomial exact.recurrence exact.projection",
                    "exact.route exact.certify exact.shape",
                    "solver poly stats output..",
                    "catalogue",
                    "request",
                    "input.text",
                    "model",
                    "model.spectrum",
                    "model.limits",
                    "arith.vector arith.modular",
                    "arith",
                    "work")
            .map(row -> List.of(row.split(" ")))
            .toList();

    private static String named(String name) {
        return name.equals("api") ? "org.fermitrap" : "org.fermitrap." + name;
    }

    private static void forbid(String from, String to) {
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAPackage(named(from))
                .should()
                .dependOnClassesThat()
                .resideInAPackage(named(to))
                .check(CLASSES);
    }

    @Test
    void importsPointDown() {
        List<String> above = new ArrayList<>();
        for (List<String> row : TOP_DOWN) {
            above.addAll(row);
            for (String name : row) {
                above.stream().filter(other -> !other.equals(name)).forEach(other -> forbid(name, other));
            }
        }
        ArchRuleDefinition.classes()
                .should()
                .resideInAnyPackage(above.stream().map(ArchitectureTest::named).toArray(String[]::new))
                .check(CLASSES);
        SlicesRuleDefinition.slices()
                .matching("org.fermitrap.(**)")
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
    }

    @Test
    void theSolverAndTheExactRoutesShareNoNumericalCode() {
        forbid("exact..", "solver");
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAPackage("..solver..")
                .should()
                .dependOnClassesThat()
                .haveSimpleNameEndingWith("Ball")
                .check(CLASSES);
    }

    /** Only the classes that put a report together may ask for advice, once they have the verdict. */
    @Test
    void nothingThatDecidesAStatusKnowsOfAdvice() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideOutsideOfPackage(named("check.advice"))
                .and()
                .haveNameNotMatching(".*\\.(?:TableCheck|RunCheck|RunAdvice|ProbeReport)")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(named("check.advice"))
                .check(CLASSES);
    }

    @Test
    void tablesKnowNoPhysics() {
        Stream.of("output..", "input.table", "input.text").forEach(name -> forbid(name, "model.."));
    }

    @Test
    void theRecurrenceAndTheProjectionKnowNoTrap() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAnyPackage("..exact.recurrence", "..exact.projection")
                .should()
                .dependOnClassesThat()
                .haveSimpleName("HarmonicTrap")
                .check(CLASSES);
    }

    @Test
    void theApiShowsNoInternalType() {
        CLASSES.stream()
                .filter(type -> type.getPackageName().equals("org.fermitrap")
                        && type.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(type -> Arrays.stream(type.reflect().getMethods()))
                .forEach(method ->
                        assertThat(method.toGenericString()).doesNotContainPattern("org\\.fermitrap\\.[a-z]"));
    }
}
