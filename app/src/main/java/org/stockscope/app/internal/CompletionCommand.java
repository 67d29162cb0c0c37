package org.stockscope.app.internal;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Inject;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

@Command(
        name = "completion",
        description = "Print a script that completes commands in bash and zsh: source <(stockscope completion)")
final class CompletionCommand implements Callable<Integer> {
    @CommandLine.Spec
    private @Nullable CommandSpec command;

    private final Console console;
    private final PluginTypes types;

    @Inject
    CompletionCommand(Console console, PluginTypes types) {
        this.console = console;
        this.types = types;
    }

    @Override
    public Integer call() throws IOException {
        CommandLine root = requireNonNull(command).root().commandLine();
        try (Examples examples = new Examples()) {
            offer(root, "example", examples.names());
        }
        offer(
                root,
                "describe",
                types.registry().all().stream().map(spec -> spec.type().name()).toList());
        offer(root, "new", PluginProject.KINDS);
        console.out().writer().print(AutoComplete.bash(root.getCommandName(), root));
        return Stockscope.DONE;
    }

    /** Gives a command's first argument its choices. A name that the shell would act on is left out. */
    private static void offer(CommandLine root, String command, List<String> names) {
        CommandSpec spec = requireNonNull(root.getSubcommands().get(command)).getCommandSpec();
        PositionalParamSpec first = spec.positionalParameters().get(0);
        spec.remove(first)
                .addPositional(first.toBuilder()
                        .completionCandidates(names.stream()
                                .filter(name -> name.matches("[\\w.-]+"))
                                .toList())
                        .build());
    }
}
