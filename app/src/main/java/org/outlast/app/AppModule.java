package org.outlast.app;

import com.google.inject.AbstractModule;
import com.google.inject.Provider;
import com.google.inject.Provides;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.outlast.spi.HostCommand;
import org.outlast.spi.Plugins;

/** Wires one run of the app. A command of the app's own is a class with an injected constructor and a place in the list here. */
final class AppModule extends AbstractModule {
    private final StandardStreams streams;
    private final Invocation invocation;
    private final Provider<Plugins> plugins;

    /** The plugins are not asked for until a command is. */
    AppModule(StandardStreams streams, Invocation invocation, Provider<Plugins> plugins) {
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
        bind(Plugins.class).toProvider(plugins);
        bind(CommandDispatcher.class);
    }

    @Provides
    List<Command> commands(RunCommand run, InspectCommand inspect, ListCommand list, CompletionCommand completion) {
        return List.of(run, inspect, list, completion);
    }

    @Provides
    HostCommand.Environment environment() {
        PrintStream out = new PrintStream(streams.out(), true, StandardCharsets.UTF_8);
        return new HostCommand.Environment(plugins.get(), invocation.pluginFolders(), out, streams.err());
    }
}
