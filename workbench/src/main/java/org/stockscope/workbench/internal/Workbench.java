package org.stockscope.workbench.internal;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.stockscope.engine.Catalog;
import org.stockscope.io.internal.input.Sandbox;
import org.stockscope.spi.Plugin;
import org.stockscope.text.Language;

/** The server behind the page. It listens on loopback only, and reads and writes in one folder. */
public final class Workbench implements AutoCloseable {
    static {
        // Without this, each answer waits 40 ms for the browser to acknowledge its headers.
        System.setProperty("sun.net.httpserver.nodelay", "true");
    }

    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Gate gate;
    private final Runs runs;

    /** The built-in experiments. */
    public interface Examples {
        /** The title of each, by its name. */
        Map<String, String> titles() throws IOException;

        /** Writes one into a folder, and gives its experiment. */
        Path write(String name, Path folder) throws IOException;
    }

    /**
     * What it serves.
     *
     * @param port 0 for any that is free
     * @param language the page's at first; by default it is the browser's
     * @param faults hears of the program's own faults
     */
    public record Settings(
            Path folder,
            int port,
            List<Plugin> plugins,
            Examples examples,
            Optional<Language> language,
            Consumer<Throwable> faults) {}

    public Workbench(Settings settings) throws IOException {
        WorkFolder folder = new WorkFolder(new Sandbox(settings.folder()));
        runs = new Runs(Catalog.of(settings.plugins()), folder);
        Routes routes = new Routes(settings, folder, runs);
        server = HttpServer.create(
                new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), settings.port()), 0);
        gate = new Gate(server.getAddress().getPort(), routes::answer);
        server.createContext("/", gate);
        server.setExecutor(threads);
        server.start();
    }

    /** The page's address, which holds the token. */
    public URI address() {
        return gate.address();
    }

    @Override
    public void close() {
        runs.stop();
        server.stop(0);
        threads.shutdownNow();
    }
}
