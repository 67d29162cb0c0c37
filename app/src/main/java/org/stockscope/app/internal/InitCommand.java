package org.stockscope.app.internal;

import jakarta.inject.Inject;
import jakarta.inject.Provider;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.stockscope.engine.Catalog;
import org.stockscope.engine.Experiment;
import org.stockscope.engine.internal.draft.Draft;
import org.stockscope.engine.internal.draft.Drafter;
import org.stockscope.io.internal.output.Content;
import org.stockscope.io.internal.output.NewFiles;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;
import org.stockscope.text.Language;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "init",
        description =
                "Write a commented experiment for the data in a folder, a workbook, a CSV file or a Lowestoft set.")
final class InitCommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "SOURCE",
            description = "The folder or file; a .cfg file picks one of SAM's configurations.")
    Path source = Path.of("");

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "The experiment to write (default: one named after SOURCE, in the working folder).")
    @Nullable
    Path out;

    @Option(
            names = "--where",
            paramLabel = "KEY=VALUE",
            description = "Take only these rows of the long tables, as in stock=cod. May be repeated.")
    Map<String, String> where = new LinkedHashMap<>();

    @Option(
            names = "--language",
            paramLabel = "TAG",
            description = "The language of the experiment's comments and of its report, such as fr.")
    String language = Language.ENGLISH.tag();

    private final Console console;
    private final Provider<Catalog> catalog;

    @Inject
    InitCommand(Console console, Provider<Catalog> catalog) {
        this.console = console;
        this.catalog = catalog;
    }

    @Override
    public Integer call() {
        Path file = out != null ? out : Path.of(Drafter.nameOf(source) + ".yaml");
        Language chosen = Catalog.language(language);
        Draft draft = Drafter.draft(source, file, where, chosen);
        Map<Path, Content> files = new LinkedHashMap<>(Map.of(file, Content.of(draft.text())));
        files.putAll(draft.tables());
        NewFiles.write(files, Message.of("error-choose-other-file", "choose another file with --out"));
        files.keySet()
                .forEach(each -> console.out()
                        .line(Message.of("init-wrote", "Wrote {file}.")
                                .with("file", each.toString())
                                .in(chosen)));
        print(Message.of("init-lead-took", "Took:").in(chosen), draft.taken());
        print(Message.of("init-lead-guessed", "Guessed:").in(chosen), draft.guesses());
        print(Message.of("init-lead-not-used", "Not used:").in(chosen), draft.unused());
        try {
            Experiment experiment = catalog.get().read(file);
            experiment.check();
            experiment
                    .warningMessages()
                    .forEach(warning -> console.out().paragraph(Leads.warning(chosen), warning.in(chosen)));
        } catch (BadInputException fault) {
            throw new BadInputException(
                    Message.of("error-draft-cannot-run", "It cannot run until this is mended:\n{fault}")
                            .with("fault", fault.asMessage()));
        }
        console.out()
                .line(Message.of("init-next-step", "Check the guesses, then: stockscope run {file}")
                        .with("file", Terminal.argument(file))
                        .in(chosen));
        return Stockscope.DONE;
    }

    private void print(String lead, List<String> paragraphs) {
        paragraphs.forEach(each -> console.out().paragraph(lead + " ", each));
    }
}
