package org.outlast.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outlast.spi.HostCommand;

class AddedCommandTest {
    private static final String LOADED = "outlast.test.loaded";

    @TempDir
    static Path temp;

    private static String folder;

    @BeforeAll
    static void compile() throws IOException {
        folder = new PluginClasses(temp)
                .add(HostCommand.class, "Greet", """
                        static final Parameter<Long> TIMES = Parameter.integer("times", "How often.").required();
                        { System.setProperty("%s", "yes"); }
                        public String id() { return "greet"; }
                        public String description() { return "Say hello."; }
                        public List<Parameter<?>> parameters() { return List.of(TIMES); }
                        public void run(Options o, Environment e) {
                            e.out().print(6 / o.get(TIMES) + " " + e.plugins().writer("json").id() + " " + e.pluginFolders());
                            e.err().print("aside");
                        }""".formatted(LOADED))
                .compiled();
    }

    @Test
    void itGetsItsOptionsThePluginsAndTheStreams() {
        assertThat(Run.of("greet", "--times", "2", "--plugins", folder))
                .isEqualTo(new Run(0, "3 json [" + folder + "]", "aside"));
    }

    @Test
    void itHasHelpChecksAndAPlaceInTheLists() {
        assertThat(Run.of("greet", "--help", "--plugins", folder).out()).contains("Say hello.", "--times N");
        for (String command : new String[] {"--help", "list", "completion"}) {
            assertThat(Run.of(command, "--plugins", folder).succeeded().out()).contains("greet");
        }
        Run.of("greet", "--plugins", folder).assertRefused(2, "--times is needed");
        Run.of("gret", "--plugins", folder).assertRefused(2, "Did you mean greet?");
        Run.of("greet", "--times", "0", "--plugins", folder).assertRefused(1, "Plugin greet", "ArithmeticException");
    }

    @Test
    void onTheClassPathItIsLoadedOnlyWhenWanted() throws IOException {
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader classPath =
                new URLClassLoader(new URL[] {temp.toUri().toURL()}, before)) {
            Thread.currentThread().setContextClassLoader(classPath);
            System.clearProperty(LOADED);
            Run.of("inspect", Run.FLUID).succeeded();
            Run.of("npi-precedence", Run.FLUID).succeeded();
            assertThat(System.getProperty(LOADED)).isNull();
            assertThat(Run.of("greet", "--times", "3").succeeded().out()).isEqualTo("2 json []");
            assertThat(System.getProperty(LOADED)).isNotNull();
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }
}
