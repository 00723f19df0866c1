package org.telltale.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** Holds the code to the table in docs/internals/architecture.md. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.telltale");

    private static final String MODEL = "regatta telemetry standings measured";
    private static final String RULES = "pcs handicap series management measurement working";
    private static final String FORMATS =
            "notation edits regattafile recording devices instruments enrolment results certificates events imports measurements";
    private static final String ENGINE_CORE = "tracks passings legs alerts scoring";

    private static DescribedPredicate<JavaClass> in(String... packages) {
        return resideInAnyPackage(Arrays.stream(String.join(" ", packages).split(" "))
                .map(name -> "org.telltale." + name + "..")
                .toArray(String[]::new));
    }

    private static void mayUseOnly(String packages, String... others) {
        noClasses()
                .that(in(packages))
                .should()
                .dependOnClassesThat(resideInAnyPackage("org.telltale..")
                        .and(DescribedPredicate.not(in(packages, MODEL, String.join(" ", others)))))
                .check(CLASSES);
    }

    @Test
    void eachModuleUsesOnlyThoseBeneathIt() {
        mayUseOnly(MODEL);
        mayUseOnly(RULES);
        mayUseOnly(FORMATS);
        mayUseOnly("log", FORMATS);
        mayUseOnly("ingest", FORMATS, RULES, "log", "http");
        mayUseOnly(ENGINE_CORE, RULES);
        mayUseOnly("engine", ENGINE_CORE, "log");
        mayUseOnly("leaderboard", RULES, ENGINE_CORE, FORMATS, "engine", "log", "http");
    }

    @Test
    void noPackagesDependOnEachOtherInACircle() {
        slices().matching("org.telltale.(*)..").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void theRolesMeetOnlyInKafka() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.telltale.log..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.apache.kafka..", "kafka..")
                .check(CLASSES);
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.vertx.core.eventbus..", "io.vertx.core.shareddata..")
                .check(CLASSES);
        noClasses()
                .that(in("leaderboard"))
                .should()
                .dependOnClassesThat()
                .haveNameMatching("org.telltale.*ScoringVerticle.*")
                .check(CLASSES);
    }

    @Test
    void scoringKnowsNoServerNoFileAndNoClock() {
        noClasses()
                .that(in(MODEL, RULES, ENGINE_CORE))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.vertx..", "com.fasterxml..", "java.nio.file..", "java.io..", "java.net..")
                .orShould()
                .callMethodWhere(DescribedPredicate.describe(
                        "a clock is read",
                        call -> call.getTargetOwner().getPackageName().startsWith("java.")
                                && call.getName()
                                        .matches("now|currentTimeMillis|nanoTime|system(UTC|Default|DefaultZone)?")))
                .check(CLASSES);
    }
}
