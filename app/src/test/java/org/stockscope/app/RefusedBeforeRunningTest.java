package org.stockscope.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What could only end in a failed run is refused with its place, by check as by run. */
class RefusedBeforeRunningTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        zones | effort=0.5 + sin(2 * pi * t) & simulate.step=1 | --set effort: at t = 0.58
        zones | effort=0.5 + sqrt(cos(2 * pi * t)) & simulate.step=1 | effort is not a number
        zones | effort=5.2 - t & simulate.step=1 & simulate.until=5 & data.catch_is=total | --set effort: at t = 5.20
        interval-prediction | effort=sqrt(27 - t) | --set effort: observer interval: at time 28
        two-surveys | management={years: 3, rule: {type: constant-f, f: fmsy}} | fmsy has no value: it needs a recruitment law
        beverton-holt | management={years: 3, rule: {type: constant-f, f: f40}} | f40 has no value: spawners need
        beverton-holt | management={years: 3, rule: {type: constant-f, f: 1}} & model.catchability=0 & observers=[open-loop] | --set management: management needs a fishery to steer
        two-surveys | forecast={options: [{effort: 3}, {f: fmsy}]} | --set forecast: no option can be forecast, since nothing links effort to F
        two-surveys | forecast={options: [{rule: {type: hockey-stick, f: 0.3, trigger: btrigger}}]} | since btrigger has no value
        beverton-holt | management={years: 3, rule: {type: constant-f, f: 1}} & observers=[{type: open-loop, model: {stock_weight: 2}}] | observer open-loop: only one of its model and the true stock has weights
        beverton-holt | forecast={recruitment_years: [100, 200]} | --set forecast: recruitment_years are outside the data
        """)
    void checkAndRunRefuseAlike(String example, String settings, String message) {
        Path out = folder.resolve("out");
        for (List<String> command : List.of(List.of("check"), List.of("run", "--out", out.toString()))) {
            Cli cli = Cli.run(Stream.of(
                            command.stream(),
                            Stream.of(Stocks.exampleFile(example).toString()),
                            Stream.of(settings.split(" & ", -1)).flatMap(setting -> Stream.of("--set", setting)))
                    .flatMap(part -> part)
                    .toArray(String[]::new));
            assertThat(cli.exit()).isEqualTo(2);
            assertThat(cli.err()).contains(message);
        }
        assertThat(out).doesNotExist();
    }

    @Test
    void aCatchRateNeedsNoEffortAfterItsLastSample() {
        assertThat(Stocks.CATALOG
                        .read(Stocks.exampleFile("zones"), "effort=5 - t", "simulate.until=5", "data.catch_is=rate")
                        .check())
                .isNotEmpty();
    }

    @Test
    void anEffortThatRoundingPutsBelowZeroIsZero() {
        assertThat(2.8 - 0.07 * 40).isNegative();
        assertThat(Stocks.CATALOG
                        .read(Stocks.exampleFile("three-stages"), "effort=2.8 - 0.07 * t")
                        .problem()
                        .effortAt(40))
                .isZero();
    }

    @Test
    void anOptionThatWillBeLeftOutIsForeseenButStopsNoStudy() {
        assertThat(Stocks.CATALOG
                        .read(Stocks.exampleFile("two-surveys"), "forecast={options: [{f: fmsy}]}", "replicates=2")
                        .check()
                        .get("smoother")
                        .warnings())
                .anyMatch(warning -> warning.startsWith("The option f=fmsy is left out"));
    }

    @Test
    void aProgramsClosedLoopIsRefusedAsTheCommandsIs() {
        assertThatThrownBy(() -> Stocks.example(
                        "beverton-holt",
                        "management={years: 3, rule: {type: constant-f, f: 1}}",
                        "observers=[{type: open-loop, model: {stock_weight: 2}}]"))
                .hasMessageContaining("only one of its model and the true stock has weights");
    }
}
