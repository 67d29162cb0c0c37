package org.stockscope.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stockscope.analysis.Analysis;
import org.stockscope.analysis.AnalysisResult;
import org.stockscope.analysis.Assessment;
import org.stockscope.data.TimeSeries;
import org.stockscope.observer.Verdict;
import org.stockscope.rule.HarvestRule;
import org.stockscope.spi.Param;
import org.stockscope.spi.Type;

/** A built-in type that came after the first release never breaks a plugin that had its name before. */
class ShadowingTest {
    @TempDir
    Path folder;

    @Type(name = "retrospective", summary = "A third party's own")
    record OwnRetrospective(@Param(doc = "any number") int retrospective) implements Analysis {
        @Override
        public AnalysisResult analyse(Assessment fit) {
            return AnalysisResult.of(Verdict.OK.withFigure("own.peels", retrospective));
        }
    }

    @Type(name = "forecast", summary = "A rule with the name of an analysis")
    record ForecastRule() implements HarvestRule {
        @Override
        public Advice advise(Perceived stock) {
            return Advice.ofCatch(123);
        }
    }

    @Type(name = "smoother", summary = "A rule with a name of the first release")
    record SmootherRule() implements HarvestRule {
        @Override
        public Advice advise(Perceived stock) {
            return Advice.ofCatch(1);
        }
    }

    @Type(name = "effort", summary = "An analysis with the name of a key")
    record EffortAnalysis() implements Analysis {
        @Override
        public AnalysisResult analyse(Assessment fit) {
            return AnalysisResult.NONE;
        }
    }

    @Test
    void oneOfTheSameKindTakesItsPlaceWithANote() throws IOException {
        Experiment experiment =
                Experiments.with(List.of(OwnRetrospective.class)).parse(Experiments.SURVEYED + "retrospective: 500");
        Outcome outcome = experiment.run();
        outcome.writeTo(folder);

        assertThat(outcome.result("smoother").verdict().figures())
                .containsEntry("own.peels", 500.0)
                .doesNotContainKey("mohns_rho.ssb");
        assertThat(experiment.notes())
                .singleElement()
                .asString()
                .contains("its own analysis retrospective", "takes its place");
        assertThat(folder.resolve("summary.json")).content().contains("\"code\": \"shadows-built-in\"");
        assertThat(folder.resolve("report.html")).content().contains("takes its place");
    }

    @Test
    void oneOfAnotherKindWorksBesideIt() {
        Experiment experiment = Experiments.with(List.of(ForecastRule.class))
                .parse(Experiments.SURVEYED + "forecast: {options: [{rule: forecast}]}");

        TimeSeries totals =
                experiment.run().forecast("smoother").get("rule=forecast").values();

        assertThat(totals.get(0, totals.columns().indexOf("catch"))).isCloseTo(123, within(1e-6));
        assertThat(experiment.notes()).singleElement().asString().contains("Both work");
    }

    @Test
    void aNameOfTheFirstReleaseOrOfAKeyIsRefused() {
        assertThatThrownBy(() -> Experiments.with(List.of(SmootherRule.class)))
                .hasMessageContaining("two plugins are named 'smoother'");
        assertThatThrownBy(() -> Experiments.with(List.of(EffortAnalysis.class)).parse(Experiments.SURVEYED))
                .hasMessageContaining("has the name of another top-level key");
    }

    @Test
    void theReservedNamesAreThoseOfTheFirstRelease() throws IOException {
        assertThat(Files.readAllLines(
                        Path.of("src/main/resources/org/stockscope/engine/internal/binding/reserved-names.txt")))
                .containsExactlyInAnyOrderElementsOf(
                        Files.readAllLines(Path.of("../compatibility/0.1.0/reference.txt")).stream()
                                .dropWhile(line -> !line.equals("## Models"))
                                .filter(line -> line.startsWith("### "))
                                .map(line -> line.replaceAll("[#` ]", ""))
                                .toList());
    }
}
