package org.stockscope.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stockscope.engine.Outcome;
import org.stockscope.engine.Progress;
import org.stockscope.io.internal.input.Table;
import org.stockscope.io.internal.output.Csv;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;

/** How many slips that matter are found in real stocks, and how many clean stocks are suspected. It prints both rates. */
@Tag("slow")
class PlantedSlipsTest {
    private static final int SLIPS = Integer.getInteger("stockscope.slips", 120);
    private static final long SEED = Long.getLong("stockscope.seed", 1);

    @TempDir
    static Path folder;

    private static Map<String, Path> stocks;

    private enum Shape {
        CELL,
        ROW,
        TAIL
    }

    private record Slip(String table, Shape shape, int year, String label, double factor) {
        boolean hits(double time, String column) {
            return shape == Shape.TAIL ? time >= year : time == year && (shape == Shape.ROW || column.equals(label));
        }
    }

    @BeforeAll
    static void copyTheStocks() throws IOException {
        stocks = SharedStocks.copiedTo(folder);
    }

    private static List<Message> suspicions(Outcome outcome) {
        return outcome.result("smoother").verdict().warningMessages().stream()
                .filter(warning -> warning.code().matches(".*-out-of-scale|zero-catch|zero-value|outliers"))
                .toList();
    }

    @Test
    void mostCleanStocksGetNoWarningAndNoneMoreThanTwo() {
        Map<String, List<Message>> warnings = new LinkedHashMap<>();
        stocks.forEach((name, file) ->
                warnings.put(name, suspicions(Stocks.CATALOG.read(file).run())));

        warnings.forEach((name, all) -> all.forEach(warning -> System.out.println(name + ": " + warning)));
        long clear = warnings.values().stream().filter(List::isEmpty).count();
        System.out.println(clear + " of " + warnings.size() + " clean stocks get no warning of a slip.");
        assertThat(warnings)
                .hasSizeGreaterThan(25)
                .allSatisfy((name, all) -> assertThat(all).as(name).hasSizeLessThanOrEqualTo(2));
        assertThat(2 * clear).isGreaterThan(warnings.size());
    }

    @Test
    void aSlipThatMovesTheResultIsNamed() throws IOException {
        Map<Path, Outcome> clean = new LinkedHashMap<>();
        stocks.values()
                .forEach(file -> clean.put(file, Stocks.CATALOG.read(file).run()));
        clean.values().removeIf(outcome -> !outcome.isOk());
        List<Path> files = List.copyOf(clean.keySet());
        Random random = new Random(SEED);
        int moving = 0;
        int named = 0;
        for (int i = 0; i < SLIPS; i++) {
            Path file = files.get(random.nextInt(files.size()));
            List<String> tables = Pattern.compile("inputs/\\S+?\\.csv")
                    .matcher(Files.readString(file))
                    .results()
                    .map(MatchResult::group)
                    .toList();
            String name = tables.get(random.nextInt(tables.size()));
            Table table = Stocks.table(file.resolveSibling(name));
            // Half of the slips are in the last five years, where they do most harm and are hardest to find.
            int row =
                    table.rows() - 1 - random.nextInt(random.nextBoolean() ? table.rows() : Math.min(5, table.rows()));
            int column = random.nextInt(table.columns().size());
            Slip slip = new Slip(
                    name,
                    Shape.values()[random.nextInt(3)],
                    (int) table.year(row),
                    table.columns().get(column),
                    Math.pow(10, (1 + random.nextInt(3)) * (random.nextBoolean() ? 1 : -1)));
            Optional<Outcome> outcome =
                    isExempt(slip, table, row, column) ? Optional.empty() : runWith(slip, file, table);
            if (outcome.filter(planted -> moves(planted, clean.get(file))).isPresent()) {
                moving++;
                boolean found = suspicions(outcome.get()).stream().anyMatch(warning -> names(warning, slip, table));
                named += found ? 1 : 0;
                if (!found) {
                    System.out.println(
                            "missed: " + file.getParent().getFileName() + " " + slip + " " + suspicions(outcome.get()));
                }
            }
        }

        System.out.println(named + " of " + moving + " slips that move the result by more than 25% are named, out of "
                + SLIPS + " planted.");
        assertThat(moving).isGreaterThan(SLIPS / 10);
        assertThat((double) named / moving).isGreaterThanOrEqualTo(0.95);
    }

    /** The last year's youngest fish times 10 may be a strong year class. A tail of all years is a change of units, not a slip. */
    private static boolean isExempt(Slip slip, Table table, int row, int column) {
        return (slip.shape() == Shape.CELL
                        && slip.factor() == 10
                        && table.columns().size() > 1
                        && column == 0
                        && row == table.rows() - 1)
                || (slip.shape() == Shape.TAIL && row == 0);
    }

    /** Nothing if the slip is refused, as a share above 1 is. */
    private static Optional<Outcome> runWith(Slip slip, Path experiment, Table table) throws IOException {
        Path file = experiment.resolveSibling(slip.table());
        byte[] clean = Files.readAllBytes(file);
        Files.write(
                file,
                Csv.of(table.changed((year, label, value) -> slip.hits(year, label) ? value * slip.factor() : value))
                        .bytes());
        try {
            return Optional.of(Stocks.CATALOG.read(experiment).run(2, Progress.NONE));
        } catch (BadInputException refusal) {
            return Optional.empty();
        } finally {
            Files.write(file, clean);
        }
    }

    private static boolean moves(Outcome planted, Outcome clean) {
        List<String> columns = clean.totals("smoother").values().columns();
        return Stream.of(columns.contains("ssb") ? "ssb" : "biomass", "fbar").anyMatch(quantity -> {
            double[] before = Stocks.total(clean, "smoother", quantity);
            return !planted.totals("smoother").values().columns().contains(quantity)
                    || !(Math.abs(Stocks.total(planted, "smoother", quantity)[before.length - 1]
                                            / before[before.length - 1]
                                    - 1)
                            <= 0.25);
        });
    }

    /** A tail is named by its first year that has a value. */
    private static boolean names(Message warning, Slip slip, Table table) {
        int year = IntStream.range(0, table.rows())
                .filter(row -> table.year(row) >= slip.year() && !table.isEmpty(row))
                .map(row -> (int) table.year(row))
                .findFirst()
                .orElseThrow();
        return warning.place().orElseThrow().source().equals(slip.table())
                && warning.arguments().entrySet().stream()
                        .anyMatch(argument -> !argument.getKey().equals("factor")
                                && argument.getValue().matches("(.*\\D)?" + year + "(\\D.*)?"));
    }
}
