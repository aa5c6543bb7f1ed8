package org.outlast.formats.columns;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.outlast.formats.columns.internal.roles.ColumnRoles;

/** The packages of the reader are the steps of reading a table. */
class StepsTest {
    private static final String INTERNAL = "org.outlast.formats.columns.internal";
    private static final List<String> STEPS = Stream.of(
                    ".table", ".options", ".syntax", ".header", ".roles", ".cells", ".rows", ".layouts", ".checks", "")
            .map(step -> INTERNAL + step)
            .toList();
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages(INTERNAL);

    @Test
    void eachStepUsesOnlyThoseBeforeIt() {
        assertThat(CLASSES.stream().map(JavaClass::getPackageName).distinct())
                .containsExactlyInAnyOrderElementsOf(STEPS);
        for (int i = 0; i < STEPS.size(); i++) {
            Stream<String> callers = Stream.of("org.outlast.formats.columns", "org.outlast.formats.csv");
            noClasses()
                    .that()
                    .resideInAPackage(STEPS.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(
                            Stream.concat(STEPS.stream().skip(i + 1L), callers).toArray(String[]::new))
                    .check(CLASSES);
        }
    }

    @Test
    void theRolesCannotBeChanged() {
        fields().that().areDeclaredIn(ColumnRoles.class).should().beFinal().check(CLASSES);
    }
}
