package org.stockscope.app;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleName;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.stockscope.model.Flow;
import org.stockscope.model.Production;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Expression;
import org.stockscope.spi.Place;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.stockscope");
    private static final String[] CORE = {
        "org.stockscope.spi",
        "org.stockscope.math",
        "org.stockscope.model",
        "org.stockscope.data",
        "org.stockscope.observer",
        "org.stockscope.solver",
        "org.stockscope.rule",
        "org.stockscope.analysis",
        "org.stockscope.distribution",
        "org.stockscope.statespace",
        "org.stockscope.stock",
        "org.stockscope.text",
        "org.stockscope.internal.."
    };

    private static final String[] ARITHMETIC_AND_WORDING = {
        "org.stockscope.internal.math", "org.stockscope.internal.distribution", "org.stockscope.internal.text"
    };

    private static final String ENGINE = "org.stockscope.engine.internal.";

    /** The engine's packages in the order of the data: read, plan, simulate, estimate, judge, analyse, write. */
    private static final List<String> STEPS = List.of(
            "binding",
            "tasks",
            "screening",
            "plan",
            "setup",
            "simulation",
            "estimation",
            "judging",
            "refits",
            "analysis",
            "management",
            "execution",
            "results",
            "study");

    @Test
    void layersOnlyLookDownAndNobodyNamesABuiltInPlugin() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture()
                .layer("core")
                .definedBy(CORE)
                .layer("models")
                .definedBy("org.stockscope.models..")
                .layer("observers")
                .definedBy("org.stockscope.observers..")
                .layer("solvers")
                .definedBy("org.stockscope.solvers..")
                .layer("advice")
                .definedBy("org.stockscope.advice..")
                .layer("io")
                .definedBy("org.stockscope.io..")
                .layer("report")
                .definedBy("org.stockscope.report..")
                .layer("engine")
                .definedBy("org.stockscope.engine..")
                .layer("app")
                .definedBy("org.stockscope.app..")
                .layer("workbench")
                .definedBy("org.stockscope.workbench..")
                .layer("testkit")
                .definedBy("org.stockscope.testkit..")
                .whereLayer("testkit")
                .mayOnlyAccessLayers("core", "io", "engine")
                .whereLayer("core")
                .mayNotAccessAnyLayer()
                .whereLayer("models")
                .mayOnlyAccessLayers("core")
                .whereLayer("observers")
                .mayOnlyAccessLayers("core")
                .whereLayer("solvers")
                .mayOnlyAccessLayers("core")
                .whereLayer("advice")
                .mayOnlyAccessLayers("core")
                .whereLayer("io")
                .mayOnlyAccessLayers("core")
                .whereLayer("report")
                .mayOnlyAccessLayers("core")
                .whereLayer("engine")
                .mayOnlyAccessLayers("core", "io", "report", "advice")
                .whereLayer("app")
                .mayOnlyAccessLayers("core", "io", "report", "engine", "workbench")
                .whereLayer("workbench")
                .mayOnlyAccessLayers("core", "io", "engine")
                .check(PRODUCT);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.stockscope.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void coreNeedsNoLibrary() {
        classes()
                .that()
                .resideInAnyPackage(CORE)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("org.stockscope..", "java..", "org.jspecify..", "")
                .check(PRODUCT);
    }

    @Test
    void onlyTheAppWiresPrintsOrExits() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.stockscope.app..")
                .should(ACCESS_STANDARD_STREAMS)
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .orShould()
                .dependOnClassesThat()
                .resideInAnyPackage("com.google..", "picocli..")
                .check(PRODUCT);
    }

    /** A finished sentence has no code, so {@link FrenchTest} could not miss its French. */
    @Test
    void everyErrorThatThePageCanShowIsAMessage() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.stockscope.app..", "org.stockscope.testkit..")
                .should()
                .callConstructor(BadInputException.class, String.class)
                .orShould()
                .callMethod(BadInputException.class, "about", String.class, String.class)
                .orShould()
                .callMethod(Place.class, "fault", String.class)
                .orShould()
                .callMethod(Expression.class, "fault", String.class)
                .check(PRODUCT);
    }

    @Test
    void noPluginReadsAFileSoNoneCanFindTheTruth() {
        noClasses()
                .that()
                .resideInAnyPackage("org.stockscope.models..", "org.stockscope.observers..", "org.stockscope.solvers..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.io..", "java.nio..", "java.net..")
                .check(PRODUCT);
    }

    @Test
    void noStepOfTheEngineImportsALaterOne() {
        for (int i = 0; i < STEPS.size() - 1; i++) {
            noClasses()
                    .that()
                    .resideInAPackage(ENGINE + STEPS.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(
                            STEPS.stream().skip(i + 1L).map(ENGINE::concat).toArray(String[]::new))
                    .check(PRODUCT);
        }
        // These two write experiments and their reference, and run none.
        classes()
                .that()
                .resideInAPackage(ENGINE + ".")
                .should()
                .resideInAnyPackage(Stream.concat(STEPS.stream(), Stream.of("draft", "reference"))
                        .map(ENGINE::concat)
                        .toArray(String[]::new))
                .check(PRODUCT);
    }

    @Test
    void writersOnlyWriteAndOnlyTheyKnowTheReport() {
        noClasses()
                .that()
                .resideInAnyPackage(ENGINE + "results", ENGINE + "study")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(".*\\.(Runner|Estimation|Simulation|Analyses)")
                .orShould()
                .callConstructorWhere(target(owner(simpleName("ClosedLoop"))))
                .check(PRODUCT);
        noClasses()
                .that()
                .resideInAPackage("org.stockscope.engine..")
                .and()
                .resideOutsideOfPackages(ENGINE + "results", ENGINE + "study", "org.stockscope.engine")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.stockscope.report..")
                .check(PRODUCT);
    }

    /** The exceptions describe plugins or draft an experiment, and run nothing. */
    @Test
    void theAppRunsExperimentsThroughThePublicApi() {
        noClasses()
                .that()
                .resideInAPackage("org.stockscope.app..")
                .and()
                .haveNameNotMatching(
                        ".*\\.((List|Describe|Schema|New|Completion|Init)Command|Examples|PluginTypes|PluginProject|TypedModel.*)")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(ENGINE + ".")
                .check(PRODUCT);
    }

    @Test
    void theBuiltInPluginsAndRefitsUseOnlyWhatAnyPluginMay() {
        for (String own : List.of(
                "org.stockscope.models..",
                "org.stockscope.observers..",
                "org.stockscope.solvers..",
                "org.stockscope.advice..",
                "org.stockscope.observers.internal.filters",
                ENGINE + "refits")) {
            noClasses()
                    .that()
                    .resideInAPackage(own)
                    .should()
                    .dependOnClassesThat(resideInAPackage("org.stockscope..internal..")
                            .and(not(resideInAPackage(own)))
                            .and(not(resideInAnyPackage(ARITHMETIC_AND_WORDING))))
                    .check(PRODUCT);
        }
    }

    /** So they give a built-in nothing that another plugin cannot take from a library. */
    @Test
    void theSharedArithmeticAndWordingKnowNothingOfTheProduct() {
        classes()
                .that()
                .resideInAnyPackage(ARITHMETIC_AND_WORDING)
                .should()
                .onlyDependOnClassesThat(resideInAnyPackage(ARITHMETIC_AND_WORDING)
                        .or(resideInAnyPackage("java..", "org.jspecify..", "")))
                .check(PRODUCT);
    }

    @Test
    void aPlanItsEstimateAndItsAnalysesKnowNoBuiltInAdvice() {
        noClasses()
                .that()
                .resideInAnyPackage(Stream.of(
                                "binding", "tasks", "screening", "plan", "estimation", "judging", "analysis", "results")
                        .map(ENGINE::concat)
                        .toArray(String[]::new))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.stockscope.advice..")
                .check(PRODUCT);
    }

    @Test
    void onlyItsFormulationKnowsThatAStockIsOneBiomass() {
        noClasses()
                .that()
                .resideInAPackage("org.stockscope.observers..")
                .and()
                .haveNameNotMatching(".*\\.(Formulation|BiomassDynamic|Ratios)")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Production.class)
                .check(PRODUCT);
    }

    @Test
    void everyBuiltInTypeLiesWhereThatRuleHolds() {
        assertThat(Stocks.REGISTRY.all())
                .extracting(spec -> spec.record().getPackageName())
                .allMatch(name -> name.matches(
                        "org\\.stockscope\\.((models|observers|solvers|advice)\\..*|engine\\.internal\\.refits)"));
    }

    /** One checks that a model's equations have the right shape, and the other integrates them. */
    @Test
    void theEngineLeavesTheKindOfAModelToItsDynamics() {
        noClasses()
                .that()
                .resideInAPackage("org.stockscope.engine..")
                .and()
                .haveNameNotMatching(".*\\.(ModelShape|TrueStock)")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Production.class, Flow.class)
                .check(PRODUCT);
    }

    @Test
    void theEstimatorKnowsNothingOfFish() {
        noClasses()
                .that()
                .resideInAPackage("..internal.statespace")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.stockscope.model", "org.stockscope.stock", "..assessment")
                .check(PRODUCT);
    }
}
