package org.outlast.spark;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class PortabilityTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.outlast.spark");

    @Test
    void nothingIsCalledThatSparkConnectLacks() {
        noClasses()
                .should()
                .callMethodWhere(DescribedPredicate.describe(
                        "an RDD, a context or a plan is asked for",
                        call -> call.getName()
                                .matches("(?i).*rdd|sparkContext|sqlContext|sessionState|queryExecution")))
                .check(CLASSES);
    }

    @Test
    void nothingDependsOnAVersionOfScala() {
        noClasses().should().dependOnClassesThat().resideInAPackage("scala..").check(CLASSES);
    }
}
