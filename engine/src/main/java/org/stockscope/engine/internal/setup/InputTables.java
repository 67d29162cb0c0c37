package org.stockscope.engine.internal.setup;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.stockscope.engine.internal.binding.AsRun;
import org.stockscope.engine.internal.binding.Binder;
import org.stockscope.engine.internal.binding.Key;
import org.stockscope.engine.internal.binding.Later;
import org.stockscope.engine.internal.binding.Shapes;
import org.stockscope.engine.internal.binding.Site;
import org.stockscope.engine.internal.binding.Spec;
import org.stockscope.engine.internal.plan.Plan;
import org.stockscope.io.internal.input.InputFile;
import org.stockscope.io.internal.input.Table;
import org.stockscope.io.internal.lowestoft.LowestoftFile;
import org.stockscope.io.internal.output.Csv;
import org.stockscope.io.internal.output.FileNames;
import org.stockscope.io.internal.spreadsheet.Dating;
import org.stockscope.io.internal.spreadsheet.Notation;
import org.stockscope.io.internal.spreadsheet.Selection;
import org.stockscope.io.internal.spreadsheet.TableReader;
import org.stockscope.io.internal.yaml.Node;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;
import org.stockscope.spi.Param;
import org.stockscope.spi.Place;

/** Reads the tables that an experiment names, and keeps each file for the results. */
public final class InputTables {
    private static final String COPIES = "inputs/";
    private static final Message A_TABLE =
            Message.of("error-shape-table", "a table: the name of a file, or {file: ..., column: ...}");

    private static final List<String> PICK_KEYS =
            new Spec(Pick.class).keys().stream().map(Key::name).toList();

    private final Path folder;
    private final Map<String, InputFile> inMemory;

    /** The folders of other experiments, to which their own paths are relative. */
    private final Map<String, Path> folders = new HashMap<>();

    private final Binder binder;
    private final AsRun asRun;
    private final Set<Message> warnings;
    private final Map<String, Table> asRead = new LinkedHashMap<>();
    private final FileNames copies = new FileNames();
    private final Map<Path, Plan.Input> inputs = new LinkedHashMap<>();
    private final IdentityHashMap<Node, Table> tables = new IdentityHashMap<>();

    /** Each case of a sweep, and each refit without a suspect value, asks for the same tables again. */
    private final Map<Reading, Table> read = new HashMap<>();

    private record Reading(Path file, Selection wanted, Dating dating) {}

    /** The keys that pick a table out of a file. */
    public record Pick(
            @Param(
                    doc = "a text table, a Lowestoft file or book.xlsx#sheet, relative to the experiment",
                    standsAlone = true)
            @Later(String.class)
            Site file,

            @Param(doc = "the one column to take") Optional<String> column,
            @Param(doc = "the column of years") Optional<String> time,

            @Param(doc = "the cells that hold the table with its header, such as A3:F40")
            Optional<String> range,

            @Param(doc = "the decimal mark, where the numbers do not show it")
            Optional<Notation.Mark> decimal,

            @Param(doc = "the rows to take from a long table, by further keys, such as {slot: catch.n}")
            Optional<Map<String, String>> where,

            @Param(doc = "a text file's encoding, such as windows-1251, if its letters come out wrong")
            Optional<String> encoding) {

        Selection selection(Optional<String> part) {
            return new Selection(part, column, time, range, decimal, where.orElse(Map.of()), encoding);
        }
    }

    /** A file, and what its name has after a #. */
    record Named(Plan.Input input, Optional<String> part) {}

    InputTables(Script script, Binder binder, AsRun asRun, Set<Message> warnings) {
        folder = script.folder();
        inMemory = script.inMemory();
        this.binder = binder;
        this.asRun = asRun;
        this.warnings = warnings;
    }

