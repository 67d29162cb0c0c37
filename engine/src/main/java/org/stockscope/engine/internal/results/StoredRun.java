package org.stockscope.engine.internal.results;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;
import org.stockscope.engine.internal.binding.ItemNames;
import org.stockscope.engine.internal.binding.Shapes;
import org.stockscope.engine.internal.setup.Provenance;
import org.stockscope.io.internal.input.InputFile;
import org.stockscope.io.internal.output.StoredTable;
import org.stockscope.io.internal.yaml.Node;
import org.stockscope.io.internal.yaml.YamlReader;
import org.stockscope.io.internal.yaml.YamlWriter;
import org.stockscope.model.Totals;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.report.internal.findings.ComparisonFindings;
import org.stockscope.spi.Message;
import org.stockscope.spi.Place;
import org.stockscope.stock.Names;
import org.stockscope.stock.Quantities;

/** The folder of a finished run, of this release or an earlier one. */
final class StoredRun {
    private final Path folder;
    private final Node.Mapping summary;
    private final List<StoredTable.Row> totals;
    private final Map<String, Value> keys = new LinkedHashMap<>();
    private final Set<String> namedRules = new HashSet<>();

    /** A key's value as it was written, and what makes it the same as another: for a table, its contents. */
    record Value(String shown, String identity) {}

    StoredRun(Path folder) {
        this.folder = folder;
        Place place = Place.of(folder.toString());
        if (!Stream.of(Summary.FILE, Provenance.EXPERIMENT)
                .allMatch(name -> Files.isRegularFile(folder.resolve(name)))) {
            throw place.fault(
                    Message.of(
                            "error-folder-without-run",
                            "this is not the folder of a finished run, which has summary.json and experiment.yaml: name the folder that run wrote"));
        }
        // JSON is YAML too.
        summary = mappingIn(Summary.FILE);
        if (summary.get("study").isPresent()) {
            throw place.fault(
                    Message.of(
                            "error-study-compared",
                            "these are a study's results, and compare takes single runs: leave this folder out, and read its study.csv"));
        }
        if (!summary.text("format").equals(Optional.of(Integer.toString(Summary.FORMAT)))) {
            throw place.fault(
                    Message.of(
                            "error-results-of-unknown-format",
                            "these results have a format that this release does not know: use the release that wrote them, or a later one"));
        }
        totals = StoredTable.rowsIn(folder.resolve("totals.csv"));
        flatten("", mappingIn(Provenance.EXPERIMENT), (key, value) -> {
            keys.put(key, valueOf(value));
            if (key.equals("forecast.options") && value instanceof Node.Sequence options) {
                options.items().forEach(item -> {
                    if (item instanceof Node.Mapping option
                            && option.get("rule").isPresent()) {
                        option.text("name").ifPresent(namedRules::add);
                    }
                });
            }
        });
        keys.remove("name");
    }

    /** The experiment as it ran, by dotted keys. */
    Map<String, Value> keys() {
        return keys;
    }

    Map<String, String> units() {
        return under("units");
    }

    List<String> observers() {
        return summary.get("observers").filter(Node.Mapping.class::isInstance).stream()
                .flatMap(all -> ((Node.Mapping) all).entries().stream())
                .map(Node.Entry::key)
                .toList();
    }

    String status(String observer) {
        return under("observers." + observer).getOrDefault("status", Status.FAILED.toString());
    }

    /** Those of the summary, and of the last state. */
    Map<String, Double> figures(String observer) {
        Map<String, Double> figures = new LinkedHashMap<>();
        under("observers." + observer)
                .forEach((name, text) -> Shapes.numberIn(new Node.Scalar(text, false, summary.place()))
                        .ifPresent(value -> figures.put(name, value)));
        TimeSeries values = totals(observer).values();
        int all = values.times().size();
        int sized = Quantities.lastSized(values, all);
        if (sized >= 0 && Quantities.isSize(values.columns().get(Quantities.sizeIn(values)))) {
            figures.put(Names.LAST_YEAR, values.times().at(sized));
            figures.put(Names.LAST_SIZE, Quantities.lastSize(values, all));
        }
        // The first release's summary has no advice.
        options(observer).stream()
                .filter(option -> (option.label().startsWith("rule=") || namedRules.contains(option.label()))
                        && option.status().equals(Status.OK.toString()))
                .findFirst()
                .filter(option -> !figures.containsKey(Verdict.ADVICE + "catch"))
                .ifPresent(option -> figures.putAll(
                        Map.of(Verdict.ADVICE + "catch", option.caught(), Verdict.ADVICE + "year", option.year())));
        return figures;
    }

