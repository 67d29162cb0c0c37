package org.stockscope.app.internal;

import jakarta.inject.Inject;
import jakarta.inject.Provider;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.stockscope.engine.Catalog;
import org.stockscope.engine.Experiment;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import picocli.CommandLine.Command;

@Command(name = "check", description = "Validate an experiment, and say whether each observer can converge and why.")
final class CheckCommand extends ExperimentCommand {

    private final Console console;
    private final Provider<Catalog> catalog;

    @Inject
    CheckCommand(Console console, Provider<Catalog> catalog) {
        this.console = console;
        this.catalog = catalog;
    }

    @Override
    public Integer call() {
        Experiment experiment = read(catalog.get(), Stream.empty());
        Map<String, Verdict> verdicts = experiment.check();
        Terminal out = console.out();
        out.line(experiment.name() + ": the experiment is valid.");
        if (experiment.cases() > 1) {
            out.line("It has " + experiment.cases() + " cases. What follows is of the first.");
        }
        experiment.warnings().forEach(warning -> out.paragraph("Warning: ", warning));
        experiment.notes().forEach(note -> out.paragraph("Note: ", note));
        experiment.modelFacts().forEach(fact -> out.paragraph("  - ", fact));
        verdicts.forEach((observer, verdict) -> {
            out.line("");
            out.line(observer + ": " + headline(verdict));
            verdict.warnings().forEach(warning -> out.paragraph("  ! ", warning));
            verdict.notes().forEach(note -> out.paragraph("  - ", note));
        });
        others(experiment.otherObservers(), out);
        return Stockscope.DONE;
    }

    private static void others(Map<String, Optional<String>> reasons, Terminal out) {
        Map<Optional<String>, String> byReason = new LinkedHashMap<>();
        reasons.forEach((type, why) -> byReason.merge(why, type, (some, more) -> some + ", " + more));
        String fitting = byReason.remove(Optional.<String>empty());
        out.line("");
        out.paragraph("Other observers that fit: ", (fitting == null ? "none" : fitting) + ".");
        byReason.forEach((why, types) -> out.paragraph("  - ", "Not " + types + ": " + why.orElseThrow() + "."));
    }

    private static String headline(Verdict verdict) {
        if (verdict.status() != Status.OK) {
            return "do not use it here; a run would end as " + verdict.status() + ".";
        }
        // Only an observer with a k0 was tried from other starts.
        return verdict.figure(Verdict.ERROR_GROWTH) < 1 && verdict.figures().containsKey(Verdict.K0)
                ? "it converges."
                : "it can run.";
    }
}
