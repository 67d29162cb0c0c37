package org.stockscope.app.internal;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Module;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.stockscope.io.internal.input.InputFile;

/** What a second core does while the first reads the command line and the experiment. Together it is a sixth of a short run. */
final class Startup {
    private Startup() {}

    static Future<Injector> injectorOf(Module wiring) {
        FutureTask<Injector> injector = new FutureTask<>(() -> Guice.createInjector(wiring));
        Thread thread = new Thread(
                () -> {
                    injector.run();
                    warmUp();
                },
                "startup");
        thread.setDaemon(true);
        thread.start();
        return injector;
    }

    /** Java takes 10 to 20 ms each to set up the comparing of records and SHA-256. */
    @SuppressWarnings({"CheckReturnValue", "ReturnValueIgnored"}) // Only that set-up is wanted.
    private static void warmUp() {
        InputFile file = new InputFile(Path.of("catch.csv"), new byte[0]);
        new HashSet<>(List.of(file.place(), file.place()));

        file.sha256();
    }
}
