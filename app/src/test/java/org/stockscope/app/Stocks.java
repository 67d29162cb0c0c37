package org.stockscope.app;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.data.TimeSeries;
import org.stockscope.engine.Catalog;
import org.stockscope.engine.Outcome;
import org.stockscope.engine.internal.binding.Registry;
import org.stockscope.io.internal.input.InputFile;
import org.stockscope.io.internal.input.Table;
import org.stockscope.io.internal.spreadsheet.Selection;
import org.stockscope.io.internal.spreadsheet.TableReader;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.Result;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.Plugin;

/** The experiments that tests share. */
final class Stocks {
    static final Catalog CATALOG = Catalog.installed();
    static final Registry REGISTRY = new Registry(Catalog.pluginsOf(Stocks.class.getClassLoader()));
    static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

    private Stocks() {}

    static Path exampleFile(String name) {
        return ROOT.resolve("examples").resolve(name).resolve(name + ".yaml");
    }

    static Outcome example(String name, String... settings) {
        return CATALOG.read(exampleFile(name), settings).run();
    }

    /** A stock's folder among the data that the project may not carry. Without it the test is skipped, but not in CI. */
    static Path shared(String stock) {
        Path folder = ROOT.resolveSibling("shared").resolve("data").resolve(stock);
        assumeTrue(Files.isDirectory(folder) || Boolean.getBoolean("stockscope.requireData"), "no data at " + folder);
        return folder;
    }

    static Table table(Path file) {
        return TableReader.read(InputFile.read(file), Selection.ALL);
    }

    static TimeSeries stock(Outcome outcome, String observer) {
        return outcome.result(observer).stock().values();
    }

    static Verdict verdict(Outcome outcome, String observer) {
        return outcome.result(observer).verdict();
    }

    static double[] total(Outcome outcome, String observer, String quantity) {
        TimeSeries totals = outcome.totals(observer).values();
        return totals.column(totals.columns().indexOf(quantity));
    }

    static double[] column(Estimates estimates, String quantity) {
        return estimates.values().column(estimates.values().columns().indexOf(quantity));
    }

    static boolean holds(Result.Parameter parameter, double truth) {
        return parameter.lower() <= truth && truth <= parameter.upper();
    }

    /** The share of some limits that hold the truth, over 200 seeds of an example. Every fit counts, whatever its status. */
    static double coverageIn200(String name, Function<Outcome, Stream<Boolean>> held) {
        return IntStream.rangeClosed(1, 200)
                .mapToObj(seed -> example(
                        name, "simulate.seed=" + seed, "management=null", "forecast=null", "reference_points=null"))
                .flatMap(held)
                .mapToDouble(holds -> holds ? 1 : 0)
                .average()
                .orElseThrow();
    }

    static Result.Parameter parameter(Outcome outcome, String name) {
        return outcome.result("smoother").parameters().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    static double[] inYear(TimeSeries series, double year) {
        return series.row(series.times().indexOf(year));
    }

    static double[] cells(TimeSeries series) {
        return IntStream.range(0, series.times().size())
                .mapToObj(series::row)
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    static String list(double... values) {
        return Arrays.toString(values);
    }

    /** The built-in plugins and one more. */
    static Catalog with(Class<? extends Record> type) {
        return with(List.of(type));
    }

    static Catalog with(List<Class<? extends Record>> types) {
        Plugin stranger = () -> types;
        return Catalog.of(Stream.concat(Catalog.pluginsOf(Stocks.class.getClassLoader()).stream(), Stream.of(stranger))
                .toList());
    }
}
