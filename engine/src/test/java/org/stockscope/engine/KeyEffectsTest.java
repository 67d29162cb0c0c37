package org.stockscope.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stockscope.engine.KeyTrials.BASES;
import static org.stockscope.engine.KeyTrials.CHANGES;
import static org.stockscope.engine.KeyTrials.NOT_TRIED;
import static org.stockscope.engine.KeyTrials.SILENT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stockscope.engine.internal.binding.Key;
import org.stockscope.engine.internal.binding.Registry;
import org.stockscope.engine.internal.binding.Spec;
import org.stockscope.engine.internal.setup.InputTables;
import org.stockscope.engine.internal.setup.Sections;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Plugin;
import org.stockscope.spi.UnusedKeys;

/** Every key is changed in every small experiment that takes it. Either a result changes or a warning names the key, and never both. */
@Tag("slow")
class KeyEffectsTest {
    @TempDir
    Path folder;

    private int runs;

    /** The numbers and words of the results, and where the keys stand that warnings name. */
    private record Seen(List<String> cells, Set<String> unused) {
        boolean isAlike(Seen other) {
            return cells.size() == other.cells.size()
                    && IntStream.range(0, cells.size()).allMatch(i -> isAlike(cells.get(i), other.cells.get(i)));
        }

        private static boolean isAlike(String one, String other) {
            if (one.equals(other) || !(one + " " + other).matches("-?\\d[\\d.eE+-]* -?\\d[\\d.eE+-]*")) {
                return one.equals(other);
            }
            double first = Double.parseDouble(one);
            return Math.abs(first - Double.parseDouble(other)) <= 1e-6 * Math.abs(first) + 1e-9;
        }

        boolean names(String path) {
            return unused.contains("--set " + path);
        }
    }

    @Test
    void aKeyChangesAResultOrGetsAWarning() throws IOException {
        SmallStocks stocks = new SmallStocks(folder);
        List<String> wrong = new ArrayList<>();
        Set<String> tried = new HashSet<>();
        Set<String> excuses = new HashSet<>();
        for (Map.Entry<String, String> base : BASES.entrySet()) {
            Seen plain = seenIn(stocks.read(base.getValue()));
            assertThat(plain.unused()).as(base.getKey()).isEmpty();
            for (String change : CHANGES) {
                String[] settings = change.split(" & ", -1);
                String path = change.substring(0, change.indexOf('='));
                Seen changed;
                // A key of a section that the experiment lacks would bring in the section too.
                if (path.contains(".")
                        && !base.getValue().contains(path.substring(0, path.indexOf('.')) + ":")
                        && !path.matches("(data|solver|units)\\..*")) {
                    continue;
                }
                try {
                    changed = seenIn(stocks.read(base.getValue(), settings));
                } catch (BadInputException refusal) {
                    continue;
                }
                Seen before = settings.length == 1 ? plain : withoutFirst(stocks, base.getValue(), settings, plain);
                tried.addAll(List.of(path.split("\\.", -1)));
                String trial = base.getKey() + ": " + change;
                if (changed.isAlike(before) != changed.names(path)) {
                    List<String> excuse = SILENT.stream()
                            .filter(trial::matches)
                            .filter(unused -> !changed.names(path))
                            .toList();
                    excuses.addAll(excuse);
                    if (excuse.isEmpty()) {
                        wrong.add((changed.names(path) ? "false warning, " : "no warning, ") + trial);
                    }
                }
            }
        }
        LittleDataKeysTest.changes()
                .forEach(trial -> tried.addAll(
                        List.of(trial[0].toString().replaceFirst("=.*", "").split("\\.", -1))));
        assertThat(wrong).isEmpty();
        assertThat(excuses).as("the exceptions that are needed").containsAll(SILENT);
        assertThat(declaredKeys())
                .hasSizeGreaterThan(90)
                .filteredOn(key -> !tried.contains(key))
                .as("keys without a change")
                .isSubsetOf(NOT_TRIED);
    }

    private Seen withoutFirst(SmallStocks stocks, String base, String[] settings, Seen otherwise) throws IOException {
        try {
            return seenIn(stocks.read(base, Stream.of(settings).skip(1).toArray(String[]::new)));
        } catch (BadInputException refusal) {
            return otherwise;
        }
    }

    private Seen seenIn(Experiment experiment) throws IOException {
        Path out = folder.resolve("out-" + runs++);
        Collection<Verdict> verdicts;
        if (experiment.isStudy()) {
            verdicts = experiment.runStudy(out, Set.of(), 1, Progress.NONE).values();
        } else {
            Outcome outcome = experiment.run();
            outcome.writeTo(out, Set.of());
            verdicts = outcome.observers().stream()
                    .map(name -> outcome.result(name).verdict())
                    .toList();
        }
        List<String> cells = new ArrayList<>();
        try (Stream<Path> files = Files.list(out)) {
            for (Path table : files.filter(file -> file.toString().endsWith(".csv"))
                    .sorted()
                    .toList()) {
                List<String> lines = Files.readAllLines(table);
                List<String> header = List.of(lines.get(0).split(",", -1));
                for (String line : lines) {
                    String[] row = line.split(",", -1);
                    IntStream.range(0, row.length)
                            .filter(i -> i >= header.size() || !header.get(i).matches("seconds|seed"))
                            .forEach(i -> cells.add(row[i]));
                }
            }
        }
        verdicts.forEach(verdict -> verdict.figures()
                .forEach((name, value) ->
                        cells.addAll(name.contains("seconds") ? List.of() : List.of(name, value.toString()))));
        Set<String> unused = new TreeSet<>();
        Stream.concat(
                        SmallStocks.remarksOn(experiment).stream(),
                        verdicts.stream().flatMap(verdict -> verdict.warningMessages().stream()))
                .filter(warning -> warning.code().equals(UnusedKeys.CODE))
                .forEach(warning -> unused.add(warning.place().orElseThrow().source()));
        return new Seen(cells, unused);
    }

    /** Those of every section and every plugin, but for the keys that pick a table out of a file. */
    private static Set<String> declaredKeys() {
        List<Plugin> plugins = Catalog.pluginsOf(KeyEffectsTest.class.getClassLoader());
        Set<String> names = new TreeSet<>();
        collect(Sections.keys(new Registry(plugins)), names);
        plugins.stream()
                .flatMap(plugin -> plugin.types().stream())
                .forEach(type -> collect(Sections.keysOf(new Spec(type)), names));
        new Spec(InputTables.Pick.class).keys().forEach(key -> names.remove(key.name()));
        return names;
    }

    private static void collect(List<Key> keys, Set<String> names) {
        for (Key key : keys) {
            if (!key.open()) {
                names.add(key.name());
            }
            key.nested().ifPresent(spec -> collect(spec.keys(), names));
        }
    }
}
