package org.outlast.formats.workbook;

/** POI logs through Log4j's API, which complains on the console in a program that has no logging behind it. */
final class PoiLogging {
    private static final String PROVIDER = "log4j.provider";

    private PoiLogging() {}

    /** Turns that log off. A program that has set up Log4j, or a bridge from it, is left as it is. */
    static synchronized void silenceIfUnclaimed() {
        ClassLoader loader = PoiLogging.class.getClassLoader();
        if (System.getProperty(PROVIDER) == null
                && loader.getResource("META-INF/services/org.apache.logging.log4j.spi.Provider") == null) {
            System.setProperty(PROVIDER, "org.apache.logging.log4j.simple.internal.SimpleProvider");
            System.getProperties().putIfAbsent("org.apache.logging.log4j.simplelog.level", "OFF");
        }
    }
}
