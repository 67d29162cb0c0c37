package org.stockscope.app.internal;

import jakarta.inject.Inject;
import jakarta.inject.Provider;
import java.awt.Desktop;
import java.io.IOException;
import java.net.BindException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import org.stockscope.engine.Catalog;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Plugin;
import org.stockscope.text.Language;
import org.stockscope.workbench.internal.Workbench;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "serve", description = "Open the workbench in a browser, on the experiments and the data of a folder.")
final class ServeCommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "FOLDER",
            arity = "0..1",
            description = "The one folder that it reads and writes (default: the working folder).")
    Path folder = Path.of("");

    @Option(names = "--port", paramLabel = "N", description = "The port to listen on (default: any that is free).")
    int port;

    @Option(names = "--no-browser", description = "Only print the address.")
    boolean noBrowser;

    @Option(
            names = "--language",
            paramLabel = "TAG",
            description = "The page's language at first, such as fr (default: the browser's).")
    @Nullable
    String language;

    private final Console console;
    private final Provider<List<Plugin>> plugins;

    @Inject
    ServeCommand(Console console, Provider<List<Plugin>> plugins) {
        this.console = console;
        this.plugins = plugins;
    }

    @Override
    public Integer call() throws IOException {
        if (!Files.isDirectory(folder.toAbsolutePath())) {
            throw new BadInputException("there is no folder " + folder + ": make it first, or name another");
        }
        if (port < 0 || port > 65_535) {
            throw new BadInputException("--port must be from 1 to 65535, not " + port);
        }
        Optional<Language> first = Optional.ofNullable(language).map(Catalog::language);
        try (Examples examples = new Examples();
                Workbench workbench = new Workbench(
                        new Workbench.Settings(folder, port, plugins.get(), examples, first, this::report))) {
            console.out().line(workbench.address().toString());
            console.out().writer().flush();
            say("The workbench runs until you close this window, or press Ctrl-C.");
            if (!noBrowser) {
                browse(workbench.address());
            }
            new CountDownLatch(1).await();
        } catch (BindException taken) {
            throw new BadInputException("the port " + port + " is taken: choose another, or leave --port out");
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
        return Stockscope.DONE;
    }

    private void browse(URI address) {
        try {
            Desktop.getDesktop().browse(address);
        } catch (IOException | UnsupportedOperationException | LinkageError | java.awt.AWTError noDesktop) {
            say("Open that address in your browser.");
        }
    }

    private void say(String line) {
        console.err().line(line);
        console.err().writer().flush();
    }

    private void report(Throwable fault) {
        fault.printStackTrace(console.err().writer());
        console.err().writer().flush();
    }
}
