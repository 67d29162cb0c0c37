package org.stockscope.engine;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stockscope.data.TimeSeries;
import org.stockscope.engine.internal.binding.Registry;
import org.stockscope.engine.internal.binding.TreeEdits;
import org.stockscope.engine.internal.setup.Script;
import org.stockscope.io.internal.input.InputFile;
import org.stockscope.io.internal.output.Csv;
import org.stockscope.io.internal.output.FileNames;
import org.stockscope.io.internal.yaml.Node;
import org.stockscope.io.internal.yaml.YamlReader;
import org.stockscope.spi.Place;

/**
 * An experiment that is put together in Java. Its keys are dotted, as for {@code --set}; a later one replaces an earlier.
 *
 * <pre>{@code
 * Experiment experiment = Catalog.installed().experiment()
 *         .set("model.type", "surplus-production")
 *         .set("data.catch", catches)
 *         .set("data.cpue", catchRates)
 *         .set("observers", "[smoother]")
 *         .build();
 * }</pre>
 */
public final class ExperimentBuilder {
    private final Registry registry;
    private final Map<String, InputFile> tables = new HashMap<>();
    private Node tree = new Node.Mapping(List.of(), Place.of(Catalog.UNTITLED));

    ExperimentBuilder(Registry registry) {
        this.registry = registry;
    }

    /** Sets a key to any value, written as YAML. Paths are relative to the working folder. */
    public ExperimentBuilder set(String key, String yaml) {
        tree = TreeEdits.set(tree, key, YamlReader.value(yaml, key));
        return this;
    }

    /** Sets a key to a text as it stands, such as a name or a path, whatever YAML would make of it. */
    public ExperimentBuilder setText(String key, String text) {
        tree = TreeEdits.set(tree, key, new Node.Scalar(text, true, Place.of(key)));
        return this;
    }

    /** Sets a key to one number, or to a list of several. */
    public ExperimentBuilder set(String key, double... numbers) {
        return set(key, numbers.length == 1 ? Double.toString(numbers[0]) : Arrays.toString(numbers));
    }

    /**
     * Sets a key to a table, in which NaN is a missing value. Messages and results show it as a CSV file named after the key.
     * An item of a list must be there first: set {@code data.surveys} to {@code [{name: spring, timing: 0.2}]}, then {@code data.surveys.spring.file}.
     */
    public ExperimentBuilder set(String key, TimeSeries table) {
        String name = FileNames.safe(key) + "_" + (tables.size() + 1) + ".csv";
        tables.put(name, new InputFile(Path.of(name), Csv.of(table).bytes()));
        return set(key, name);
    }

    /**
     * The experiment as it stands. The builder can go on to make others.
     *
     * @throws org.stockscope.spi.BadInputException with the key and the remedy of each fault
     */
    public Experiment build() {
        return new Experiment(
                new Script(tree, Path.of(""), Catalog.UNTITLED, Optional.empty(), Map.copyOf(tables)), registry);
    }
}
