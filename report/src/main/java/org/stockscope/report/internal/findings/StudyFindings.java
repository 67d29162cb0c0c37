package org.stockscope.report.internal.findings;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.data.TimeSeries;
import org.stockscope.observer.Verdict;
import org.stockscope.report.internal.chart.Amounts;
import org.stockscope.stock.Names;
import org.stockscope.text.Words;

/**
 * All that a study's report is made from.
 *
 * @param size the quantity that measures the stock in a closed loop; empty without one
 * @param blim NaN if none was given
 */
public record StudyFindings(
        String name,
        Units units,
        List<String> keys,
        List<Group> groups,
        String size,
        double blim,
        List<String> warnings,
        List<String> notes,
        Findings.Provenance provenance) {

    /**
     * One observer's replicates in one combination.
     *
     * @param values that of each swept key
     * @param otherwise the status of the cases that are not ok, or "not ok" if they differ
     * @param error the median over the cases that are ok
     * @param real those of the columns of a real stock that it has a value for
     */
    public record Group(
            List<String> values,
            String observer,
            int cases,
            int ok,
            String otherwise,
            double error,
            double coverage,
            Map<Column, Double> real,
            Optional<Managed> managed) {
        public boolean isMostlyOk() {
            return 2 * ok >= cases;
        }

        public String status() {
            return ok == cases ? "ok" : cases == 1 ? otherwise : (cases - ok) + " of " + cases + " " + otherwise;
        }
    }

    /** A figure of a case on real data, under its heading. */
    public record Column(String figure, String heading) {
        private static final String RATIO = Verdict.STOCK_STATUS + "ratio_";

        /** Those that a table shows among some figures, in its order. */
        public static Map<Column, Double> valuesIn(Map<String, Double> figures) {
            Map<Column, Double> values = new LinkedHashMap<>();
            Stream.of(
                            Stream.of(
                                    new Column(Names.LAST_YEAR, "year"),
                                    new Column(Names.LAST_SIZE, "last size"),
                                    new Column(Names.LAST_FBAR, "last F"),
                                    new Column("last_spr", "SPR"),
                                    new Column("last_f_over_m", "F/M"),
                                    new Column("last_length_ratio", "L/LF=M")),
                            figures.keySet().stream()
                                    .filter(name -> name.startsWith(RATIO))
                                    .map(name -> {
                                        String point = name.substring(RATIO.length());
                                        return new Column(
                                                name,
                                                (point.startsWith("b") ? "B" : point.startsWith("f") ? "F" : "effort")
                                                        + "/"
                                                        + PointNames.shown(point)
                                                                .replace("MSY Btrigger", "Btrigger"));
                                    }),
                            Stream.of(
                                    new Column(
                                            figures.containsKey(Verdict.STOCK_STATUS + "msy")
                                                    ? Verdict.STOCK_STATUS + "msy"
                                                    : Verdict.REFERENCE_POINTS + "msy",
                                            "MSY"),
                                    new Column(Verdict.LOG_LIKELIHOOD, "log-likelihood")))
                    .flatMap(part -> part)
                    .filter(column -> Double.isFinite(figures.getOrDefault(column.figure(), Double.NaN)))
                    .forEach(column -> values.put(column, figures.getOrDefault(column.figure(), Double.NaN)));
            return values;
        }

        public String shown(double value) {
            return figure.equals(Names.LAST_YEAR)
                    ? Words.time(value)
                    : figure.equals(Verdict.LOG_LIKELIHOOD)
                            ? String.format(Locale.ROOT, "%.2f", value)
                            : Amounts.of(value);
        }
    }

    /** The columns that any case on real data has. */
    public List<Column> realColumns() {
        return groups.stream()
                .flatMap(group -> group.real().keySet().stream())
                .distinct()
                .toList();
    }

    /**
     * How a rule did.
     *
     * @param risk the share of the replicates in which the stock fell below Blim
     * @param failures the mean number of failed assessments
     * @param paths the size and the catch of a few replicates
     */
    public record Managed(
            double meanCatch, double variation, double lowest, double risk, double failures, List<TimeSeries> paths) {}

    public boolean isManaged() {
        return !size.isEmpty();
    }

    public List<String> observers() {
        return groups.stream().map(Group::observer).distinct().toList();
    }

    public List<String> valuesOf(int key) {
        return groups.stream().map(group -> group.values().get(key)).distinct().toList();
    }

    /** What sets a group apart from the others, without YAML's brackets. */
    public String nameOf(Group group) {
        List<String> parts = new ArrayList<>(group.values());
        if (parts.isEmpty() || observers().size() > 1) {
            parts.add(group.observer());
        }
        return String.join(", ", parts).replaceAll("[{}]|\\btype: ", "").replace(": ", " ");
    }

    /** The headings, then a row for each of the first groups. Columns without any value are left out. */
    public List<List<String>> table(int most) {
        DoubleFunction<String> share = value -> Double.isNaN(value) ? "–" : Words.percent(value);
        Map<String, Function<Group, String>> columns = new LinkedHashMap<>();
        IntStream.range(0, keys.size())
                .forEach(i -> columns.put(keys.get(i), group -> group.values().get(i)));
        columns.put("observer", Group::observer);
        columns.put("status", Group::status);
        realColumns()
                .forEach(column -> columns.put(
                        column.heading(),
                        group -> Optional.ofNullable(group.real().get(column))
                                .map(column::shown)
                                .orElse("–")));
        columns.put("median error", group -> share.apply(group.error()));
        columns.put("coverage", group -> share.apply(group.coverage()));
        if (isManaged()) {
            columns.put(
                    "mean catch",
                    group -> Amounts.of(group.managed().orElseThrow().meanCatch()));
            columns.put(
                    "its variation",
                    group -> share.apply(group.managed().orElseThrow().variation()));
            columns.put(
                    "median lowest " + Units.Quantity.of(size).brief(),
                    group -> Amounts.of(group.managed().orElseThrow().lowest()));
            columns.put(
                    "risk", group -> share.apply(group.managed().orElseThrow().risk()));
            columns.put(
                    "failed fits",
                    group -> Double.isNaN(group.managed().orElseThrow().failures())
                            ? "–"
                            : Amounts.rough(group.managed().orElseThrow().failures()));
        }
        List<Group> shown = groups.stream().limit(most).toList();
        columns.values()
                .removeIf(cell -> !shown.isEmpty() && shown.stream().map(cell).allMatch("–"::equals));
        return Stream.concat(
                        Stream.of(List.copyOf(columns.keySet())),
                        shown.stream()
                                .map(group -> columns.values().stream()
                                        .map(cell -> cell.apply(group))
                                        .toList()))
                .toList();
    }
}
