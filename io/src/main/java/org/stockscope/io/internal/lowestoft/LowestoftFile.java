package org.stockscope.io.internal.lowestoft;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.stockscope.io.internal.input.InputFile;
import org.stockscope.io.internal.input.Limits;
import org.stockscope.io.internal.input.Table;
import org.stockscope.io.internal.input.Vocabulary;
import org.stockscope.io.internal.spreadsheet.Selection;
import org.stockscope.io.internal.spreadsheet.TableReader;
import org.stockscope.spi.Message;
import org.stockscope.spi.Place;

/** A file whose first lines are those of one of the format's kinds. */
public record LowestoftFile(InputFile file, Kind kind, int type) {
    private static final Pattern COMMA = Pattern.compile(",");

    /** The kinds of file in a set. */
    public enum Kind {
        TABLE,
        SURVEYS,
        /** ICA's layout, for an index of biomass. */
        BIOMASS_INDEX,
        /** The names of the other files. */
        INDEX
    }

    public static Optional<LowestoftFile> of(InputFile file) {
        if (TableReader.isWorkbook(file)) {
            return Optional.empty();
        }
        // Commas are let pass here, so that the file is then refused for them by line.
        List<TextLine> head = TextLine.of(file, file.head())
                .filter(line -> line.place().line() == 1 || !line.fields().isEmpty())
                .limit(6)
                .map(line -> new TextLine(
                        line.place(),
                        line.text(),
                        line.fields().stream().flatMap(COMMA::splitAsStream).toList()))
                .toList();
        List<Integer> second = head.size() < 3 ? List.of() : head.get(1).integers();
        return second.isEmpty()
                ? Optional.empty()
                : kindOf(head, second)
                        .map(kind -> new LowestoftFile(file, kind, second.size() > 1 ? second.get(1) : 0));
    }

    private static Optional<Kind> kindOf(List<TextLine> head, List<Integer> second) {
        boolean alone = head.get(1).fields().size() == 1;
        if (head.size() >= 5
                && second.size() == 2
                && second.get(0) >= 0
                && second.get(0) < 10
                && head.get(2).integers().size() == 2
                && head.get(3).integers().size() == 2
                && head.get(4).integers().size() == 1
                && (head.get(4).fields().size() == 1 || head.get(2).integers().get(0) > 1000)) {
            return Optional.of(Kind.TABLE);
        }
        if (head.size() >= 6
                && second.size() == 1
                && second.get(0) > 100
                && second.get(0) < 1000
                && head.get(3).integers().size() == 2
                && head.get(4).fields().size() >= 4) {
            return Optional.of(Kind.SURVEYS);
        }
        if (second.size() == 3
                && Vocabulary.YEAR.matches(head.get(2).text().replaceFirst("(?<=\\p{L})['\"\\s].*", ""))) {
            return Optional.of(Kind.BIOMASS_INDEX);
        }
        return alone && second.get(0) == 1 && head.stream().skip(2).noneMatch(TextLine::isRow)
                ? Optional.of(Kind.INDEX)
                : Optional.empty();
    }

    public String name() {
        return String.valueOf(file.path().getFileName());
    }

    /** SAM skips the type, so its files' types are often wrong, and their names decide. */
    public Optional<Role> role() {
        return kind == Kind.TABLE ? Role.named(file.path()).or(() -> Role.typed(type)) : Optional.empty();
    }

    /** The number of the fleet, if its name has one. */
    OptionalInt fleet() {
        return kind == Kind.TABLE ? Role.fleetOf(file.path()) : OptionalInt.empty();
    }

    public boolean hasSurveys() {
        return kind == Kind.SURVEYS || kind == Kind.BIOMASS_INDEX;
    }

    public Table table() {
        return new TableFile(this).table();
    }

    public List<LowestoftSurvey> surveys() {
        return kind == Kind.SURVEYS ? new SurveyFile(this).blocks() : new BiomassIndexFile(this).indices();
    }

    /** The file as the one table that a key needs. A survey is chosen by its name, as a sheet is. */
    public Table read(Selection wanted) {
        Place place = file.place();
        if (kind == Kind.INDEX) {
            throw place.fault(Message.of(
                    "error-index-file-as-table",
                    "this is the index of a Lowestoft set, not a table: give it as data.lowestoft"));
        }
        if (wanted.range().isPresent()
                || wanted.time().isPresent()
                || !wanted.where().isEmpty()
                || (kind == Kind.TABLE && wanted.sheet().isPresent())) {
            throw place.fault(
                    Message.of(
                            "error-part-of-lowestoft-file",
                            "a Lowestoft file has no sheet, range, column of times or key for where: give only file, and perhaps column"));
        }
        Table table = kind == Kind.TABLE
                ? table()
                : LowestoftSurvey.named(surveys(), wanted.sheet(), place).table();
        return wanted.column().map(table::only).orElse(table);
    }

    /** The lines after the title, and a warning if some hold R code, which SAM would run. */
    List<TextLine> body(Consumer<Message> warn) {
        Limits.check(file.path().toString(), file.text().lines().count(), 0);
        List<TextLine> lines = TextLine.of(file, file.text()).skip(1).toList();
        lines.stream()
                .filter(line -> line.fields().isEmpty())
                .findFirst()
                .ifPresent(line -> warn.accept(Message.of(
                                "r-code-ignored",
                                "{place}: a line that starts with #' is R code to SAM, but only a comment here.")
                        .at(line.place())));
        return lines.stream().filter(line -> !line.fields().isEmpty()).toList();
    }

    String title() {
        return file.head().lines().findFirst().orElse("").strip();
    }
}
