package org.outlast.spi;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import javax.tools.ToolProvider;
import org.outlast.core.data.Dataset;
import org.outlast.core.plugin.InferenceMethod;

/** Compiles sources into a jar, as a plugin's author would. */
final class TestJar {
    private final Map<String, byte[]> entries = new TreeMap<>();
    private final Path scratch;

    TestJar(Path temp) throws IOException {
        scratch = Files.createTempDirectory(temp, "classes");
    }

    TestJar source(String className, String code) throws IOException {
        Path file = scratch.resolve(className.substring(className.lastIndexOf('.') + 1) + ".java");
        Files.writeString(file, code);
        String classPath = ServiceDiscovery.origin(Dataset.class) + File.pathSeparator + scratch;
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-nowarn",
                                "-cp",
                                classPath,
                                "-d",
                                scratch.toString(),
                                file.toString()))
                .isZero();
        String entry = className.replace('.', '/') + ".class";
        return entry(entry, Files.readAllBytes(scratch.resolve(entry)));
    }

    /** Adds and registers a method whose summary is the expression given. */
    TestJar method(String className, String id, String summary, String members) throws IOException {
        source(className, """
                import org.outlast.core.*;
                import org.outlast.core.data.*;
                import org.outlast.core.plugin.*;
                import org.outlast.core.report.*;
                public class %s implements InferenceMethod {
                    public String id() { return "%s"; }
                    public String question() { return "Why?"; }
                    public Report run(Dataset d, Options o, RunContext c) { return Report.builder(%s).build(); }
                    %s
                }""".formatted(className, id, summary, members));
        return register(className);
    }

    TestJar register(String className) {
        String file = ServiceDiscovery.SERVICES + InferenceMethod.class.getName();
        String before = new String(entries.getOrDefault(file, new byte[0]), StandardCharsets.UTF_8);
        return entry(file, (before + className + "\n").getBytes(StandardCharsets.UTF_8));
    }

    TestJar entry(String name, byte[] content) {
        entries.put(name, content);
        return this;
    }

    byte[] remove(String name) {
        return entries.remove(name);
    }

    Path writeAsFolder(Path folder) throws IOException {
        for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
            Path file = folder.resolve(entry.getKey());
            Files.createDirectories(file.getParent());
            Files.write(file, entry.getValue());
        }
        return folder.toRealPath();
    }

    Path writeTo(Path jar) throws IOException {
        Files.createDirectories(jar.getParent());
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                out.putNextEntry(new JarEntry(entry.getKey()));
                out.write(entry.getValue());
            }
        }
        return jar.toRealPath();
    }
}
