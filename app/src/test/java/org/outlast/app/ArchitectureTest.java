package org.outlast.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.outlast.core.data.Dataset;
import org.outlast.core.plugin.Plugin;
import org.outlast.spi.Plugins;

/** The module rules that Maven's dependency rules cannot see. They hold for whatever methods are installed. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.outlast");

    private static List<ModuleDescriptor> modules(Stream<Class<?>> members) {
        return members.map(type -> Path.of(URI.create(
                        type.getProtectionDomain().getCodeSource().getLocation().toString())))
                .distinct()
                .map(path -> ModuleFinder.of(path).findAll().iterator().next().descriptor())
                .toList();
    }

    private static List<ModuleDescriptor> methodModules() {
        try (Plugins plugins = Plugins.load()) {
            return modules(plugins.methods().stream().map(Object::getClass));
        }
    }

    @Test
    void aMethodDoesNoInputOrOutputAndKnowsNoFormat() {
        String[] packages = methodModules().stream()
                .flatMap(module -> module.packages().stream())
                .toArray(String[]::new);
        noClasses()
                .that()
                .resideInAnyPackage(packages)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.io..", "java.nio..", "java.net..", "org.outlast.core.io..")
                .check(CLASSES);
    }

    @Test
    void aMethodExportsItsTypedApiAndNotItsPlugin() {
        assertThat(methodModules())
                .isNotEmpty()
                .allSatisfy(module -> assertThat(module.exports())
                        .singleElement()
                        .satisfies(export -> assertThat(export.source()).doesNotEndWith(".plugin")));
    }

    @Test
    void theAppNamesNoMethod() throws IOException {
        try (Plugins plugins = Plugins.load();
                Stream<Path> sources = Files.walk(Run.ROOT.resolve("app/src/main"))) {
            for (Path source : sources.filter(Files::isRegularFile).toList()) {
                assertThat(Files.readString(source))
                        .as(source.toString())
                        .doesNotContain(
                                plugins.methods().stream().map(Plugin::id).toList());
            }
        }
    }

    @Test
    void noThirdPartyTypeIsInAnExportedSignature() {
        List<ModuleDescriptor> modules = new ArrayList<>(methodModules());
        try (Plugins plugins = Plugins.load()) {
            modules.addAll(modules(Stream.of(
                    Dataset.class, Plugins.class, plugins.reader("csv").getClass())));
        }
        Set<String> exported = modules.stream()
                .flatMap(module -> module.exports().stream())
                .map(ModuleDescriptor.Exports::source)
                .collect(Collectors.toSet());
        List<JavaClass> used = new ArrayList<>();
        for (JavaClass type : CLASSES) {
            if (exported.contains(type.getPackageName()) && type.getModifiers().contains(JavaModifier.PUBLIC)) {
                used.addAll(type.getAllRawSuperclasses());
                used.addAll(type.getAllRawInterfaces());
                for (JavaMember member : type.getMembers()) {
                    if (!Collections.disjoint(
                            member.getModifiers(), Set.of(JavaModifier.PUBLIC, JavaModifier.PROTECTED))) {
                        used.addAll(member.getAllInvolvedRawTypes());
                    }
                }
            }
        }
        assertThat(used)
                .isNotEmpty()
                .filteredOn(type -> !type.isPrimitive()
                        && !type.getPackageName().startsWith("java.")
                        && !exported.contains(type.getPackageName()))
                .isEmpty();
    }
}
