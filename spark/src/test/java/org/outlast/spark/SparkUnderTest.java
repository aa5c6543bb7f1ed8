package org.outlast.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.spark.launcher.JavaModuleOptions;
import org.apache.spark.sql.SparkSession;
import org.outlast.core.Outlast;

/**
 * The Spark that the tests use. A session is in this process, and a job for the cluster gets two executors of 1 GB, each a process
 * of its own. Under the profile {@code spark-connect} both are clients of one server, which has such executors.
 */
final class SparkUnderTest {
    static final String CLUSTER = "local-cluster[2,1,1024]";

    private static final boolean CONNECT = Boolean.getBoolean("outlast.connect");
    private static final Path HOME = Path.of(System.getenv("SPARK_HOME"));
    private static final Path JAR = HOME.resolveSibling("outlast-spark-" + Outlast.version() + "-all.jar");
    private static final Path SERVER_LOG = HOME.resolve("server.log");
    private static String server;
    private static SparkSession session;

    private SparkUnderTest() {}

    /** Returns the one session of all tests, since a Connect client that has closed one waits in vain for the next. */
    static synchronized SparkSession session() {
        if (session == null) {
            session = newSession();
        }
        return session;
    }

    private static SparkSession newSession() {
        SparkSession.Builder builder = SparkSession.builder();
        if (CONNECT) {
            System.setProperty("spark.remote", server()); // The common builder does not pass this on as a setting.
        } else {
            builder.master("local[2]")
                    .config("spark.ui.enabled", false)
                    .config("spark.driver.host", "127.0.0.1")
                    .config("spark.driver.bindAddress", "127.0.0.1");
        }
        SparkSession spark = builder.config("spark.sql.shuffle.partitions", 2).getOrCreate();
        assertThat(ConnectArtifacts.isNeeded(spark)).isEqualTo(CONNECT);
        ConnectArtifacts.send(spark, JAR.toUri().toString());
        return spark;
    }

    /** Runs the jar with a user's, and returns the log of the job and of any server. The job must succeed. */
    static String submit(String master, Path folder, Path usersJar, String... arguments)
            throws IOException, InterruptedException {
        boolean remote = CONNECT && master.equals(CLUSTER);
        List<String> words = new ArrayList<>(remote ? List.of("--remote", server()) : settings(master));
        words.addAll(List.of("--jars", usersJar.toString(), JAR.toString()));
        words.addAll(List.of(arguments));
        Path log = folder.resolve("log");
        Process job = start(remote ? clientClassPath() : HOME + "/jars/*", words, log);
        try {
            assertThat(job.waitFor(20, TimeUnit.MINUTES) && job.exitValue() == 0)
                    .as(Files.readString(log))
                    .isTrue();
        } finally {
            stop(job);
        }
        return Files.readString(log) + (remote ? Files.readString(SERVER_LOG) : "");
    }

    private static List<String> settings(String master) {
        List<String> words = new ArrayList<>(List.of("--master", master));
        for (String setting : List.of(
                "ui.enabled=false",
                "driver.host=127.0.0.1",
                "connect.grpc.binding.address=127.0.0.1",
                "connect.grpc.binding.port=0",
                "sql.shuffle.partitions=4",
                "scheduler.minRegisteredResourcesRatio=1",
                "cores.max=2")) {
            words.addAll(List.of("--conf", "spark." + setting));
        }
        return words;
    }

    /** As Spark's own scripts make it: the client in place of the server and the engine. */
    private static String clientClassPath() throws IOException {
        try (Stream<Path> jars = Files.list(HOME.resolve("jars"))) {
            return jars.map(Path::toString)
                    .filter(jar -> !jar.matches(".*spark-(connect|connect-common|sql|sql-api)_[^/]*"))
                    .reduce(HOME + "/client/*", (path, jar) -> path + File.pathSeparator + jar);
        }
    }

    private static synchronized String server() {
        try {
            if (server == null) {
                List<String> words = settings(CLUSTER);
                words.addAll(List.of(
                        "--class", "org.apache.spark.sql.connect.service.SparkConnectServer", "spark-internal"));
                Process process = start(HOME + "/jars/*", words, SERVER_LOG);
                Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(process)));
                Matcher started =
                        Pattern.compile("server started at: (\\S+)\\n").matcher("");
                for (int i = 0;
                        i < 600 && !started.reset(Files.readString(SERVER_LOG)).find();
                        i++) {
                    assertThat(process.waitFor(1, TimeUnit.SECONDS))
                            .as(Files.readString(SERVER_LOG))
                            .isFalse();
                }
                server = "sc://" + started.group(1);
            }
            return server;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Process start(String classPath, List<String> words, Path log) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(JavaModuleOptions.defaultModuleOptions().split(" ")));
        command.addAll(List.of("-cp", classPath, "org.apache.spark.deploy.SparkSubmit"));
        command.addAll(words);
        return new ProcessBuilder(command)
                .directory(log.getParent().toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
    }

    private static void stop(Process process) {
        process.descendants().forEach(ProcessHandle::destroy);
        process.destroy();
    }
}
