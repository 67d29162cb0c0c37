package org.stockscope.io.internal.lowestoft;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.stockscope.internal.text.Words;
import org.stockscope.io.internal.input.InputFile;
import org.stockscope.io.internal.input.OtherFormats;
import org.stockscope.io.internal.input.Table;
import org.stockscope.io.internal.output.FileNames;
import org.stockscope.spi.Message;
import org.stockscope.spi.Place;

/**
 * One Lowestoft table as a CSV file.
 *
 * @param name the file's name, which is safe on every system
 * @param from the name of the file that it comes from
 * @param meaning what that is taken to be
 */
public record Conversion(String name, String from, String meaning, Table table) {
    /** All that a folder, an index or a single file holds. */
    public static List<Conversion> of(Path source, Consumer<Message> warn) {
        List<Conversion> all = new ArrayList<>();
        Optional<LowestoftSet> set = LowestoftSet.at(source);
        if (set.isPresent()) {
            set.get().warnings().forEach(warn);
            Map<Role, LowestoftFile> files = set.get().files();
            for (Role role : Role.values()) {
                Optional<LowestoftFile> file = files.entrySet().stream()
                        .filter(entry -> entry.getKey().tableName().equals(role.tableName()))
                        .map(Map.Entry::getValue)
                        .findFirst();
                if (all.stream().noneMatch(done -> done.name().equals(role.tableName()))) {
                    file.flatMap(unused -> set.get().table(role))
                            .ifPresent(table ->
                                    all.add(new Conversion(role.tableName(), nameOf(table), role.meaning(), table)));
                }
            }
            set.get()
                    .fleets()
                    .forEach(fleet -> fleet.files()
                            .forEach((role, file) -> all.add(new Conversion(
                                    tableNameOf(role, fleet),
                                    file.name(),
                                    role.meaning() + ", " + fleet.name(),
                                    file.table()))));
            set.get().surveys().forEach(survey -> all.add(of(survey)));
            set.get().spare().forEach(file -> {
                if (file.kind() == LowestoftFile.Kind.TABLE && file.role().isEmpty()) {
                    all.add(of(file));
                } else {
                    warn.accept(Message.of("file-not-in-set", "{file} is not part of the set, and is left out.")
                            .with("file", Place.of(file.name()))
                            .at(file.file().place()));
                }
            });
        } else {
            (Files.isDirectory(source) ? InputFile.filesIn(source, LowestoftSet.MOST_FILES) : List.of(source))
                    .stream().filter(InputFile::isSmall).map(InputFile::read).forEach(OtherFormats::refuse);
            LowestoftFile file = Optional.of(source)
                    .filter(path -> !Files.isDirectory(path))
                    .flatMap(path -> LowestoftFile.of(InputFile.read(path)))
                    .filter(each -> each.kind() != LowestoftFile.Kind.INDEX)
                    .orElseThrow(
                            () -> Place.of(source.toString())
                                    .fault(
                                            Message.of(
                                                    "error-nothing-to-convert",
                                                    "no Lowestoft table was found here: give a folder of them, their index file, or one such file. CSV files and workbooks need no converting")));
            all.addAll(
                    file.hasSurveys()
                            ? file.surveys().stream().map(Conversion::of).toList()
                            : List.of(of(file)));
        }
        all.forEach(each -> each.table().warnings().forEach(warn));
        FileNames names = new FileNames();
        return all.stream()
                .map(each ->
                        new Conversion(names.unused(each.name() + ".csv"), each.from(), each.meaning(), each.table()))
                .toList();
    }

    /** A survey's name as that of its table. */
    public static String tableNameOf(LowestoftSurvey survey) {
        return "survey_" + FileNames.safe(survey.name());
    }

    /** The name of a fleet's table, which holds the fleet's own if the set has several. */
    public static String tableNameOf(Role role, LowestoftFleet fleet) {
        return role.tableName() + (fleet.name().equals(LowestoftFleet.ONLY) ? "" : "_" + fleet.name());
    }

    private static Conversion of(LowestoftFile file) {
        return new Conversion(
                file.role().map(Role::tableName).orElse(FileNames.safe(FileNames.stem(file.name()))),
                file.name(),
                file.role().map(Role::meaning).orElse("a result of type " + file.type() + ", not an input"),
                file.table());
    }

    private static Conversion of(LowestoftSurvey survey) {
        return new Conversion(
                tableNameOf(survey),
                nameOf(survey.table()),
                "survey '" + survey.name() + "'"
                        + survey.timing().stream()
                                .mapToObj(timing -> ", timing " + Words.number(timing, 6))
                                .findFirst()
                                .orElse(""),
                survey.table());
    }

    private static String nameOf(Table table) {
        return String.valueOf(Path.of(table.placeOf(0, 0).source()).getFileName());
    }
}
