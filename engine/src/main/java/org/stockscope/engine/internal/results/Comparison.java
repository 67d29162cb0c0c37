package org.stockscope.engine.internal.results;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.data.ResultTable;
import org.stockscope.engine.internal.setup.Languages;
import org.stockscope.io.internal.output.ResultFolder;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.report.internal.chart.Texts;
import org.stockscope.report.internal.findings.ComparisonFindings;
import org.stockscope.report.internal.findings.Units;
import org.stockscope.report.internal.run.ComparisonReport;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;
import org.stockscope.stock.Names;
import org.stockscope.text.Language;

/** Several finished runs, side by side. */
public final class Comparison {
    private static final int MOST_RUNS = 30;

    /** The keys that say how observations are modelled, and not what they are. */
    private static final Pattern OF_THE_MODEL = Pattern.compile(
            "data\\.observation_(weights|sd)\\..*|.*\\.(timing|measures|name|catchability|catch_weight|landed_fraction|landed_weight)(\\..*)?");

    private final Map<String, StoredRun> runs = new LinkedHashMap<>();
    private final List<Path> folders;
    private final ComparisonFindings findings;
    private final Language language;

    /** All in which two fits must agree for their likelihoods to be of the same thing. */
    private record Basis(Map<String, String> keys, Set<String> fitted) {}

    /** Without a language, it takes the one that all the runs share, or else English. */
    public Comparison(List<Path> folders, Optional<Language> chosen) {
        this.folders = folders;
        if (folders.size() < 2 || folders.size() > MOST_RUNS) {
            throw new BadInputException(Message.of(
                            "error-comparison-count",
                            "compare needs from 2 to {limit,whole} folders of results, not {count,whole}")
                    .with("limit", MOST_RUNS)
                    .with("count", folders.size()));
        }
        List<String> names = folders.stream()
                .map(folder -> String.valueOf(
                                folder.toAbsolutePath().normalize().getFileName())
                        .replaceFirst("(?<=.)-results$", ""))
                .toList();
        for (int i = 0; i < names.size(); i++) {
            String label = Collections.frequency(names, names.get(i)) > 1
                    ? folders.get(i).toString()
                    : names.get(i);
            if (runs.put(label, new StoredRun(folders.get(i))) != null) {
                throw new BadInputException(
                        Message.of("error-folder-named-twice", "{folder} is named twice: name each folder once")
                                .with("folder", folders.get(i).toString()));
            }
        }
        language = chosen.or(this::sharedLanguage).orElse(Language.ENGLISH);
        boolean sameUnits =
                runs.values().stream().map(StoredRun::units).distinct().count() == 1;
        findings = new ComparisonFindings(
                List.copyOf(runs.keySet()),
                fits(),
                differences(),
                Stream.concat(
                                Stream.of(Message.of(
                                                "report-units-differ",
                                                "The runs do not all name the same units, and are drawn as they are."))
                                        .filter(warning -> !sameUnits),
                                runs.keySet().stream()
                                        .filter(run -> requireNonNull(runs.get(run))
                                                .observers()
                                                .isEmpty())
                                        .map(run -> Message.of(
                                                        "report-run-without-observer",
                                                        "{run} has no observer, so only its keys are compared.")
                                                .with("run", run)))
                        .toList(),
                Units.of(sameUnits ? runs.values().iterator().next().units() : Map.of()),
                Version.current());
    }

    /** The headings, then a row for each observer of each run. */
    public List<List<String>> table() {
        return Texts.in(language, findings.table());
    }

    public void writeTo(Output output) {
        if (folders.stream().anyMatch(folder -> ResultFolder.same(folder, output.folder()))) {
            throw new BadInputException(Message.of(
                            "error-comparison-replaces-results",
                            "the comparison would replace the results in {folder}: choose another folder with --out")
                    .with("folder", output.folder().toString()));
        }
        List<ResultTable> tables = List.of(fitsTable(), differencesTable(), totalsTable());
        new ResultFolder(output.folder())
                .replaceWith(
                        output.filesOf(tables, tables, () -> new ComparisonReport(findings).files(language)),
                        List.of());
    }

    private Optional<Language> sharedLanguage() {
        List<String> tags = runs.values().stream()
                .map(run -> run.keys()
                        .getOrDefault(Languages.KEY, new StoredRun.Value("", ""))
                        .shown())
                .distinct()
                .toList();
        return tags.size() == 1 ? Languages.find(tags.get(0)) : Optional.empty();
    }

