package org.stockscope.app.internal;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.stockscope.engine.internal.binding.Kind;
import org.stockscope.engine.internal.binding.Registry;
import org.stockscope.engine.internal.reference.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "list",
        description = "List the models, recruitment laws, observers, solvers, harvest rules and analyses.")
final class ListCommand implements Callable<Integer> {

    @Option(names = "--markdown", description = "Print every key of experiments and plugins, as a Markdown page.")
    boolean markdown;

    private final Console console;
    private final PluginTypes types;

    @Inject
    ListCommand(Console console, PluginTypes types) {
        this.console = console;
        this.types = types;
    }

    @Override
    public Integer call() {
        Registry registry = types.registry();
        if (markdown) {
            console.out().writer().print(Reference.of(registry));
            return Stockscope.DONE;
        }
        List<List<String>> rows = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            rows.add(List.of(kind.plural(), ""));
            registry.ofKind(kind)
                    .forEach(spec -> rows.add(
                            List.of("  " + spec.type().name(), spec.type().summary())));
            rows.add(List.of("", ""));
        }
        console.out().table(rows, 2);
        registry.notesOn(registry.all()).forEach(note -> console.out().paragraph("Note: ", note.text()));
        console.out().line("stockscope describe TYPE shows the keys of one.");
        return Stockscope.DONE;
    }
}
