package org.stockscope.app.internal;

import jakarta.inject.Inject;
import java.util.concurrent.Callable;
import org.stockscope.engine.internal.binding.Key;
import org.stockscope.engine.internal.binding.Kind;
import org.stockscope.engine.internal.binding.Spec;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "describe", description = "Show one plugin's keys, units, defaults and source.")
final class DescribeCommand implements Callable<Integer> {
    @Parameters(paramLabel = "TYPE", description = "A name from list.")
    String name = "";

    private final Console console;
    private final PluginTypes types;

    @Inject
    DescribeCommand(Console console, PluginTypes types) {
        this.console = console;
        this.types = types;
    }

    @Override
    public Integer call() {
        Spec spec = types.registry().named(name);
        Terminal out = console.out();
        out.paragraph("", name + " (" + spec.kind().noun() + "): " + spec.type().summary());
        spec.about().forEach(line -> out.paragraph("", line));
        out.line("");
        for (Key key : spec.keys()) {
            out.line("  " + (key.open() ? "(any other key)" : key.name()) + "  [" + key.facts() + "]");
            out.paragraph("      ", key.doc());
        }
        if (spec.kind() == Kind.ANALYSIS) {
            out.paragraph(
                    "  ",
                    "Ask for it with the top-level key " + name
                            + (spec.ownKey().isPresent()
                                    ? ", which takes that value."
                                    : ", which takes true or a map of these keys."));
        }
        if (spec.kind() == Kind.OBSERVER) {
            out.line("  Like every observer, it takes name, initial_state and model.");
        }
        return Stockscope.DONE;
    }
}
