package org.stockscope.app.internal;

import com.google.inject.AbstractModule;
import com.google.inject.Key;
import com.google.inject.Provider;
import com.google.inject.Scopes;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.stockscope.engine.Catalog;
import org.stockscope.engine.Cluster;
import org.stockscope.engine.Launcher;
import org.stockscope.spi.Plugin;

/** Says how the commands and their services are built, each by its constructor. */
final class Wiring extends AbstractModule {
    static {
        // Generated classes save no time here, and make newer JDKs print warnings.
        System.setProperty("guice_bytecode_gen_option", "DISABLED");
        System.setProperty("guice_include_stack_traces", "OFF");
    }

    private final List<Class<?>> commands;
    private final Console console;
    private final Stockscope options;
    private final Optional<Function<Set<Path>, Cluster>> cluster;

    Wiring(
            List<Class<?>> commands,
            Console console,
            Stockscope options,
            Optional<Function<Set<Path>, Cluster>> cluster) {
        this.commands = commands;
        this.console = console;
        this.options = options;
        this.cluster = cluster;
    }

    @Override
    protected void configure() {
        binder().requireExplicitBindings();
        binder().requireAtInjectOnConstructors();
        bind(Console.class).toInstance(console);
        bind(PluginTypes.class);
        commands.forEach(this::bind);
        // Picocli makes a command before it has read all of --plugins, so commands take the plugins through a provider.
        Key<List<Plugin>> plugins = new Key<>() {};
        Provider<List<Plugin>> loaded = getProvider(plugins);
        bind(plugins).toProvider(() -> PluginPath.load(options.plugins())).in(Scopes.SINGLETON);
        bind(Catalog.class).toProvider(() -> Catalog.of(loaded.get()));
        bind(new Key<IntFunction<Launcher>>() {}).toInstance(this::launcher);
    }

    private Launcher launcher(int threads) {
        Launcher own = Launcher.onThreads(threads);
        return cluster.map(machines -> own.withCluster(machines.apply(options.plugins())))
                .orElse(own);
    }
}
