package org.outlast.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.outlast.core.plugin.InferenceMethod;

/** A folder of compiled plugins, for {@code --plugins}. */
record PluginClasses(Path folder) {
    static final Path RELEASED = Run.ROOT.resolve("app/src/test/resources/released");

    private static final String IMPORTS = """
            import java.util.*;
            import org.outlast.core.*;
            import org.outlast.core.data.*;
            import org.outlast.core.plugin.*;
            import org.outlast.core.report.*;
            import org.outlast.spi.*;
            """;

    /** Compiles the plugin and the client that were written against the release. */
    static PluginClasses released(Path folder) throws IOException {
        PluginClasses classes = new PluginClasses(folder);
        for (String services : Jdk.files(RELEASED.resolve("META-INF"), "")) {
            if (Files.isRegularFile(Path.of(services))) {
                classes.register(String.valueOf(Path.of(services).getFileName()), Files.readString(Path.of(services)));
            }
        }
        return classes.compile(Jdk.files(RELEASED, ".java"));
    }

    /** Adds a class that implements a service with these members. */
    PluginClasses add(Class<?> service, String name, String members) throws IOException {
        register(service.getName(), name + "\n");
        Files.writeString(
                folder.resolve(name + ".java"),
                IMPORTS + "public class " + name + " implements " + service.getName() + " {" + members + "}");
        return this;
    }

    /** Adds a method whose summary is this Java expression. */
    PluginClasses addMethod(String id, String summary, String members) throws IOException {
        return add(InferenceMethod.class, "M_" + id.replace('-', '_'), """
                public String id() { return "%s"; }
                public String question() { return "Why?"; }
                public Report run(Dataset d, Options o, RunContext c) { return Report.builder(%s).build(); }
                %s""".formatted(id, summary, members));
    }

    /** Compiles what was added, and returns the folder's name. */
    String compiled() throws IOException {
        return compile(Jdk.files(folder, ".java")).folder().toString();
    }

    private void register(String service, String lines) throws IOException {
        Path services = Files.createDirectories(folder.resolve("META-INF/services"));
        Files.writeString(services.resolve(service), lines, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }

    private PluginClasses compile(List<String> sources) {
        List<String> javac = new ArrayList<>(
                List.of("-proc:none", "-cp", System.getProperty("java.class.path"), "-d", folder.toString()));
        javac.addAll(sources);
        Jdk.tool("javac", javac);
        return this;
    }
}
