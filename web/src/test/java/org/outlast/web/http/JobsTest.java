package org.outlast.web.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.example.probe.UnrulyMethod;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import tools.jackson.databind.JsonNode;

@Timeout(300)
class JobsTest {
    private static final String TWO_GROUPS = "time,status,group\n1,1,A\n2,1,A\n3,1,B\n4,0,B\n";
    private PageClient page;

    @BeforeEach
    void start() throws IOException {
        UnrulyMethod.STOPPED.drainPermits();
        page = new PageClient();
    }

    @AfterEach
    void stop() {
        page.close();
    }

    private static List<String> texts(JsonNode list, String member) {
        return list.valueStream().map(item -> item.get(member).asString()).toList();
    }

    private String startEndlessWork() throws IOException {
        String job = page.start("command=unruly");
        JsonNode status = page.get(job).json();
        while (!status.get("stage").asString().equals("Pondering")) {
            status = page.get(job).json();
        }
        assertThat(status.get("fraction").asDouble()).isEqualTo(0.25);
        return job;
    }

    private static void assertThatWorkStops() throws InterruptedException {
        assertThat(UnrulyMethod.STOPPED.tryAcquire(2, TimeUnit.MINUTES)).isTrue();
    }

    @Test
    void aCleanFileGivesItsRowsItsReadingAndAReport() throws IOException {
        JsonNode job = page.run("command=run", page.upload("a.csv", TWO_GROUPS));
        assertThat(job.at("/data/reading/description").asString()).startsWith("4 units: 3 failed, 1 censored");
        assertThat(texts(job.at("/data/columns"), "role")).containsExactly("time", "status", "group");
        assertThat(job.at("/data/rows/3").toString()).isEqualTo("{\"line\":5,\"cells\":[\"4\",\"0\",\"B\"]}");
        assertThat(page.fetch(job, "report").body())
                .contains("<svg")
                .isEqualTo(page.fetch(job, "output", "format=html").body());
    }

    @Test
    void aRefusedFileStillShowsItsRowsAndValues() throws IOException {
        String data = page.upload("a.csv", "time,status\n5,1\n6,2\n7,2\n");
        JsonNode refused = page.run("command=run", data).get("data");
        assertThat(refused.get("refusal").asString()).contains("--failed");
        assertThat(refused.get("rows")).hasSize(3);
        assertThat(refused.at("/columns/1/role").asString()).isEqualTo("status");
        assertThat(refused.at("/columns/1/values").toString()).isEqualTo("[\"1\",\"2\"]");
        assertThat(page.run("command=run", data, "read--failed=2")
                        .at("/data/reading/description")
                        .asString())
                .startsWith("3 units: 2 failed");
    }

    @Test
    void aBadFileGetsTheReadersMessage() throws IOException {
        JsonNode job = page.run("command=run", page.upload("a.csv", "time\n1\n-4\n"));
        assertThat(job.at("/data/refusal").asString()).contains("Line 3", "-4");
        assertThat(page.fetch(job, "report").status()).isEqualTo(409);
    }

    @Test
    void aReaderWithoutAPreviewShowsItsColumns() throws IOException {
        JsonNode data = page.run("command=run", page.upload("a.rig", "1")).get("data");
        assertThat(texts(data.get("columns"), "name")).containsExactly("ticks");
        assertThat(texts(data.get("parameters"), "name")).containsExactly("schema", "reader");
    }

    @Test
    void aBadOptionOfAMethodDoesNotHideTheData() throws IOException {
        JsonNode job = page.run("command=touching", page.upload("a.csv", TWO_GROUPS), "--limit=many");
        assertThat(job.get("problem").asString()).startsWith("--limit must be a number");
        assertThat(job.at("/data/reading/description").asString()).startsWith("4 units");
    }

    @Test
    void aMethodThatGivesNoReportSaysWhy() throws IOException {
        assertThat(page.run("command=npi-precedence", page.upload("a.csv", TWO_GROUPS), "--x=Z")
                        .get("problem")
                        .asString())
                .contains("Z", "A and B");
        assertThat(page.run("command=run").get("problem").asString()).isEqualTo("run needs data.");
    }

