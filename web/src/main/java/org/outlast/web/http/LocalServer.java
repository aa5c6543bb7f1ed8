package org.outlast.web.http;

import static java.net.HttpURLConnection.HTTP_BAD_REQUEST;
import static java.net.HttpURLConnection.HTTP_INTERNAL_ERROR;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.outlast.core.InvalidInputException;
import org.outlast.spi.PluginFailureException;
import org.outlast.web.work.Installation;
import org.outlast.web.work.Job;

/** Serves the page to one user, on 127.0.0.1. */
public final class LocalServer implements AutoCloseable {
    private final HttpServer server;
    private final RequestGuard guard;
    private final ApiRoutes api;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final CountDownLatch closed = new CountDownLatch(1);

    private LocalServer(HttpServer server, ApiRoutes api) {
        this.server = server;
        this.api = api;
        guard = new RequestGuard(server.getAddress().getPort());
    }

    /**
     * Starts listening on a port, or on any free one if that is 0.
     *
     * @throws InvalidInputException if the port cannot be had
     */
    public static LocalServer start(Installation installation, int port) throws IOException {
        ApiRoutes api = new ApiRoutes(installation);
        InetSocketAddress loopback = new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port);
        LocalServer local;
        try {
            local = new LocalServer(HttpServer.create(loopback, 0), api);
        } catch (BindException e) {
            throw new InvalidInputException(
                    "Cannot listen on port " + port + ": " + e.getMessage() + ". --port 0 takes any free one.", e);
        }
        local.server.createContext("/", local::handle);
        local.server.setExecutor(local.threads);
        local.server.start();
        return local;
    }

    /** Returns the page's address. The token is its fragment, so the page that anyone can fetch does not hold it. */
    public URI address() {
        return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/#token=" + guard.token());
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            answerOrRefuse(exchange).sendTo(exchange);
        }
    }

    private Response answerOrRefuse(HttpExchange exchange) {
        try {
            return answer(exchange);
        } catch (RefusedRequestException e) {
            return Response.text(e.status(), String.valueOf(e.getMessage()));
        } catch (InvalidInputException e) {
            return Response.text(HTTP_BAD_REQUEST, String.valueOf(e.getMessage()));
        } catch (PluginFailureException e) {
            return Response.text(HTTP_INTERNAL_ERROR, String.valueOf(e.getMessage()));
        } catch (IOException | RuntimeException | Error e) {
            return Response.text(HTTP_INTERNAL_ERROR, Job.describe(e));
        }
    }

    private Response answer(HttpExchange exchange) throws IOException {
        guard.checkHostAndOrigin(exchange.getRequestHeaders());
        URI address = exchange.getRequestURI();
        if (exchange.getRequestMethod().matches("GET|HEAD")) {
            Optional<Response> file = PageFiles.find(address.getRawPath());
            if (file.isPresent()) {
                return file.get();
            }
        }
        FormFields query = new FormFields(address.getRawQuery());
        guard.checkToken(query.find("token").orElse(exchange.getRequestHeaders().getFirst(RequestGuard.TOKEN_HEADER)));
        return api.answer(exchange, query);
    }

    /** Waits until another thread has closed it. */
    public void awaitClose() throws InterruptedException {
        closed.await();
    }

    /** Stops listening and cancels all work. A second call does nothing. */
    @Override
    public synchronized void close() {
        if (closed.getCount() > 0) {
            server.stop(0);
            threads.shutdownNow();
            api.close();
            closed.countDown();
        }
    }
}
