package org.stockscope.app.internal;

import jakarta.inject.Inject;
import jakarta.inject.Provider;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stockscope.engine.Catalog;
import org.stockscope.engine.Experiment;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.Message;
import org.stockscope.text.Language;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "check", description = "Validate an experiment, and say whether each observer can converge and why.")
final class CheckCommand extends ExperimentCommand {

    @Option(names = "--language", paramLabel = "TAG", description = "The language of the answer, such as fr.")
    @Nullable
    String tag;

    private final Console console;
    private final Provider<Catalog> catalog;

    @Inject
    CheckCommand(Console console, Provider<Catalog> catalog) {
        this.console = console;
        this.catalog = catalog;
    }

    @Override
    public Integer call() {
        Experiment experiment = read(catalog.get(), tag);
        Map<String, Verdict> verdicts = experiment.check();
        Language language = experiment.language();
        Terminal out = console.out();
        out.line(
                Leads.from(experiment.name(), Message.of("experiment-is-valid", "the experiment is valid."), language));
        if (experiment.cases() > 1) {
            out.line(Message.of("first-of-cases", "It has {cases,whole} cases. What follows is of the first.")
                    .with("cases", experiment.cases())
                    .in(language));
        }
        experiment.warningMessages().forEach(warning -> out.paragraph(Leads.warning(language), warning.in(language)));
        experiment.noteMessages().forEach(note -> out.paragraph(Leads.note(language), note.in(language)));
        experiment.modelFacts().forEach(fact -> out.paragraph("  - ", fact));
        verdicts.forEach((observer, verdict) -> {
            out.line("");
            out.line(Leads.from(observer, headline(verdict), language));
            verdict.warningMessages().forEach(warning -> out.paragraph("  ! ", warning.in(language)));
            verdict.noteMessages().forEach(note -> out.paragraph("  - ", note.in(language)));
        });
        others(experiment.otherObservers(), language, out);
        return Stockscope.DONE;
    }

    private static void others(Map<String, Optional<Message>> reasons, Language language, Terminal out) {
        Map<Optional<Message>, String> byReason = new LinkedHashMap<>();
        reasons.forEach((type, why) -> byReason.merge(why, type, (some, more) -> some + ", " + more));
        String fitting = byReason.remove(Optional.<Message>empty());
        out.line("");
        out.paragraph(
                Message.of("others-that-fit", "Other observers that fit:").in(language) + " ",
                (fitting == null ? Message.of("no-observer-fits", "none").in(language) : fitting) + ".");
        byReason.forEach((why, types) -> out.paragraph(
                "  - ",
                Message.of("others-that-do-not-fit", "Not {types}: {why}.")
                        .with("types", types)
                        .with("why", why.orElseThrow())
                        .in(language)));
    }

    private static Message headline(Verdict verdict) {
        if (verdict.status() != Status.OK) {
            return Message.of("would-end-as", "do not use it here; a run would end as {status}.")
                    .with("status", verdict.status().word());
        }
        // Only an observer with a k0 was tried from other starts.
        return verdict.figure(Verdict.ERROR_GROWTH) < 1 && verdict.figures().containsKey(Verdict.K0)
                ? Message.of("it-converges", "it converges.")
                : Message.of("it-can-run", "it can run.");
    }
}
