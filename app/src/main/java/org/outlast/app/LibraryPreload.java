package org.outlast.app;

/** Loads a library's classes on another thread, by a trial use, while the main thread finds the plugins. */
final class LibraryPreload {
    private final Thread thread;

    LibraryPreload(Runnable trialUse) {
        thread = new Thread(trialUse, "outlast-preload");
        thread.setDaemon(true);
    }

    void start() {
        thread.start();
    }

    /** Waits, if it was started. Two threads that initialise one library's classes at once can deadlock. */
    void await() {
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
