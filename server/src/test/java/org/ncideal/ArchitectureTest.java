package org.ncideal;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ncideal.engine.models.CounterexampleSearch;
import org.ncideal.engine.proof.BasisProver;
import org.ncideal.engine.proof.Prover;
import org.ncideal.engine.proof.Theorem;
import org.ncideal.engine.reasoning.Reasoner;
import org.ncideal.engine.rewriting.Completion;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Run;
import org.ncideal.engine.scalars.Scalar;

/** The invariants of docs/architecture.md that can be read off the classes. */
class ArchitectureTest {
    private static final JavaClasses ALL = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.ncideal");

    /** The checker's own arithmetic, which no search may share. */
    private static final DescribedPredicate<JavaClass> TALLY =
            DescribedPredicate.describe("Tally", type -> type.getName().startsWith("org.ncideal.engine.proof.Tally"));

    private static void forbid(String[] from, String... to) {
        noClasses()
                .that()
                .resideInAnyPackage(from)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(to)
                .check(ALL);
    }

    private static String[] packages(String... names) {
        return Arrays.stream(names).map(name -> "org.ncideal." + name + "..").toArray(String[]::new);
    }

    @ParameterizedTest
    @CsvSource({
        "org.eclipse.lsp4j.., org.ncideal.lsp",
        "org.antlr.., org.ncideal.grammar..",
        "picocli.., org.ncideal.cli",
        "org.ojalgo.., org.ncideal.engine.proof"
    })
    void aLibraryIsKnownToOnePackage(String library, String owner) {
        noClasses()
                .that()
                .resideOutsideOfPackage(owner)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(ALL);
    }

    @Test
    void dataFlowsOneWay() {
        forbid(packages("grammar"), packages("engine"));
        forbid(packages("engine"), "org.ncideal.grammar..", "java.nio.file..");
        slices().matching("org.ncideal.(*)..").should().beFreeOfCycles().check(ALL);
        slices().matching("org.ncideal.engine.(*)").should().beFreeOfCycles().check(ALL);
    }

    @Test
    void onlyTheDriverAndTheQuestionsHoldRuns() {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages("engine", "driver", "questions"))
                .should()
                .dependOnClassesThat()
                .areAssignableTo(Run.class)
                .orShould()
                .dependOnClassesThat()
                .areAssignableTo(Completion.class)
                .orShould()
                .dependOnClassesThat()
                .areAssignableTo(Prover.class)
                .orShould()
                .dependOnClassesThat()
                .areAssignableTo(BasisProver.class)
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(Reasoner.class, CounterexampleSearch.class)
                .check(ALL);
    }

    @Test
    void aKindOfQuestionIsKnownToItsOwnFolder() {
        slices().matching("org.ncideal.questions.(*)")
                .should()
                .notDependOnEachOther()
                .check(ALL);
        forbid(packages("model", "report", "driver", "features", "formats", "lsp"), "org.ncideal.questions.*");
    }

    @Test
    void theCheckerUsesOnlyTheAlgebra() {
        classes()
                .that(belongToAnyOf(Theorem.class).or(TALLY))
                .should()
                .onlyDependOnClassesThat(resideInAnyPackage(
                                "java..",
                                "it.unimi.dsi.fastutil..",
                                "..engine.algebra",
                                "..engine.integers",
                                "..engine.scalars",
                                "..engine.run")
                        .or(belongToAnyOf(Theorem.class).or(TALLY)))
                .check(ALL);
        classes()
                .that(TALLY)
                .should()
                .onlyHaveDependentClassesThat(belongToAnyOf(Theorem.class).or(TALLY))
                .check(ALL);
    }

    @Test
    void theCheckersOfMatricesShareNothingWithTheSearches() {
        DescribedPredicate<JavaClass> checker = DescribedPredicate.describe(
                "the checker of counterexamples",
                type -> type.getName().matches("org\\.ncideal\\.engine\\.models\\.(Counterexample|Table)(\\$.*)?"));
        DescribedPredicate<JavaClass> data = resideInAnyPackage(
                "java..", "..engine.algebra", "..engine.scalars", "..engine.run", "..engine.statements");
        classes()
                .that(checker)
                .should()
                .onlyDependOnClassesThat(data.or(checker))
                .check(ALL);
        classes()
                .that()
                .haveFullyQualifiedName("org.ncideal.engine.models.Table")
                .should()
                .onlyHaveDependentClassesThat(checker)
                .check(ALL);
        forbid(
                packages("engine.rules"),
                packages("engine.reasoning", "engine.models", "engine.rewriting", "engine.basis"));
    }

    @Test
    void allWorkCanBeStopped() {
        noClasses()
                .that()
                .doNotBelongToAnyOf(Cancellation.class)
                .should()
                .accessField(Cancellation.class, "NEVER")
                .check(ALL);
    }

    /** Inverting an algebraic number can take many seconds. The exceptions know their field, or are the fields. */
    @Test
    void everyDivisionCanBeStopped() {
        noClasses()
                .that()
                .resideOutsideOfPackages("..engine.scalars..", "..engine.quotient..")
                .should()
                .callMethod(Scalar.class, "inverse")
                .check(ALL);
    }
}
