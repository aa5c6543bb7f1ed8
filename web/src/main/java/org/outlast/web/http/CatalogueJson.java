package org.outlast.web.http;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outlast.core.Outlast;
import org.outlast.core.io.ReportWriter;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.plugin.Parameter;
import org.outlast.core.plugin.Plugin;
import org.outlast.spi.Arguments;
import org.outlast.spi.Plugins;
import org.outlast.spi.Problem;
import org.outlast.web.work.Example;
import org.outlast.web.work.Installation;
import org.outlast.web.work.PathGuard;

/** Describes what is installed, in the plugins' own declarations, from which the page makes its forms. */
final class CatalogueJson {
    private final Plugins plugins;
    private final PathGuard guard;
    private final Arguments namesAmongAllMethods;

    CatalogueJson(Installation installation) {
        plugins = installation.plugins();
        guard = new PathGuard(plugins);
        namesAmongAllMethods = Arguments.of(Map.of()).among(plugins, installation.methodsOf(Installation.RUN_ALL));
    }

    JsonObject all() throws IOException {
        List<JsonObject> examples = Example.all().stream()
                .map(example -> new JsonObject().put("name", example.name()).put("holds", example.holds()))
                .toList();
        List<String> problems = Stream.concat(
                        plugins.problems().stream().map(Problem::toString), plugins.notices().stream())
                .toList();
        return new JsonObject()
                .put("version", Outlast.version())
                .put("examples", examples)
                .put("methods", plugins.methods().stream().map(this::method).toList())
                .put("writers", plugins.writers().stream().map(this::writer).toList())
                .put("problems", problems);
    }

    private JsonObject method(InferenceMethod method) {
        List<JsonObject> parameters = method.parameters().stream()
                .map(one -> parameter(method, one).put("nameAmongAll", namesAmongAllMethods.nameOf(method, one)))
                .toList();
        return new JsonObject()
                .put("id", method.id())
                .put("question", method.question())
                .put("needsData", method.needsData())
                .put("example", method.example())
                .put("parameters", parameters);
    }

    private JsonObject writer(ReportWriter writer) {
        return new JsonObject()
                .put("id", writer.id())
                .put("description", writer.description())
                .put("extension", writer.extensions().stream().findFirst().orElse(writer.id()))
                .put("carriesNotices", writer.carriesNotices())
                .put(
                        "parameters",
                        writer.parameters().stream()
                                .map(one -> parameter(writer, one))
                                .toList());
    }

    JsonObject parameter(Plugin plugin, Parameter<?> parameter) {
        return declaration(parameter).put("withheld", guard.withholds(plugin, parameter));
    }

    static JsonObject declaration(Parameter<?> parameter) {
        return new JsonObject()
                .put("name", parameter.name())
                .put("description", parameter.description())
                .put("placeholder", parameter.placeholder())
                .put("form", parameter.form().name().toLowerCase(Locale.ROOT))
                .put("splitsAtCommas", parameter.splitsAtCommas())
                .put("choices", parameter.choices())
                .put("constraints", parameter.constraints())
                .put("default", defaultOf(parameter))
                .put("required", parameter.isRequired());
    }

    private static <T> @Nullable String defaultOf(Parameter<T> parameter) {
        return parameter.defaultValue().map(parameter::format).orElse(null);
    }
}
