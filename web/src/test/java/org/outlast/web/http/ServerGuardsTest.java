package org.outlast.web.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.outlast.core.InvalidInputException;
import org.outlast.spi.Plugins;
import org.outlast.web.work.Installation;
import tools.jackson.databind.JsonNode;

class ServerGuardsTest {
    private static PageClient page;

    @BeforeAll
    static void start() throws IOException {
        page = new PageClient();
    }

    @AfterAll
    static void stop() {
        page.close();
    }

    @Test
    void thePageNeedsNoTokenAndDoesNotHoldIt() throws IOException {
        PageClient.Reply reply = page.send("GET /", "", page.hostHeader());
        assertThat(reply.status()).isEqualTo(200);
        assertThat(reply.body()).contains("<title>Outlast</title>").doesNotContain(page.token());
        assertThat(page.send("GET /main.js", "", "Host: localhost:" + page.port())
                        .headers())
                .containsEntry("content-type", "text/javascript; charset=utf-8");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "GET /api/catalogue",
                "POST /api/uploads?name=a.csv",
                "POST /api/examples?name=goldfish.csv",
                "POST /api/jobs",
                "GET /api/jobs/1",
                "DELETE /api/jobs/1",
                "GET /api/jobs/1/report",
                "GET /api/jobs/1/output?format=json",
                "GET /api/jobs/1/command?format=json",
                "POST /",
                "GET /other"
            })
    void allElseNeedsTheToken(String request) throws IOException {
        assertThat(page.send(request, "", page.hostHeader()).status()).isEqualTo(403);
        assertThat(page.send(request, "", page.hostHeader(), page.tokenHeader() + "0")
                        .status())
                .isEqualTo(403);
    }

    @Test
    void eachServerHasItsOwnToken() throws IOException {
        try (PageClient other = new PageClient()) {
            assertThat(other.token()).matches("[0-9a-f]{32}").isNotEqualTo(page.token());
            assertThat(other.send("GET /api/catalogue?token=" + page.token(), "", other.hostHeader())
                            .status())
                    .isEqualTo(403);
            assertThat(other.send("GET /api/catalogue?token=" + other.token(), "", other.hostHeader())
                            .status())
                    .isEqualTo(200);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Host: site.example:PORT",
                "Host: 127.0.0.1.site.example:PORT",
                "Host: 127.0.0.1:1",
                "Host: localhost",
                "Accept: */*",
                "Host: 127.0.0.1:PORT\r\nHost: site.example"
            })
    void aForeignHostIsRefusedEvenWithTheToken(String header) throws IOException {
        for (String request : List.of("GET /", "GET /api/catalogue")) {
            assertThat(page.send(request, "", header.replace("PORT", "" + page.port()), page.tokenHeader())
                            .status())
                    .isEqualTo(403);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "http://site.example",
                "null",
                "http://127.0.0.1:1",
                "https://127.0.0.1:PORT",
                "http://127.0.0.1:PORT.site.example"
            })
    void aForeignOriginIsRefusedEvenWithTheToken(String origin) throws IOException {
        PageClient.Reply reply = page.send(
                "GET /api/catalogue",
                "",
                page.hostHeader(),
                page.tokenHeader(),
                "Origin: " + origin.replace("PORT", "" + page.port()));
        assertThat(reply.status()).isEqualTo(403);
        assertThat(reply.headers()).doesNotContainKey("access-control-allow-origin");
    }

    @Test
    void itsOwnOriginIsAdmitted() throws IOException {
        String origin = "Origin: http://127.0.0.1:" + page.port();
        assertThat(page.send("GET /api/catalogue", "", page.hostHeader(), page.tokenHeader(), origin)
                        .status())
                .isEqualTo(200);
    }

    @Test
    void everyReplyHasAStrictPolicy() throws IOException {
        JsonNode job = page.run("command=touching", page.upload("a.csv", "time\n1\n2\n"));
        for (PageClient.Reply reply : List.of(
                page.get("/"),
                page.get("/api/catalogue"),
                page.get("/missing"),
                page.fetch(job, "output", "format=html"),
                page.send("GET /", ""))) {
            assertThat(reply.headers().get("content-security-policy"))
                    .startsWith("default-src 'none'")
                    .contains("frame-ancestors 'none'")
                    .doesNotContain("unsafe", "*", "http", "data:");
            assertThat(reply.headers()).containsEntry("x-content-type-options", "nosniff");
        }
        assertThat(page.fetch(job, "report").headers().get("content-security-policy"))
                .startsWith("default-src 'none'")
                .contains("sandbox")
                .doesNotContain("script");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"/../examples/goldfish.csv", "/%2e%2e/ServeCommand.class", "/page/../main.js", "/absent.js"})
    void onlyThePagesOwnFilesAreServed(String path) throws IOException {
        assertThat(page.get(path).status()).isEqualTo(404);
    }

    @Test
    void anUploadPastTheLimitIsRefusedBeforeItIsSent() throws IOException {
        PageClient.Reply reply = page.send(
                "POST /api/uploads?name=a.csv",
                "",
                page.hostHeader(),
                page.tokenHeader(),
                "Content-Length: " + (ApiRoutes.UPLOAD_LIMIT + 1));
        assertThat(reply.status()).isEqualTo(413);
        assertThat(reply.body()).contains("100 MB");
    }

    @Test
    void aBodyOfUndeclaredLengthIsHeldToItsLimit() throws IOException {
        String chunks = Integer.toHexString(1_000_001) + "\r\n" + "x".repeat(1_000_001) + "\r\n0\r\n\r\n";
        assertThat(page.send(
                                "POST /api/jobs",
                                chunks,
                                page.hostHeader(),
                                page.tokenHeader(),
                                "Transfer-Encoding: chunked")
                        .status())
                .isEqualTo(413);
    }

    @Test
    void aMalformedRequestIsRefusedInWords() throws IOException {
        assertThat(page.call("POST /api/jobs", "command=%zz").body()).contains("not URL-encoded");
        assertThat(page.call("POST /api/jobs", "").body()).contains("lacks its command");
        assertThat(page.call("POST /api/uploads?name=..", "1").status()).isEqualTo(400);
    }

    @Test
    void aPortInUseIsRefusedInWords() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"));
                Plugins plugins = Plugins.load()) {
            assertThatThrownBy(() -> LocalServer.start(new Installation(plugins, List.of()), taken.getLocalPort()))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining("port " + taken.getLocalPort());
        }
    }
}