    Estimates totals(String observer) {
        List<StoredTable.Row> rows = of(observer, totals);
        List<String> quantities =
                rows.stream().map(row -> row.text("quantity")).distinct().toList();
        double[] times = rows.stream()
                .mapToDouble(row -> row.number("time"))
                .distinct()
                .sorted()
                .toArray();
        if (rows.size() != times.length * quantities.size()
                || (rows.isEmpty() && status(observer).equals(Status.OK.toString()))) {
            throw Place.of(folder.resolve("totals.csv").toString())
                    .fault(Message.of(
                            "error-results-lack-rows",
                            "rows are missing, so this file has been changed since its run: run the experiment again"));
        }
        Timeline timeline = Timeline.of(
                times.length == 0 ? 0 : times[0],
                times.length < 2 ? 1 : (times[times.length - 1] - times[0]) / (times.length - 1),
                times.length);
        Map<List<String>, StoredTable.Row> cells = new HashMap<>();
        rows.forEach(row -> cells.put(List.of(Double.toString(row.number("time")), row.text("quantity")), row));
        Function<String, TimeSeries> part = heading -> TimeSeries.of(
                timeline,
                quantities,
                k -> quantities.stream()
                        .mapToDouble(name -> Optional.ofNullable(cells.get(List.of(Double.toString(times[k]), name)))
                                .map(row -> row.number(heading))
                                .orElse(Double.NaN))
                        .toArray());
        return rows.stream().allMatch(row -> row.text("lower").isEmpty())
                ? Estimates.of(part.apply("estimate"))
                : Estimates.of(part.apply("estimate"), part.apply("lower"), part.apply("upper"));
    }

    /** The series and classes that an observer fitted. */
    Set<String> fitted(String observer) {
        return of(observer, StoredTable.rowsIn(folder.resolve("residuals.csv"))).stream()
                .map(row -> row.text("series") + "." + row.text("class"))
                .collect(Collectors.toSet());
    }

    /** The first release has no table of options. Its advice year is the first in which their catches differ. */
    List<ComparisonFindings.Option> options(String observer) {
        List<StoredTable.Row> table = of(observer, StoredTable.rowsIn(folder.resolve("catch_options.csv")));
        if (!table.isEmpty()) {
            return table.stream()
                    .map(row -> new ComparisonFindings.Option(
                            row.text("option"), row.number("year"), row.number("catch"), row.text("status")))
                    .toList();
        }
        Collection<List<ComparisonFindings.Option>> byYear =
                of(observer, StoredTable.rowsIn(folder.resolve("forecast.csv"))).stream()
                        .filter(row -> row.text("quantity").equals(Totals.CATCH))
                        .map(row -> new ComparisonFindings.Option(
                                row.text("option"), row.number("time"), row.number("estimate"), row.text("status")))
                        .collect(Collectors.groupingBy(
                                ComparisonFindings.Option::year, TreeMap::new, Collectors.toList()))
                        .values();
        int interim = keys.keySet().stream().anyMatch(key -> key.startsWith("forecast.interim")) ? 1 : 0;
        return byYear.stream()
                .filter(options -> options.stream()
                                .map(ComparisonFindings.Option::caught)
                                .distinct()
                                .count()
                        > 1)
                .findFirst()
                .or(() -> byYear.stream().skip(interim).findFirst())
                .orElse(List.of());
    }

    private static List<StoredTable.Row> of(String observer, List<StoredTable.Row> rows) {
        return rows.stream()
                .filter(row -> row.text("observer").equals(observer))
                .toList();
    }

    private Map<String, String> under(String key) {
        Map<String, String> found = new LinkedHashMap<>();
        flatten("", summary, (name, value) -> {
            if (name.startsWith(key + ".") && value instanceof Node.Scalar scalar) {
                found.put(name.substring(key.length() + 1), scalar.text());
            }
        });
        return found;
    }

    private Node.Mapping mappingIn(String name) {
        Path file = folder.resolve(name);
        if (YamlReader.document(InputFile.read(file).in("UTF-8").text(), file.toString()) instanceof Node.Mapping map) {
            return map;
        }
        throw Place.of(file.toString())
                .fault(Message.of(
                        "error-results-unreadable",
                        "this file has been changed since its run, and cannot be read: run the experiment again"));
    }

    private Value valueOf(Node node) {
        String text = node instanceof Node.Scalar scalar ? scalar.text() : YamlWriter.inOneLine(node);
        String name = text.replaceFirst("#.*", "");
        return Optional.of(name)
                .filter(file -> file.matches("inputs/[^/\\\\]+"))
                .flatMap(file -> InputFile.resolve(folder, file))
                .filter(Files::isRegularFile)
                .map(file -> new Value(
                        text.substring("inputs/".length()),
                        InputFile.read(file).sha256() + text.substring(name.length())))
                .orElseGet(() -> new Value(
                        text,
                        Shapes.numberIn(node).stream()
                                .mapToObj(Double::toString)
                                .findFirst()
                                .orElse(text)));
    }

    /** An item of a list of maps goes by its name, as in {@code --set}. */
    private static void flatten(String key, Node node, BiConsumer<String, Node> leaves) {
        if (node instanceof Node.Mapping map && !map.entries().isEmpty()) {
            map.entries()
                    .forEach(entry -> flatten((key.isEmpty() ? "" : key + ".") + entry.key(), entry.value(), leaves));
        } else if (node instanceof Node.Sequence list && key.matches("observers|fleets|.*surveys|.*cpue")) {
            List<String> names = ItemNames.of(list.items());
            IntStream.range(0, names.size())
                    .forEach(i -> flatten(key + "." + names.get(i), list.items().get(i), leaves));
        } else {
            leaves.accept(key, node);
        }
    }
}