    private List<ComparisonFindings.Fit> fits() {
        Map<List<String>, Basis> bases = new LinkedHashMap<>();
        runs.forEach((label, run) -> run.observers().stream()
                .filter(observer -> run.status(observer).equals(Status.OK.toString())
                        && run.figures(observer).containsKey(Verdict.AIC))
                .forEach(observer -> bases.put(List.of(label, observer), basisOf(run, observer))));
        List<Basis> shared = bases.values().stream()
                .filter(basis -> Collections.frequency(bases.values(), basis) > 1)
                .distinct()
                .toList();
        List<ComparisonFindings.Fit> fits = new ArrayList<>();
        runs.forEach((label, run) -> run.observers().forEach(observer -> {
            int group = Optional.ofNullable(bases.get(List.of(label, observer)))
                    .map(shared::indexOf)
                    .orElse(-1);
            fits.add(new ComparisonFindings.Fit(
                    label,
                    observer,
                    run.observers().size() > 1 ? label + ": " + observer : label,
                    run.status(observer),
                    run.totals(observer),
                    run.figures(observer),
                    group < 0 ? "" : Character.toString('A' + group),
                    run.options(observer)));
        }));
        return fits;
    }

    /** The likelihood holds the priors of a model's parameters, and a simulation's data follow from its whole model. */
    private static Basis basisOf(StoredRun run, String observer) {
        boolean simulated = run.keys().keySet().stream().anyMatch(key -> key.startsWith("simulate."));
        Set<String> fitted = run.fitted(observer);
        Map<String, String> keys = new HashMap<>();
        run.keys().forEach((whole, value) -> {
            String key = whole.replace("observers." + observer + ".model.", "model.");
            boolean counts = (key.matches("(data|fleets)\\..*")
                            && !OF_THE_MODEL.matcher(key).matches())
                    || key.matches("model\\.(type|ages|plus_group|.*prior_sd)")
                    || (key.matches("effort(\\..*)?") && fitted.contains("effort."))
                    || (simulated && whole.matches("(simulate|model|effort|fleets|covariates|management)(\\..*)?"));
            if (counts) {
                keys.put(key, value.identity());
            }
        });
        return new Basis(keys, fitted);
    }

    private Map<String, List<String>> differences() {
        Map<String, List<String>> differences = new LinkedHashMap<>();
        for (String key : runs.values().stream()
                .flatMap(run -> run.keys().keySet().stream())
                .distinct()
                .toList()) {
            List<StoredRun.Value> values = runs.values().stream()
                    .map(run -> run.keys().getOrDefault(key, new StoredRun.Value("", "")))
                    .toList();
            if (values.stream().map(StoredRun.Value::identity).distinct().count() > 1) {
                differences.put(
                        key,
                        values.stream().map(value -> shownAmong(value, values)).toList());
            }
        }
        return differences;
    }

    /** Tables of one name but with other contents are told apart by the start of their checksums. */
    private static String shownAmong(StoredRun.Value value, List<StoredRun.Value> all) {
        return all.stream().anyMatch(other -> other.shown().equals(value.shown()) && !other.equals(value))
                ? "%s (%.8s)".formatted(value.shown(), value.identity())
                : value.shown();
    }

    private ResultTable fitsTable() {
        return new ResultTable(
                "comparison",
                List.of(
                        "run",
                        "observer",
                        "status",
                        "last_year",
                        "last_size",
                        "log_likelihood",
                        "aic",
                        "aic_group",
                        "delta_aic",
                        "mohns_rho",
                        "advice_year",
                        "advised_catch"),
                cells -> findings.fits().forEach(fit -> {
                    year(cells.text(fit.run()).text(fit.observer()).text(fit.status()), fit.figure(Names.LAST_YEAR))
                            .number(fit.figure(Names.LAST_SIZE))
                            .number(fit.figure(Verdict.LOG_LIKELIHOOD))
                            .number(fit.figure(Verdict.AIC))
                            .text(fit.group())
                            .number(findings.deltaAic(fit))
                            .number(fit.rho());
                    year(cells, fit.figure(Verdict.ADVICE + "year"))
                            .number(fit.figure(Verdict.ADVICE + "catch"))
                            .endRow();
                }));
    }

    private static ResultTable.Cells year(ResultTable.Cells cells, double year) {
        return Double.isNaN(year) ? cells.number(year) : cells.time(year);
    }

    private ResultTable differencesTable() {
        return new ResultTable(
                "differences",
                List.of("key", "run", "value"),
                cells -> findings.differences()
                        .forEach((key, values) -> IntStream.range(0, values.size())
                                .forEach(i -> cells.text(key)
                                        .text(findings.runs().get(i))
                                        .text(values.get(i))
                                        .endRow())));
    }

    private ResultTable totalsTable() {
        return new ResultTable(
                "totals",
                Stream.concat(Stream.of("run"), Estimates.header("quantity").stream())
                        .toList(),
                cells -> findings.fits()
                        .forEach(fit ->
                                fit.totals().writeRows(cells, List.of(fit.run(), fit.observer()), fit.status())));
    }
}
