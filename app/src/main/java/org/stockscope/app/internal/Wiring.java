package org.stockscope.app.internal;

import com.google.inject.AbstractModule;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Provides;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.stockscope.engine.Catalog;
import org.stockscope.engine.Cluster;
import org.stockscope.engine.Launcher;
import org.stockscope.spi.Plugin;
import picocli.CommandLine;

/** Builds the commands and their services by their constructors. The one injector is made when picocli first asks for a command. */
final class Wiring extends AbstractModule implements CommandLine.IFactory {
    static {
        // Generated classes save no time here, and make newer JDKs print warnings.
        System.setProperty("guice_bytecode_gen_option", "DISABLED");
    }

    private final List<Class<?>> commands;
    private final Console console;
    private final Stockscope options;
    private final Optional<Function<Set<Path>, Cluster>> cluster;
    private final FutureTask<Injector> injector = new FutureTask<>(() -> Guice.createInjector(this));

    Wiring(
            List<Class<?>> commands,
            Console console,
            Stockscope options,
            Optional<Function<Set<Path>, Cluster>> cluster) {
        this.commands = commands;
        this.console = console;
        this.options = options;
        this.cluster = cluster;
        // Guice starts while picocli reads the commands' options, since each takes a tenth of a short run.
        new Thread(injector, "wiring").start();
    }

    @Override
    public <T> T create(Class<T> type) throws Exception {
        if (!commands.contains(type)) {
            return CommandLine.defaultFactory().create(type);
        }
        return injector.get().getInstance(type);
    }

    @Override
    protected void configure() {
        binder().requireExplicitBindings();
        binder().requireAtInjectOnConstructors();
        bind(Console.class).toInstance(console);
        bind(PluginTypes.class);
        commands.forEach(this::bind);
    }

    /** Picocli makes a command before it has read all of {@code --plugins}, so commands take what needs the plugins through a provider. */
    @Provides
    @Singleton
    List<Plugin> plugins() {
        return PluginPath.load(options.plugins());
    }

    @Provides
    Catalog catalog(List<Plugin> plugins) {
        return Catalog.of(plugins);
    }

    /** For a number of threads. */
    @Provides
    IntFunction<Launcher> launcher() {
        return threads -> cluster.map(
                        machines -> Launcher.onThreads(threads).withCluster(machines.apply(options.plugins())))
                .orElseGet(() -> Launcher.onThreads(threads));
    }
}
