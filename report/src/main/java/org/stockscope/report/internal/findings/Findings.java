package org.stockscope.report.internal.findings;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.stockscope.analysis.AnalysisResult;
import org.stockscope.analysis.Chart;
import org.stockscope.analysis.Scenario;
import org.stockscope.data.Observations;
import org.stockscope.data.TimeSeries;
import org.stockscope.observer.Check;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.Result;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.report.internal.chart.Amounts;
import org.stockscope.report.internal.chart.Axis;
import org.stockscope.report.internal.chart.Pen;
import org.stockscope.report.internal.chart.Texts;
import org.stockscope.spi.Message;

/**
 * All that a report is made from.
 *
 * @param fishing each class's F, where the experiment gives it
 * @param warnings those about the experiment as a whole
 */
public record Findings(
        String name,
        Units units,
        Observations data,
        Landings landings,
        Optional<Truth> truth,
        Optional<TimeSeries> fishing,
        List<Run> runs,
        List<Message> warnings,
        List<Message> notes,
        Provenance provenance) {

    /** One observer. Its totals are made when asked for, since those of a long run are large. */
    public record Run(String name, Result result, Supplier<Estimates> totals, Map<String, AnalysisResult> analyses) {
        public Optional<Chart> chart(String chart) {
            return AnalysisResult.chartIn(analyses.values(), chart);
        }

        /** Those of a chart; none if there is no such chart. */
        public List<Scenario> scenarios(String chart) {
            return chart(chart).map(Chart::scenarios).orElse(List.of());
        }

        /** Its checks with any of these grades. */
        public List<Check> graded(Check.Grade... grades) {
            return verdict().checks().stream()
                    .filter(check -> List.of(grades).contains(check.grade()))
                    .toList();
        }

        public Verdict verdict() {
            return result.verdict();
        }

        public boolean isOk() {
            return verdict().status() == Status.OK;
        }

        /** The words of its red bar, if its status is not ok. */
        public Optional<Message> alarm() {
            return isOk()
                    ? Optional.empty()
                    : Optional.of(Statuses.alarm(verdict().status().word(), name));
        }

        /** Its name, followed by its status unless that is ok. */
        public Message label() {
            return Statuses.label(Message.ofText(name), verdict().status().toString());
        }
    }

    /** The simulated stock, or the user's reference. */
    public record Truth(TimeSeries stock, TimeSeries totals, boolean simulated) {
        public Message label() {
            return simulated ? Message.of("report-truth", "truth") : Message.of("report-reference", "reference");
        }
    }

    /**
     * The observed catch at each time's index.
     *
     * @param asEstimated whether it is in the unit of the observers' own catch
     */
    public record Landings(IntToDoubleFunction values, boolean inWeight, boolean isRate, boolean asEstimated) {}

    /**
     * What it takes to repeat the run.
     *
     * @param checksums each input's SHA-256, by name
     */
    public record Provenance(String version, Map<String, String> checksums, String experiment) {}

    /** These findings without the observers that give only indicators. */
    public Findings ofStocks() {
        return new Findings(
                name,
                units,
                data,
                landings,
                truth,
                fishing,
                runs.stream().filter(run -> run.result().hasStock()).toList(),
                warnings,
                notes,
                provenance);
    }

    public boolean isSimulated() {
        return truth.filter(Truth::simulated).isPresent();
    }

    /** As in the papers, estimates are dashed beside a truth that is solid. For a real stock the first is the solid one. */
    public Pen penOf(Run run) {
        int index = runs.indexOf(run);
        return index == 0 && !isSimulated() ? Pen.number(0).solid() : Pen.number(index);
    }

    public Pen penOfKnown() {
        return isSimulated() || runs.isEmpty() ? Pen.SOLID : new Pen(Pen.SOLID.colour(), "3 3");
    }

    public Message titleFor(Message section, Run run) {
        return runs.size() > 1 ? Texts.labelled(section, Message.ofText(run.name())) : section;
    }

    private boolean hasCalendarYears() {
        return data.times().at(0) >= 1000 && data.times().last() < 3000;
    }

    /** "in 2014", or "at time 30". */
    public Message at(double time) {
        return hasCalendarYears()
                ? Message.of("report-in-year", "in {year,time}").with("year", time)
                : Message.of("report-at-time", "at time {time,time}").with("time", time);
    }

    /** "2014", or "time 30". */
    public Message named(double time) {
        return hasCalendarYears()
                ? Amounts.time(time)
                : Message.of("report-named-time", "time {time,time}").with("time", time);
    }

    /** A scenario's name, followed by its status unless that is ok. */
    public static Message labelOf(Scenario scenario) {
        return Statuses.label(scenario.title(), scenario.status());
    }

    /** The same for a catch option, whose status reads as words. */
    public static Message labelOfOption(Scenario option) {
        return option.isOk() ? option.title() : Texts.qualified(option.title(), Statuses.phraseOf(option.status()));
    }

    public Axis timeAxis(double from, double until) {
        return Axis.ofTime(
                hasCalendarYears()
                        ? Message.of("report-year", "Year")
                        : Message.of("report-time-years", "Time (years)"),
                from,
                until,
                data.times().step());
    }

    public Axis timeAxis() {
        return timeAxis(data.times().at(0), data.times().last());
    }
}
