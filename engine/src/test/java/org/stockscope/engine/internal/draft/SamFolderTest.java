package org.stockscope.engine.internal.draft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stockscope.data.Observations;
import org.stockscope.data.TimeSeries;
import org.stockscope.engine.Catalog;
import org.stockscope.engine.Outcome;
import org.stockscope.observer.Result;
import org.stockscope.observer.Verdict;
import org.stockscope.text.Language;

/** What init makes of a configuration of SAM: the fit must have just the parameters that the configuration numbers. */
class SamFolderTest {
    private static final Catalog CATALOG = Catalog.installed();
    private static final String DEFAULT = "$minAge\n1\n$maxAge\n4\n$fbarRange\n2 3\n";

    /** Those of SAM's default here: three catchabilities, two noises of observations, two of N, and the noise and correlation of F. */
    private static final int USUAL = 9;

    private static final Observations SEEN = CATALOG.parse("""
        model: {type: age-structured, natural_mortality: 0.2, catchability: [0.2, 0.3, 0.4, 0.4], fecundity: 2,
                recruitment: {type: beverton-holt, beta: 0.001}}
        effort: 1.5 + sin(t / 3) / 2
        simulate: {initial_state: [900, 500, 300, 200], start: 1991, until: 2020, recruitment_noise: 0.4, process_noise: 0.1,
                   catch_at_age: true, catch_noise: 0.15, surveys: [{timing: 0.1, noise: 0.2}]}
        """).run().observations();

    @TempDir
    Path folder;

    private static String rowsOf(TimeSeries series, String lead) {
        return IntStream.range(0, series.times().size())
                .mapToObj(k -> Arrays.stream(series.row(k))
                        .mapToObj(Double::toString)
                        .collect(Collectors.joining(" ", lead, "\n")))
                .collect(Collectors.joining());
    }

    private Outcome run(String keys) throws IOException {
        Files.writeString(
                folder.resolve("cn.dat"),
                "Catch\n1 2\n1991 2020\n1 4\n1\n" + rowsOf(SEEN.catchAtAge().orElseThrow(), ""));
        Files.writeString(
                folder.resolve("survey.dat"),
                "Surveys\n101\nQ1\n1991 2020\n1 1 0 0.2\n1 4\n"
                        + rowsOf(SEEN.surveys().get(0).index(), "1 "));
        for (Map.Entry<String, String> table : Map.of("nm", "0.2 0.2 0.2 0.2", "sw", "1 2 3 4", "mo", "0 0.5 1 1")
                .entrySet()) {
            Files.writeString(
                    folder.resolve(table.getKey() + ".dat"), "Biology\n1 2\n1991 2020\n1 4\n2\n" + table.getValue());
        }
        Files.writeString(folder.resolve("final run.cfg"), DEFAULT + keys.replace(";", "\n"));
        Path file = folder.resolve("stock.yaml");
        return CATALOG.read(Files.writeString(
                        file,
                        Drafter.draft(folder, file, Map.of(), Language.ENGLISH).text()))
                .run();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        $corFlag;2                                                           |  0 | fishing_correlation
        $corFlag;0                                                           | -1 | fishing_noise
        $corFlag;1                                                           |  0 | fishing_correlation
        $keyVarF;0 1 1 1;-1 -1 -1 -1                                         |  1 | fishing_noise.2
        $keyVarLogN;0 1 1 2                                                  |  1 | process_noise.4
        $keyVarLogN;0 0 0 0                                                  | -1 | recruitment_noise
        $keyVarObs;0 1 1 1;2 2 0 0                                           |  1 | catch_noise.2
        $keyLogFpar;-1 -1 -1 -1;0 1 0 -1                                     | -1 | survey_catchability.Q1.2
        $keyQpow;-1 -1 -1 -1;0 0 -1 -1                                       |  1 | catchability_power.Q1.1
        $obsCorStruct;ID AR;$keyCorObs;NA NA NA;0 1 1                        |  2 | correlation.Q1.2
        $obsCorStruct;AR AR;$keyCorObs;0 0 0;0 0 0                           |  1 | correlation.catch
        $obsCorStruct;ID US                                                  |  6 | partial_correlation.Q1.1.2
        $predVarObsLink;0 0 0 0;-1 -1 -1 -1                                  |  1 | variance_link.catch
        $keyXtraSd;2 2000 1 0;2 2001 2 0;1 2005 3 1                          |  2 | extra_noise.catch.2005
        $noScaledYears;2;$keyScaledYears;2000 2001;$keyParScaledYA;0 0 1 1;0 0 1 1 | 2 | catch_scaling.2000
        $stockRecruitmentModelCode;3;$constRecBreaks;2000 2010               |  3 | mean
        $stockRecruitmentModelCode;1                                         |  2 | beta
        """)
    void eachEntryIsOneParameter(String keys, int more, String name) throws IOException {
        Result result = run(keys).result("smoother");
        Verdict verdict = result.verdict();

        assertThat(verdict.figure("aic") / 2 + verdict.figure("log_likelihood")).isCloseTo(USUAL + more, within(1e-6));
        assertThat(result.parameters()).anyMatch(parameter -> parameter.name().contains(name));
    }
}