    @Test
    void theCommandLineIsQuotedAndNamesThePluginFolders() throws IOException {
        Path folder = Path.of("plugins").toAbsolutePath();
        try (PageClient other = new PageClient(Path.of("plugins"))) {
            String data = other.upload("-Ann's $5.csv", "run time,s\n1,-x\n2,y\n");
            JsonNode job = other.run(
                    "command=touching",
                    data,
                    "read--time=run time",
                    "read--status=s",
                    "read--failed=-x",
                    "read--skip-incomplete=true",
                    "read--reader=csv");
            String command =
                    other.fetch(job, "command", "format=memo", "--style=plain").body();
            assertThat(command)
                    .startsWith("outlast touching './-Ann'\\''s $5.csv' --reader csv --plugins ")
                    .contains(folder.toString())
                    .endsWith(
                            " --time 'run time' --status s --failed=-x --skip-incomplete --style plain --format memo");
            assertThat(other.fetch(job, "output", "format=memo", "--style=plain")
                            .body())
                    .isEqualTo(command);
        }
    }

    @Test
    void aThirdPartyKeepsAnOptionThatIsNamedLikeAReaders() throws IOException {
        JsonNode job = page.run(
                "command=touching",
                page.upload("a.csv", "a,b\n1,1\n2,2\n"),
                "--left=Ann",
                "read--left=a",
                "read--right=b");
        assertThat(page.fetch(job, "output", "format=json").body()).contains("Given {left=Ann}.");
        assertThat(page.fetch(job, "command", "format=json").body()).contains("--left Ann --outlast.left a --right b");
    }

    @Test
    void everyTableOnOfferCanBeDownloaded() throws IOException {
        String strata = "time,group,site\n1,A,x\n2,B,x\n3,A,y\n4,B,y\n";
        JsonNode job = page.run("command=run", page.upload("a.csv", strata), "read--by=site");
        assertThat(job.get("tables").size()).isGreaterThan(2);
        for (JsonNode table : job.get("tables")) {
            PageClient.Reply csv = page.fetch(
                    job, "output", "format=csv", "--table=" + table.get(0).asString());
            assertThat(csv.body()).startsWith("stratum,");
        }
    }

    @Test
    void aFailedRunIsPinnedOnItsPluginAndTheNextOneWorks() throws IOException {
        assertThat(page.run("command=unruly", "--crash=true").get("problem").asString())
                .contains("Plugin unruly", "out of order");
        assertThat(page.run("command=run", page.upload("a.csv", TWO_GROUPS))
                        .get("problem")
                        .isNull())
                .isTrue();
    }

    @Test
    void longWorkShowsProgressAndCanBeCancelled() throws Exception {
        String job = startEndlessWork();
        assertThat(page.call("DELETE " + job, "").status()).isEqualTo(200);
        assertThatWorkStops();
        assertThat(page.get(job).status()).isEqualTo(404);
    }

    @Test
    void workThatNoOneWatchesMakesWayForNewerWork() throws Exception {
        startEndlessWork();
        for (int i = 0; i < RecentItems.CAPACITY; i++) {
            page.run("command=unruly", "--crash=true");
        }
        assertThatWorkStops();
    }

    @Test
    void closingTheServerStopsItsWork() throws Exception {
        startEndlessWork();
        page.close();
        assertThatWorkStops();
    }

    @Test
    void everyExampleFileIsOfferedAndRead() throws IOException {
        List<String> offered = texts(page.get("/api/catalogue").json().get("examples"), "name");
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("outlast.root"), "examples", "data"))) {
            assertThat(files.map(file -> file.getFileName().toString()).filter(name -> !name.equals("README.md")))
                    .containsExactlyInAnyOrderElementsOf(offered);
        }
        assertThat(texts(page.get("/api/catalogue").json().get("examples"), "holds"))
                .contains(
                        "Weeks survived by 10 poisoned fish",
                        "1,000 systems of three components, some causes masked (synthetic)");
        for (String name : offered) {
            JsonNode upload = page.call("POST /api/examples?name=" + name, "").json();
            assertThat(upload.get("name").asString()).isEqualTo("examples/data/" + name);
            assertThat(page.run("command=touching", "upload=" + upload.get("id").asString())
                            .at("/data/rows"))
                    .isNotEmpty();
        }
    }
}
