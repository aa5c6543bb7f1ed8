package org.outlast.spark;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.net.URI;
import org.apache.spark.sql.SparkSession;

/** Sends a job's jars to a Spark Connect server, which {@code spark-submit} does only for a classic session. */
final class ConnectArtifacts {
    private ConnectArtifacts() {}

    static boolean isNeeded(SparkSession spark) {
        return spark.getClass().getName().contains(".connect.");
    }

    /** Takes addresses with commas between, as in {@code spark.jars}. Connect can send only the client's own files. */
    static void send(SparkSession spark, String jars) {
        for (String jar : jars.split(",", -1)) {
            if (isNeeded(spark) && jar.startsWith("file:")) {
                send(spark, URI.create(jar));
            }
        }
    }

    /** Spark 3.5's session lacks the method, and reflection would load classes that a client lacks. Hence the handle. */
    private static void send(SparkSession spark, URI jar) {
        try {
            MethodHandles.publicLookup()
                    .findVirtual(SparkSession.class, "addArtifact", MethodType.methodType(void.class, URI.class))
                    .invoke(spark, jar);
        } catch (Throwable e) { // A handle declares no less.
            throw new IllegalStateException("Cannot send " + jar + " to the Spark Connect server: " + e, e);
        }
    }
}
