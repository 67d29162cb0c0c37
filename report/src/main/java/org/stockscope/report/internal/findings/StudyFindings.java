package org.stockscope.report.internal.findings;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.data.TimeSeries;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.report.internal.chart.Amounts;
import org.stockscope.report.internal.chart.Texts;
import org.stockscope.spi.Message;
import org.stockscope.stock.Names;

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
        List<Message> warnings,
        List<Message> notes,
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
            Message otherwise,
            double error,
            double coverage,
            Map<Column, Double> real,
            Optional<Managed> managed) {
        public boolean isMostlyOk() {
            return 2 * ok >= cases;
        }

        public Message status() {
            return ok == cases
                    ? Status.OK.word()
                    : cases == 1
                            ? otherwise
                            : Message.of("report-cases-with-status", "{count,whole} of {cases,whole} {status}")
                                    .with("count", cases - ok)
                                    .with("cases", cases)
                                    .with("status", otherwise);
        }
    }

    /** A figure of a case on real data, under its heading. */
    public record Column(String figure, Message heading) {
        private static final String RATIO = Verdict.STOCK_STATUS + "ratio_";
        private static final String MSY = Verdict.REFERENCE_POINTS + "msy";

        /** Those that a table shows among some figures, in its order. */
        public static Map<Column, Double> valuesIn(Map<String, Double> given) {
            // A production model gives its MSY with its status. Both kinds go into one column.
            Map<String, Double> figures = new LinkedHashMap<>(given);
            Optional.ofNullable(given.get(Verdict.STOCK_STATUS + "msy")).ifPresent(own -> figures.put(MSY, own));
            Map<Column, Double> values = new LinkedHashMap<>();
            Stream.of(
                            Stream.of(
                                    new Column(Names.LAST_YEAR, Message.of("report-year-column", "year")),
                                    new Column(Names.LAST_SIZE, Message.of("report-last-size", "last size")),
                                    new Column(Names.LAST_FBAR, Message.of("report-last-f", "last F")),
                                    new Column("last_spr", Message.ofText("SPR")),
                                    new Column("last_f_over_m", Message.ofText("F/M")),
                                    new Column("last_length_ratio", Message.ofText("L/LF=M"))),
                            figures.keySet().stream()
                                    .filter(name -> name.startsWith(RATIO))
                                    .map(name -> new Column(name, ratioTo(name.substring(RATIO.length())))),
                            Stream.of(
                                    new Column(MSY, Message.of("report-msy", "MSY")),
                                    new Column(
                                            Verdict.LOG_LIKELIHOOD,
                                            Message.of("report-log-likelihood", "log-likelihood"))))
                    .flatMap(part -> part)
                    .filter(column -> Double.isFinite(figures.getOrDefault(column.figure(), Double.NaN)))
                    .forEach(column -> values.put(column, figures.getOrDefault(column.figure(), Double.NaN)));
            return values;
        }

        private static Message ratioTo(String point) {
            Message ratio = point.startsWith("b")
                    ? Message.of("report-size-ratio", "B/{point}")
                    : point.startsWith("f")
                            ? Message.of("report-fishing-ratio", "F/{point}")
                            : Message.of("report-effort-ratio", "effort/{point}");
            return ratio.with(
                    "point",
                    point.equals("btrigger") ? Message.of("report-btrigger", "Btrigger") : PointNames.shown(point));
        }

        public Message shown(double value) {
            return figure.equals(Names.LAST_YEAR)
                    ? Amounts.time(value)
                    : figure.equals(Verdict.LOG_LIKELIHOOD) ? Amounts.fixed(value, 2) : Amounts.of(value);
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
    public List<List<Message>> table(int most) {

        TableColumns<Group> columns = new TableColumns<>();
        IntStream.range(0, keys.size())
                .forEach(i -> columns.add(
                        Message.ofText(keys.get(i)),
                        group -> Message.ofText(group.values().get(i))));
        columns.add(Message.of("report-observer-column", "observer"), group -> Message.ofText(group.observer()));
        columns.add(Message.of("report-status-column", "status"), Group::status);
        realColumns()
                .forEach(column -> columns.add(
                        column.heading(),
                        group -> Optional.ofNullable(group.real().get(column))
                                .map(column::shown)
                                .orElse(Texts.DASH)));
        columns.add(Message.of("report-median-error", "median error"), group -> Amounts.percent(group.error()));
        columns.add(Message.of("report-coverage", "coverage"), group -> Amounts.percent(group.coverage()));
        if (isManaged()) {
            columns.add(
                    Message.of("report-mean-catch", "mean catch"),
                    group -> Amounts.of(group.managed().orElseThrow().meanCatch()));
            columns.add(
                    Message.of("report-variation", "its variation"),
                    group -> Amounts.percent(group.managed().orElseThrow().variation()));
            columns.add(
                    Message.of("report-lowest-column", "median lowest {size}")
                            .with("size", Units.Quantity.of(size).brief()),
                    group -> Amounts.of(group.managed().orElseThrow().lowest()));
            columns.add(
                    Message.of("report-risk", "risk"),
                    group -> Amounts.percent(group.managed().orElseThrow().risk()));
            columns.add(
                    Message.of("report-failed-fits", "failed fits"),
                    group -> Double.isNaN(group.managed().orElseThrow().failures())
                            ? Texts.DASH
                            : Amounts.rough(group.managed().orElseThrow().failures()));
        }
        return columns.rows(groups.stream().limit(most).toList());
    }
}
