package org.outlast.app;

import com.google.inject.AbstractModule;
import org.outlast.spi.Plugins;

/** Binds what one run of the app is made of. Guice builds the commands from these. */
final class AppModule extends AbstractModule {
    private final Console console;
    private final Invocation invocation;
    private final Plugins plugins;

    AppModule(Console console, Invocation invocation, Plugins plugins) {
        this.console = console;
        this.invocation = invocation;
        this.plugins = plugins;
    }

    @Override
    protected void configure() {
        bind(Console.class).toInstance(console);
        bind(Invocation.class).toInstance(invocation);
        bind(Plugins.class).toInstance(plugins);
    }
}
