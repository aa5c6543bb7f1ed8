package org.outlast.web.http;

import static java.net.HttpURLConnection.HTTP_CONFLICT;
import static java.net.HttpURLConnection.HTTP_ENTITY_TOO_LARGE;
import static java.net.HttpURLConnection.HTTP_NOT_FOUND;
import static java.net.HttpURLConnection.HTTP_OK;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.outlast.web.work.Example;
import org.outlast.web.work.Installation;
import org.outlast.web.work.Job;
import org.outlast.web.work.JobRequest;
import org.outlast.web.work.JobResults;
import org.outlast.web.work.Upload;

/** Answers the requests of the page's scripts, once the guard has admitted them. */
final class ApiRoutes {
    static final int UPLOAD_LIMIT = 100_000_000;

    private static final String UPLOAD_TOO_LARGE = "The page takes files of up to " + UPLOAD_LIMIT / 1_000_000
            + " MB. Compress a larger one with gzip, or give it to \"outlast run\".";
    private static final int FORM_LIMIT = 1_000_000;
    private static final Pattern JOB = Pattern.compile("/api/jobs/(\\d+)(/[a-z]+|)");
    private static final Duration BETWEEN_STATUSES = Duration.ofMillis(200);
    private static final Duration TIME_TO_STOP = Duration.ofSeconds(3);
    private static final String OPTION = "--";
    private static final String READING_OPTION = "read--";

    private final Installation installation;
    private final CatalogueJson catalogue;
    private final JobJson jobJson;
    private final RecentItems<Upload> uploads =
            new RecentItems<>("Newer files have taken the place of these data. Load them again.", upload -> {});
    private final RecentItems<Job> jobs =
            new RecentItems<>("Newer results have taken the place of these. Run the work again.", Job::cancel);

    ApiRoutes(Installation installation) {
        this.installation = installation;
        catalogue = new CatalogueJson(installation);
        jobJson = new JobJson(installation, catalogue);
    }

    Response answer(HttpExchange exchange, FormFields query) throws IOException {
        String path = exchange.getRequestURI().getRawPath();
        Matcher job = JOB.matcher(path);
        if (job.matches()) {
            return aboutJob(exchange.getRequestMethod() + job.group(2), job.group(1), query);
        }
        return switch (exchange.getRequestMethod() + " " + path) {
            case "GET /api/catalogue" ->
                Response.json(catalogue.all().put("uploadLimit", UPLOAD_LIMIT).put("tooLarge", UPLOAD_TOO_LARGE));
            case "POST /api/uploads" ->
                keep(Upload.of(query.get("name"), body(exchange, UPLOAD_LIMIT, UPLOAD_TOO_LARGE)));
            case "POST /api/examples" -> keep(Example.load(query.get("name")));
            case "POST /api/jobs" -> start(body(exchange, FORM_LIMIT, "The options are too long."));
            default -> throw notFound();
        };
    }

    private Response aboutJob(String action, String id, FormFields query) throws IOException {
        return switch (action) {
            case "GET" -> {
                jobs.get(id).await(BETWEEN_STATUSES);
                yield Response.json(jobJson.of(id, jobs.get(id)));
            }
            case "DELETE" -> {
                jobs.discard(id);
                yield Response.text(HTTP_OK, "");
            }
            case "GET/report" -> Response.report(results(id).report());
            case "GET/output" -> Response.download(results(id).write(query.get("format"), query.under(OPTION)));
            case "GET/command" ->
                Response.text(HTTP_OK, results(id).commandLine(query.get("format"), query.under(OPTION)));
            default -> throw notFound();
        };
    }

    /** Refuses a body that declares too great a length before it reads a byte, and any other as it passes the limit. */
    private static byte[] body(HttpExchange exchange, int limit, String tooLarge) throws IOException {
        String declared = exchange.getRequestHeaders().getFirst("Content-Length");
        if (declared == null || Long.parseLong(declared) <= limit) {
            byte[] content = exchange.getRequestBody().readNBytes(limit + 1);
            if (content.length <= limit) {
                return content;
            }
        }
        throw new RefusedRequestException(HTTP_ENTITY_TOO_LARGE, tooLarge);
    }

    private Response keep(Upload upload) throws IOException {
        return Response.json(new JsonObject().put("id", uploads.add(upload)).put("name", upload.name()));
    }

    private Response start(byte[] body) throws IOException {
        FormFields form = new FormFields(new String(body, StandardCharsets.UTF_8));
        Upload upload = form.find("upload").map(uploads::get).orElse(null);
        Job job = Job.start(
                installation,
                new JobRequest(form.get("command"), upload, form.under(READING_OPTION), form.under(OPTION)));
        return Response.json(jobJson.of(jobs.add(job), job));
    }

    private JobResults results(String id) {
        JobResults results = jobs.get(id).results();
        if (results == null) {
            throw new RefusedRequestException(HTTP_CONFLICT, "That work has no results.");
        }
        return results;
    }

    private static RefusedRequestException notFound() {
        return new RefusedRequestException(HTTP_NOT_FOUND, "There is nothing at this address.");
    }

    /** Cancels all work, and gives it a moment to remove its temporary files. */
    void close() {
        jobs.discardAll().forEach(job -> job.await(TIME_TO_STOP));
        uploads.discardAll();
    }
}
