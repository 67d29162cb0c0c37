package org.stockscope.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A remedy that a message offers works: with it the message is gone, and every status is ok. {@link RemedyRow} says how to write a row. */
class RemediesTest {
    private static final Pattern MESSAGE =
            Pattern.compile("Message\\.of\\(\\s*\"([^\"]*)\",((?:\\s*\\+?\\s*\"(?:[^\"\\\\]|\\\\.)*+\")++)");

    /** An imperative at the start of a sentence or a clause. */
    private static final Pattern REMEDY = Pattern.compile(
            "(?i)(^|[.:;,] )(or |otherwise )?(add|build|change|choose|correct|divide|enlarge|fix|give|leave|lower|raise|remove|rename|say|set|start|use|write) ");

    private static final List<RemedyRow> ROWS = Stream.of(
                    RemediesForFits.ROWS,
                    RemediesForObservers.ROWS,
                    RemediesForPairs.ROWS,
                    RemediesForObserverKeys.ROWS,
                    RemediesForModels.ROWS,
                    RemediesForExperiments.ROWS,
                    RemediesForData.ROWS,
                    RemediesForYears.ROWS,
                    RemediesForFiles.ROWS,
                    RemediesForLayouts.ROWS,
                    RemediesForCells.ROWS,
                    RemediesForLowestoft.ROWS,
                    RemediesForAdvice.ROWS,
                    RemediesForSimulations.ROWS,
                    RemediesForPlugins.ROWS,
                    RemediesForCoupling.ROWS,
                    RemediesForSeries.ROWS,
                    RemediesForRecruitment.ROWS,
                    RemediesForLittleData.ROWS)
            .flatMap(List::stream)
            .toList();

    /** Messages whose remedy is not a change of an experiment, or that no small experiment draws. */
    private static final Set<String> WITHOUT_ROW = Set.of(
            // A note on what the observer is for.
            "catches-ignored",
            // Its remedy is to edit another program's export by hand.
            "make-lowestoft-file",
            // It says which results to read.
            "only-ratios-fixed",
            // Its remedy differs from fit to fit. ChecksTest follows it.
            "better-optimum",
            // Only the workbench gives it.
            "outside-folder",
            // It takes a covariance that rounding has made indefinite.
            "filter-broke-down");

    @TempDir
    static Path tables;

    private static final Map<String, String> TEMPLATES = new TreeMap<>();

    @BeforeAll
    static void writeTablesAndFindTemplates() throws IOException {
        RemedyStocks.writeTo(tables);
        for (String module : List.of("core", "io", "models", "observers", "advice", "engine")) {
            try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java"))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    MESSAGE.matcher(Files.readString(file))
                            .results()
                            .forEach(found -> TEMPLATES.put(
                                    found.group(1), found.group(2).replaceAll("\"\\s*\\+\\s*\"|^\\s*\"|\"$", "")));
                }
            }
        }
    }

    static Stream<Object[]> remedies() {
        return ROWS.stream()
                .flatMap(row -> row.remedies().stream().map(remedy -> new Object[] {row.shows(), remedy, row}));
    }

    @Tag("slow")
    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource("remedies")
    void aRemedyWorks(List<String> shows, String remedy, RemedyRow row, @TempDir Path folder) throws IOException {
        List<String> words = shows.stream().map(RemediesTest::wordsOf).toList();
        RemedyTrial trial = new RemedyTrial(tables, folder, row.experiment());
        assertThat(trial.after(row.fault()).text()).as("without the remedy").contains(words);

        RemedyTrial.Said after = trial.after(remedy);
        assertThat(after.text()).as("with the remedy").doesNotContain(words);
        assertThat(after.isOk()).as(after.text()).isTrue();
    }

    /** Many errors have rows too, which quote their words. But an error need not have one, nor a comment of {@code init}. */
    @Test
    void everyMessageWithARemedyHasARow() {
        Set<String> tried = ROWS.stream().flatMap(row -> row.shows().stream()).collect(Collectors.toSet());
        List<String> withRemedy = TEMPLATES.keySet().stream()
                .filter(code -> !code.matches("(error|init)-.*"))
                .filter(code -> REMEDY.matcher(TEMPLATES.get(code)).find())
                .toList();

        assertThat(withRemedy)
                .filteredOn(code -> !tried.contains(code))
                .containsExactlyInAnyOrderElementsOf(WITHOUT_ROW);
    }

    /** A clause or a following sentence has no code of its own in a verdict, so a message is known by its longest fixed words. */
    private static String wordsOf(String code) {
        return Stream.of(TEMPLATES.getOrDefault(code, code).split("\\{[^}]*}", -1))
                .max(Comparator.comparingInt(String::length))
                .orElseThrow();
    }
}
