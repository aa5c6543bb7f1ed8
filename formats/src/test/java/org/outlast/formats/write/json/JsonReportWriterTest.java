package org.outlast.formats.write.json;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.outlast.core.io.Results;
import org.outlast.formats.write.Samples;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

class JsonReportWriterTest {
    private static final JsonMapper MAPPER = new JsonMapper();

    private static JsonNode json(Results results) {
        return MAPPER.readTree(Samples.write(new JsonReportWriter(), results));
    }

    private static JsonNode published() {
        return MAPPER.readTree(Path.of(System.getProperty("outlast.root"), "docs/report.schema.json"));
    }

    private static Schema schema(JsonNode node) {
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(node);
    }

    @Test
    void fitsThePublishedSchemaWhichNamesEveryKey() {
        JsonNode closed = published();
        forbidOtherKeys(closed);
        Schema schema = schema(closed);
        for (Results results : Samples.all()) {
            assertThat(schema.validate(json(results))).isEmpty();
        }
        ObjectNode extended = (ObjectNode) json(Samples.several());
        ((ObjectNode) extended.at("/reports/0/charts/0")).put("later", 1);
        assertThat(schema.validate(extended)).isNotEmpty();
        assertThat(schema(published()).validate(extended)).isEmpty();
    }

    private static void forbidOtherKeys(JsonNode node) {
        node.forEach(JsonReportWriterTest::forbidOtherKeys);
        if (node instanceof ObjectNode object && object.has("properties") && object.has("type")) {
            object.put("unevaluatedProperties", false);
        }
    }

    @Test
    void theSchemaRefusesAMissingKey() {
        JsonNode json = json(Samples.several());
        ((ObjectNode) json.at("/reports/0")).remove("summary");
        assertThat(schema(published()).validate(json)).isNotEmpty();
    }

    @Test
    void valuesAreUnroundedAndUndefinedIsNullWithANotice() {
        JsonNode report = json(Samples.several()).at("/reports/0");
        assertThat(report.get("values")).hasToString("{\"lower\":0.6363636363636364,\"decided_at\":null}");
        assertThat(report.at("/notices/2"))
                .hasToString(
                        "{\"level\":\"note\",\"code\":\"undefined\",\"message\":\"The bounds never leave one half.\"}");
        assertThat(report.at("/tables/groups/0"))
                .hasToString("{\"group\":\"Old\",\"units\":12000,\"bias\":-0.125,\"best\":false}");
        assertThat(report.get("options")).hasToString("{\"at\":[1.5,2.0]}");
        assertThat(report.at("/charts/0/series/0/upper")).hasToString("[1.0,0.9,0.8]");
        assertThat(report.at("/charts/1/intervals/1/point").asDouble()).isEqualTo(0.75);
    }

    @Test
    void reportsHoldJustTheStrata() {
        JsonNode json = json(Samples.strata(2));
        assertThat(json.get("reports")
                        .valueStream()
                        .map(report -> report.get("stratum").asString()))
                .containsExactly("Site 1", "Site 2");
        assertThat(json.at("/comparisons/0/rows/1")).hasToString("{\"stratum\":\"Site 2\",\"units\":9}");
        assertThat(json.at("/skipped/0"))
                .hasToString(
                        "{\"method\":\"race\",\"stratum\":\"Void\",\"cause\":\"not-applicable\",\"reason\":\"It has one group.\"}");
        assertThat(json.at("/input/units").asLong()).isEqualTo(27);
    }

    @Test
    void aPlanHasNoInput() {
        assertThat(json(Samples.plan()).get("input").isNull()).isTrue();
    }

    @Test
    void labelsReadBackAsTheyWere() {
        for (String label : List.of("007", "a\"\\\n\u001b\u009b\u202e", "軸😀")) {
            assertThat(json(Samples.labelled(label))
                            .at("/reports/0/values/best")
                            .stringValue())
                    .isEqualTo(label);
        }
    }
}
