package org.outlast.app;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import com.google.inject.multibindings.Multibinder;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.outlast.spi.HostCommand;
import org.outlast.spi.Plugins;

/** Wires one run of the app. A command of the app's own is a class with an injected constructor and a line here. */
final class AppModule extends AbstractModule {
    private final StandardStreams streams;
    private final Invocation invocation;
    private final Plugins plugins;

    AppModule(StandardStreams streams, Invocation invocation, Plugins plugins) {
        this.streams = streams;
        this.invocation = invocation;
        this.plugins = plugins;
    }

    @Override
    protected void configure() {
        binder().requireAtInjectOnConstructors();
        binder().disableCircularProxies();
        bind(StandardStreams.class).toInstance(streams);
        bind(Invocation.class).toInstance(invocation);
        bind(Plugins.class).toInstance(plugins);

        Multibinder<Command> commands = Multibinder.newSetBinder(binder(), Command.class);
        commands.addBinding().to(RunCommand.class);
        commands.addBinding().to(InspectCommand.class);
        commands.addBinding().to(ListCommand.class);
        commands.addBinding().to(CompletionCommand.class);
    }

    @Provides
    HostCommand.Environment environment() {
        PrintStream out = new PrintStream(streams.out(), true, StandardCharsets.UTF_8);
        return new HostCommand.Environment(plugins, invocation.pluginFolders(), out, streams.err());
    }
}
