package org.stockscope.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;
import org.stockscope.engine.Experiment;
import org.stockscope.engine.ExperimentBuilder;
import org.stockscope.io.internal.input.Table;
import org.stockscope.spi.BadInputException;

/** The real stocks among the shared data, each as an experiment whose tables are CSV files in a folder of its own. */
final class SharedStocks {
    static final List<String> BY_AGE =
            List.of("north-sea-cod", "north-sea-herring", "blue-whiting", "northeast-arctic-haddock");

    private SharedStocks() {}

    /** Each stock's experiment, by name. A folder that the product refuses is left out. */
    static Map<String, Path> copiedTo(Path folder) throws IOException {
        Map<String, Supplier<Experiment>> all = new LinkedHashMap<>();
        BY_AGE.forEach(name ->
                all.put(name, () -> Stocks.CATALOG.read(Stocks.shared(name).resolve("stock.yaml"), "reference=null")));
        for (String group : List.of("official", "lowestoft-samples")) {
            for (Path set : foldersIn(Stocks.shared(group))) {
                all.put(
                        nameOf(set),
                        () -> builder("age-structured")
                                .setText("data.lowestoft", set.toString())
                                .build());
            }
        }
        for (String name : List.of("namibian-hake", "south-atlantic-albacore")) {
            String file = Stocks.shared("catch-effort").resolve(name + ".csv").toString();
            all.put(
                    name,
                    () -> builder("surplus-production")
                            .set(
                                    "data.catch",
                                    column(Stocks.table(Path.of(file)).only("catch")))
                            .set("data.cpue", column(Stocks.table(Path.of(file)).only("cpue")))
                            .build());
        }
        for (Path stock : foldersIn(Stocks.shared("data-limited"))) {
            if (Files.exists(stock.resolve("indices.csv"))) {
                List<String> indices = Files.readAllLines(stock.resolve("indices.csv"));
                all.put(nameOf(stock), () -> production(stock, indices));
            }
        }
        Map<String, Path> copies = new LinkedHashMap<>();
        for (Map.Entry<String, Supplier<Experiment>> stock : all.entrySet()) {
            try {
                Experiment experiment = stock.getValue().get();
                experiment.check();
                for (Map.Entry<String, byte[]> file : experiment.files().entrySet()) {
                    Path copy = folder.resolve(stock.getKey()).resolve(file.getKey());
                    Files.createDirectories(copy.getParent());
                    Files.write(copy, file.getValue());
                }
                copies.put(stock.getKey(), folder.resolve(stock.getKey()).resolve("experiment.yaml"));
            } catch (BadInputException refusal) {
                System.out.println(stock.getKey() + " is refused: "
                        + refusal.getMessage().lines().findFirst().orElseThrow());
            }
        }
        return copies;
    }

    private static Experiment production(Path stock, List<String> indices) {
        Map<String, Map<Integer, Double>> byName = new LinkedHashMap<>();
        indices.stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .forEach(cells -> byName.computeIfAbsent(cells[0], name -> new TreeMap<>())
                        .put((int) Double.parseDouble(cells[1]), Double.parseDouble(cells[2])));
        ExperimentBuilder builder = builder("surplus-production")
                .setText("data.catch", stock.resolve("catch.csv").toString())
                .set("data.cpue", Collections.nCopies(byName.size(), 0).toString());
        int position = 0;
        for (Map.Entry<String, Map<Integer, Double>> index : byName.entrySet()) {
            Timeline years = Timeline.years(
                    Collections.min(index.getValue().keySet()),
                    Collections.max(index.getValue().keySet()));
            builder.set("data.cpue." + ++position + ".file", TimeSeries.of(years, List.of("cpue"), k ->
                    new double[] {index.getValue().getOrDefault((int) years.at(k), Double.NaN)}));
        }
        return builder.build();
    }

    private static TimeSeries column(Table table) {
        return TimeSeries.of(table.span(), table.columns(), k ->
                new double[] {table.at(table.span().at(k), 0)});
    }

    private static ExperimentBuilder builder(String model) {
        return Stocks.CATALOG.experiment().set("model.type", model).set("observers", "[smoother]");
    }

    private static String nameOf(Path folder) {
        return folder.getFileName().toString();
    }

    private static List<Path> foldersIn(Path parent) throws IOException {
        try (Stream<Path> entries = Files.list(parent)) {
            return entries.filter(Files::isDirectory).sorted().toList();
        }
    }
}
