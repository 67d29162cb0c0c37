package org.stockscope.app.internal;

import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Callable;
import org.stockscope.engine.internal.reference.Schema;
import picocli.CommandLine.Command;

@Command(
        name = "schema",
        description = "Print a JSON Schema of the experiment file, with which editors complete and check it.")
final class SchemaCommand implements Callable<Integer> {
    private final Console console;
    private final PluginTypes types;

    @Inject
    SchemaCommand(Console console, PluginTypes types) {
        this.console = console;
        this.types = types;
    }

    @Override
    public Integer call() {
        console.out()
                .writer()
                .print(new String(Schema.of(types.registry()).content().bytes(), StandardCharsets.UTF_8));
        return Stockscope.DONE;
    }
}
