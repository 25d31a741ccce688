package org.fermitrap;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.fermitrap");
    private static final List<String> TOP_DOWN = List.of(
            ".cli..",
            "",
            ".compare..",
            ".paper..",
            ".verify..",
            ".golden",
            ".sweep..",
            ".textbook..",
            ".table..",
            ".exact..",
            ".solver..",
            ".poly..",
            ".model..",
            ".arith..",
            ".work..");

    private static void forbid(String from, String to) {
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAPackage("org.fermitrap" + from)
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.fermitrap" + to)
                .check(CLASSES);
    }

    @Test
    void importsPointDown() {
        for (int lower = 1; lower < TOP_DOWN.size(); lower++) {
            for (String upper : TOP_DOWN.subList(0, lower)) {
                forbid(TOP_DOWN.get(lower), upper);
            }
        }
        SlicesRuleDefinition.slices()
                .matching("org.fermitrap.(**)")
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
    }

    @Test
    void theSolverAndTheExactRoutesShareNoNumericalCode() {
        forbid(".exact..", ".solver..");
        forbid(".solver..", ".poly..");
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAPackage("..solver..")
                .should()
                .dependOnClassesThat()
                .haveSimpleNameEndingWith("Ball")
                .check(CLASSES);
    }

    @Test
    void tablesKnowNoPhysics() {
        List.of(".exact..", ".solver..", ".poly..", ".model..").forEach(physics -> forbid(".table..", physics));
    }

    @Test
    void theApiShowsNoInternalType() {
        CLASSES.stream()
                .filter(type -> type.getPackageName().equals("org.fermitrap"))
                .flatMap(type -> Arrays.stream(type.reflect().getMethods()))
                .forEach(method ->
                        assertThat(method.toGenericString()).doesNotContainPattern("org\\.fermitrap\\.[a-z]"));
    }
}