    /** Whether a value is meant as a table, whether or not it can be read. */
    synchronized boolean names(Node node) {
        if (node instanceof Node.Mapping map) {
            // A map that has none of a table's keys, even misspelt, holds values: a guess, or one for each class.
            return map.get("estimate").isEmpty()
                    && map.entries().stream()
                            .anyMatch(entry -> PICK_KEYS.contains(entry.key())
                                    || (entry.value() instanceof Node.Scalar && names(entry.value())));
        }
        return node instanceof Node.Scalar scalar
                && Shapes.numberIn(scalar).isEmpty()
                && (scalar.text().matches("(?s).*\\.[A-Za-z]\\w*(#.*)?") || isFile(scalar.text(), scalar.place()));
    }

    /** A table by year. */
    Table read(Site site) {
        return dated(byClass(site));
    }

    /** An index, or what stands beside it. Its times need not be evenly spaced. */
    synchronized Table index(Pick pick, boolean exactly) {
        return dated(picked(pick, exactly ? Dating.EXACT : Dating.ANY));
    }

    synchronized Table lengths(Pick pick, Optional<Double> width) {
        return taken(pick, (file, wanted) -> TableReader.lengths(file, wanted, width));
    }

    /** The keys that a value gives, where the name of a file alone will do. */
    <T> T keysIn(Class<T> record, Site site) {
        if (site.node() instanceof Node.Sequence || (site.node() instanceof Node.Scalar && !names(site.node()))) {
            throw site.expected(A_TABLE);
        }
        Node node = site.node() instanceof Node.Mapping ? site.node() : Node.Mapping.of("file", site.node());
        return binder.record(record, node, site.path(), List.of());
    }

    private static Table dated(Table table) {
        if (table.isYearless()) {
            throw table.place()
                    .fault(
                            Message.of(
                                    "error-table-needs-years",
                                    "this table has classes but no years, which only a model's key can do without: give it a row for each year"));
        }
        return table;
    }

    /** A table by year, or one that holds for all years. */
    synchronized Table byClass(Site site) {
        if (!names(site.node())) {
            throw site.expected(A_TABLE);
        }
        Table table = tables.get(site.node());
        if (table == null) {
            table = picked(keysIn(Pick.class, site), Dating.EVEN);
            tables.put(site.node(), table);
        }
        return table;
    }

    private Table picked(Pick pick, Dating dating) {
        Node node = pick.file().node();
        Table provided = tables.get(node);
        if (provided != null) {
            if (pick.where().isPresent() || pick.encoding().isPresent()) {
                throw pick.file()
                        .fault(Message.of(
                                "error-lowestoft-table-with-keys",
                                "a table of a Lowestoft set takes no where or encoding: remove the key"));
            }
            return pick.column().map(provided::only).orElse(provided);
        }
        return taken(
                pick,
                (file, wanted) -> read.computeIfAbsent(
                        new Reading(file.path(), wanted, dating),
                        unused -> LowestoftFile.of(file)
                                .map(lowestoft -> lowestoft.read(wanted))
                                .orElseGet(() -> TableReader.read(file, wanted, dating))));
    }

    private Table taken(Pick pick, BiFunction<InputFile, Selection, Table> reader) {
        Node node = pick.file().node();
        Named named = open(Shapes.text(pick.file()), node.place());
        asRun.replace(
                node,
                new Node.Scalar(
                        named.input().copy()
                                + named.part().map(part -> "#" + part).orElse(""),
                        false,
                        node.place()));
        Selection wanted = pick.selection(named.part());
        InputFile file = pick.encoding()
                .map(named.input().file()::in)
                .orElse(named.input().file());
        Table table = reader.apply(file, wanted);
        asRead.putIfAbsent(pick.file().path().replaceFirst("\\.file$", ""), table);
        LowestoftFile.of(file)
                .flatMap(LowestoftFile::role)
                .filter(role -> !LowestoftKeys.fits(role, pick.file().path()))
                .ifPresent(role -> warnings.add(Message.of(
                                "file-of-other-role",
                                "{place} is given as {key}, but by its type or name it holds the {role}.")
                        .at(table.place())
                        .with("key", pick.file().path())
                        .with("role", role.phrase())));
        warnings.addAll(table.warnings());
        return table;
    }

