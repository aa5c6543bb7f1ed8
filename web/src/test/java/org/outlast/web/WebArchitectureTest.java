package org.outlast.web;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WebArchitectureTest {
    private static final Path ROOT = Path.of(System.getProperty("outlast.root"));
    private static final JavaClasses MAIN = new ClassFileImporter()
            .importUrl(ServeCommand.class.getProtectionDomain().getCodeSource().getLocation());

    private static List<Path> filesUnder(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile).toList();
        }
    }

    @Test
    void theWorkKnowsNothingOfHttp() {
        noClasses()
                .that()
                .resideInAPackage("..web.work")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..web.http", "com.sun.net.httpserver")
                .check(MAIN);
    }

    @Test
    void theServerOpensNoFile() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "java\\.nio\\.file\\.Files|java\\.io\\.(RandomAccessFile|File(InputStream|OutputStream|Reader|Writer))")
                .check(MAIN);
    }

    @Test
    void thePageMakesNoMarkupOfTextAndFetchesNothingFromOutside() throws IOException {
        List<Path> files = filesUnder(ROOT.resolve("web/src/main/resources/org/outlast/web/page"));
        assertThat(files).isNotEmpty();
        for (Path file : files) {
            assertThat(Files.readString(file).replace("xmlns=\"http://www.w3.org/2000/svg\"", ""))
                    .as(file.toString())
                    .doesNotContainPattern("innerHTML|outerHTML|insertAdjacentHTML|srcdoc|document\\.write|https?://");
        }
    }

    @Test
    void noMethodIsNamed() throws IOException {
        List<String> ids = filesUnder(ROOT.resolve("docs/methods")).stream()
                .map(page -> page.getFileName().toString().replace(".md", ""))
                .toList();
        assertThat(ids).contains("npi-precedence");
        for (Path file : filesUnder(ROOT.resolve("web/src/main"))) {
            assertThat(Files.readString(file)).as(file.toString()).doesNotContain(ids);
        }
    }
}
