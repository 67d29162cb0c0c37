package org.stockscope.engine.internal.screening;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.data.Timeline;
import org.stockscope.engine.internal.binding.Nearest;
import org.stockscope.internal.text.Words;
import org.stockscope.io.internal.yaml.Node;
import org.stockscope.io.internal.yaml.YamlWriter;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Labels;
import org.stockscope.spi.Message;
import org.stockscope.spi.Param;
import org.stockscope.spi.Place;

/** Values of one table that the user leaves out. */
public record Omission(
        @Param(doc = "the series' name, such as catch or a survey's, or the model's key")
        String table,

        @Param(doc = "the years of the values") List<Double> times,
        @Param(doc = "their classes; by default all") Optional<List<String>> classes) {
    private static final String KEY = "data.omit";

    /** Those that leave out just what a suspect holds. */
    public static List<Omission> of(Suspect suspect) {
        Map<Set<Double>, List<String>> labels = new LinkedHashMap<>();
        new TreeMap<>(suspect.times())
                .forEach((label, times) -> labels.computeIfAbsent(times, unused -> new ArrayList<>())
                        .add(label));
        return labels.entrySet().stream()
                .map(same -> new Omission(
                        suspect.table().name(),
                        same.getKey().stream().sorted().toList(),
                        Optional.of(same.getValue())
                                .filter(unused -> suspect.table().byClass())))
                .toList();
    }

    boolean covers(double time, String label) {
        return times.stream().anyMatch(own -> Math.abs(own - time) < 1e-3)
                && classes.map(some -> some.stream().map(Labels::keyOf).anyMatch(Labels.keyOf(label)::equals))
                        .orElse(true);
    }

    /** Refuses a time or a class that its table lacks. */
    void requireWithin(Timeline all, List<String> labels) {
        List<String> lacking = Stream.concat(
                        times.stream()
                                .filter(time -> IntStream.range(0, all.size())
                                        .noneMatch(k -> Math.abs(all.at(k) - time) < 1e-3))
                                .map(Words::time),
                        classes.orElse(List.of()).stream()
                                .filter(label ->
                                        labels.stream().map(Labels::keyOf).noneMatch(Labels.keyOf(label)::equals)))
                .toList();
        if (!lacking.isEmpty()) {
            throw BadInputException.about(
                    KEY,
                    Message.of(
                                    "error-omitted-value-unknown",
                                    "{table} has no year or class {lacking}: correct it, or remove it from omit")
                            .with("table", table)
                            .with("lacking", lacking));
        }
    }

    BadInputException notAmong(List<String> names) {
        return BadInputException.about(
                KEY,
                Message.of("error-omitted-table-unknown", "omit names the table '{table}', which is not read.")
                        .with("table", table)
                        .followedBy(Nearest.suggestion(table, names)));
    }

    /** As it is written in an experiment. */
    public String yaml() {
        Place nowhere = Place.of(KEY);
        Function<String, String> text = name -> YamlWriter.inFlow(new Node.Scalar(name, false, nowhere));
        return "{table: " + text.apply(table) + ", times: "
                + times.stream().map(Words::time).toList()
                + classes.map(some -> ", classes: " + some.stream().map(text).toList())
                        .orElse("") + "}";
    }
}
