package org.stockscope.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each key of the methods for little data changes a result. {@link KeyEffectsTest} would try each on some forty experiments that it is not for. */
class LittleDataKeysTest {
    private static final String RATES = "catch: yield.csv, cpue: [{file: cpue.csv}]";
    private static final String FIT =
            "model: {type: surplus-production}\ncovariates: {sst: sin(t)}\nobservers: [smoother]\n";

    /** Each experiment, with a change on each line. The first setting is on trial, and any others are part of the experiment. */
    static final Map<String, String> CHANGES = Map.of(
            FIT + "data: {" + RATES
                    + "}\nforecast: {options: [{rule: {type: hockey-stick, f: fmsy, trigger: 0.5 * bmsy}}]}",
            """
            model.conventions=spict
            model.substeps=4
            model.points=stochastic
            model.f_dating=end & model.substeps=4
            model.productivity=exp(0.1 * sst)
            model.parameters.b=0.2 & model.productivity=exp(b * sst) & model.parameters.b=0.1
            data.cpue.1.creep=0.02
            data.cpue.1.timing=0.9
            data.cpue.2.use=false & data.cpue=[{file: cpue.csv, name: a}, {file: errors.csv, name: b}]
            data.omit.1.table=catch & data.omit=[{table: cpue, times: 5}]
            data.omit.1.times=6 & data.omit=[{table: cpue, times: 5}]
            data.omit=[{table: cpue, times: 5}]
            data.cpue.1.dated=true & data.cpue.1.file=dated.csv
            data.relative_sd={cpue: errors.csv}
            data.relative_se={cpue: errors.csv}
            observers.1.priors={catchability: {estimate: 0.2, prior_sd: 0.1}}
            forecast.options.1.rule.limit=3 * bmsy
            forecast.options.1.rule.fractile=35
            """,
            FIT + "effort: 2.5 + 2 * sin(t / 4)\ndata: {catch: yield.csv}",
            "effort_creep=0.02",
            SmallStocks.LIFE + "data: {lengths: {file: lengths.csv}}\nobservers: [lbspr]",
            """
            model.linf=52
            model.m_over_k=2
            model.l50=25
            model.l95=38
            model.linf_cv=0.08
            model.fecundity_power=4
            data.lengths.width=4
            data.lengths.labels=lower-edges
            observers.1.sample_size=100
            """,
            "model: {type: life-history, linf: 45}\ndata: {" + RATES
                    + ", lengths: lengths.csv}\nobservers: [indicators]\n"
                    + "forecast: {last_advice: 90, options: [{rule: {type: rfb}}, {rule: {type: chr}}]}",
            """
            model.k=0.1
            data.discards=discards.csv
            observers.1.index=b & data.cpue=[{file: cpue.csv, name: a}, {file: errors.csv, name: b}] & observers.1.index=a
            observers.1.itrigger=500
            observers.1.trigger_factor=3
            observers.1.lc=25
            observers.1.lc_years=[25, 25] & data.lengths=shifting.csv
            observers.1.lc_method=averaged & data.lengths=shifting.csv
            observers.1.lref=30
            observers.1.harvest_rate=2
            observers.1.harvest_years=[3, 9]
            observers.1.harvest_factor=0.5 & observers.1.harvest_years=[3, 9]
            observers.1.discard_survival=0.5 & data.discards=discards.csv
            forecast.options.1.rule.multiplier=0.8
            forecast.options.1.rule.cap=false & forecast.options.1.rule.multiplier=0.1 & observers.1.itrigger=1
            forecast.options.1.rule.interval=3
            forecast.options.1.rule.discard_rate=0.2
            forecast.options.1.rule.discard_years=[1, 5] & data.discards=discards.csv
            forecast.options.2.rule.last_discards=40 & data.discards=discards.csv & observers.1.discard_survival=0.5 & observers.1.harvest_rate=2
            forecast.options.2.rule.index_years=3 & observers.1.harvest_rate=2
            """,
            SmallStocks.MEASURED
                    + "simulate: {initial_state: 300, until: 5, lengths: {linf: 50, k: 0.2}}\nobservers: [indicators]",
            """
            simulate.lengths.fish=50
            simulate.lengths.t0=-0.5
            """);

    @TempDir
    static Path folder;

    private static SmallStocks stocks;

    @BeforeAll
    static void writeTables() throws IOException {
        stocks = new SmallStocks(folder);
        stocks.file("shifting.csv", "year,15,20,25,30\n25,9,4,2,1\n26,1,9,4,2\n27,0,1,30,9\n");
        // No date is that early, so the catches move too.
        for (String name : List.of("yield", "cpue")) {
            List<String> rows = Files.readAllLines(folder.resolve(name + ".csv"));
            stocks.file(
                    name.equals("cpue") ? "dated.csv" : "dated_yield.csv",
                    IntStream.range(0, rows.size())
                            .mapToObj(row -> row == 0
                                    ? rows.get(0)
                                    : rows.get(row)
                                            .replaceFirst(
                                                    "^\\d+", (1990 + row) + (name.equals("cpue") ? "-11-15" : "")))
                            .collect(Collectors.joining("\n")));
        }
    }

    static Stream<Object[]> changes() {
        return CHANGES.entrySet().stream()
                .flatMap(base -> base.getValue().lines().map(change -> new Object[] {change, base.getKey()}));
    }

    @Tag("slow")
    @ParameterizedTest(name = "{0}")
    @MethodSource("changes")
    void aKeyChangesAResult(String change, String base, @TempDir Path out) throws IOException {
        List<String> settings = new ArrayList<>(List.of(change.split(" & ", -1)));
        String trial = settings.remove(0);
        String yaml = change.contains("dated") ? base.replace("yield.csv", "dated_yield.csv") : base;
        String before = resultsOf(stocks.read(yaml, settings.toArray(String[]::new)), out.resolve("before"));
        settings.add(trial);

        assertThat(resultsOf(stocks.read(yaml, settings.toArray(String[]::new)), out.resolve("after")))
                .isNotEqualTo(before);
    }

    private static String resultsOf(Experiment experiment, Path out) throws IOException {
        Outcome outcome = experiment.run();
        assertThat(outcome.isOk()).isTrue();
        outcome.writeTo(out, Set.of());
        StringBuilder all = new StringBuilder(
                outcome.result(outcome.observers().get(0)).verdict().notes().toString());
        for (String table : List.of("totals", "parameters", "catch_options", "advice_components")) {
            all.append(Files.exists(out.resolve(table + ".csv")) ? Files.readString(out.resolve(table + ".csv")) : "");
        }
        return all.toString();
    }
}