    synchronized Named open(String name, Place place) {
        int hash = isFile(name, place)
                ? -1
                : IntStream.range(0, name.length())
                        .filter(i -> name.charAt(i) == '#'
                                && name.substring(0, i).strip().matches("(?s).*\\.[A-Za-z]\\w*"))
                        .findFirst()
                        .orElse(-1);
        String file = hash < 0 ? name : name.substring(0, hash).strip();
        Path path = pathOf(file, place);
        Plan.Input known = inputs.get(path.normalize());
        try {
            return new Named(
                    known != null
                            ? known
                            : keep(file, Optional.ofNullable(inMemory.get(file)).orElseGet(() -> InputFile.read(path))),
                    hash < 0 ? Optional.empty() : Optional.of(name.substring(hash + 1)));
        } catch (BadInputException unreadable) {
            throw place.fault(
                    Message.of("error-file-beside-experiment", "{fault} (paths are relative to the experiment)")
                            .with("fault", unreadable.asMessage()));
        }
    }

    synchronized Path pathOf(String name, Place place) {
        Path path = InputFile.resolve(folders.getOrDefault(place.source(), folder), name)
                .orElseThrow(() -> place.fault(
                        Message.of("error-not-a-file-name", "this cannot be the name of a file: correct it")));
        if (!Files.exists(path) && name.matches("(?s).*\\\\.*|[A-Za-z]:/.*")) {
            throw place.fault(Message.of(
                            "error-windows-path",
                            "there is no file {file}, which is a Windows path: write it relative to the experiment and with forward slashes, as in data/catch.csv")
                    .with("file", name));
        }
        return path;
    }

    InputFile experimentAt(Node.Scalar name) {
        Path path = pathOf(name.text(), name.place());
        folders.put(path.toString(), path.resolveSibling(""));
        try {
            return InputFile.read(path);
        } catch (BadInputException unreadable) {
            throw name.place().fault(unreadable.asMessage());
        }
    }

    /** Notes a file whose checksum and copy belong among the results. */
    synchronized Plan.Input keep(String name, InputFile file) {
        return inputs.computeIfAbsent(
                file.path().normalize(),
                path -> new Plan.Input(
                        name,
                        COPIES
                                + copies.unused(
                                        String.valueOf(path.getFileName()).replaceAll("[\\p{Cntrl}#]", "_")),
                        file));
    }

    /** Notes files that keep their names, in a folder that is named after the first one's. It gives that folder. */
    synchronized String keepTogether(List<InputFile> files) {
        Path own = files.get(0).path().toAbsolutePath().normalize().resolveSibling("");
        String together =
                COPIES + copies.unused(String.valueOf(own.getFileName()).replaceAll("[\\p{Cntrl}#]", "_"));
        for (InputFile file : files) {
            String copy = together + "/" + file.path().getFileName();
            inputs.put(Path.of("", "provided", copy), new Plan.Input(copy, copy, file));
        }
        return together;
    }

    /** A value that names a table which no file holds as it stands. The results get it as a CSV file. */
    synchronized Node provide(Table table, String name, Place place) {
        String copy = COPIES + copies.unused(name + ".csv");
        inputs.put(
                Path.of("", "provided", copy),
                new Plan.Input(
                        copy, copy, new InputFile(Path.of(copy), Csv.of(table).bytes())));
        warnings.addAll(table.warnings());
        Node node = new Node.Scalar(copy, false, place);
        tables.put(node, table);
        asRead.putIfAbsent(name, table);
        return node;
    }

    synchronized Map<String, Table> asRead() {
        return new LinkedHashMap<>(asRead);
    }

    List<Plan.Input> inputs() {
        return List.copyOf(inputs.values());
    }

    private boolean isFile(String name, Place place) {
        return InputFile.resolve(folders.getOrDefault(place.source(), folder), name)
                .filter(Files::isRegularFile)
                .isPresent();
    }
}
