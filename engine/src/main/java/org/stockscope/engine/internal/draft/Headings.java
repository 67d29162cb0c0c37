package org.stockscope.engine.internal.draft;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stockscope.io.internal.input.Vocabulary;

/** Says what each column of one table is: by its heading, else by the table's name and the columns beside it. */
final class Headings {
    private static final Pattern CODE = Pattern.compile("\\p{Lu}{2}");

    private final List<String> all;
    private final List<String> values;
    private final List<Vocabulary> said;

    Headings(List<Column> table, DerivedColumns derived) {
        all = table.stream().map(Column::heading).toList();
        values = all.stream()
                .filter(heading -> !isError(heading) && !Hint.DETAIL.in(heading))
                .toList();
        said = table.stream()
                .filter(column -> derived.reasonFor(column).isEmpty())
                .map(Column::heading)
                .filter(values::contains)
                .flatMap(heading -> Hint.seriesIn(heading).stream())
                .toList();
    }

    /** The name that marks a column as standard errors or limits, if one does. */
    Optional<String> errorIn(Column column) {
        // A table named after errors may still hold a series beside its errors, or the catch.
        boolean onlyErrors = all.stream().noneMatch(this::isError) && !said.contains(Vocabulary.CATCH);
        return isError(column.heading())
                ? Optional.of(column.heading())
                : Stream.of(CODE.matcher(column.key()).matches() ? "" : column.key(), onlyErrors ? column.page() : "")
                        .filter(Hint.ERROR::in)
                        .findFirst();
    }

    Optional<Meaning> meaningOf(Column column) {
        String heading = column.heading();
        Optional<Vocabulary> named = Hint.seriesIn(column.page())
                .or(() -> Hint.seriesIn(column.title()))
                .filter(kind -> !Hint.NO_KEY.in(column.page()));
        if (Hint.DETAIL.in(heading)) {
            return Optional.empty();
        }
        Optional<Meaning> meaning = Hint.seriesIn(heading)
                .or(() -> Hint.seriesIn(column.key()).filter(kind -> holdsTheValues(heading)))
                .map(kind -> new Meaning(kind, Meaning.Sign.HEADING))
                .or(() -> isOtherQuantity(column)
                        ? Optional.empty()
                        : Hint.TOTAL.in(heading) && values.size() > 1
                                ? ofTotal(named)
                                : named.flatMap(kind -> byTable(heading, kind)).or(() -> faintly(column, named)));
        // In the middle of a name, SE or SD may be a place.
        return errorIn(column)
                .map(name -> meaning.filter(any -> !Hint.PLAIN_ERROR.in(name))
                        .map(sure -> new Meaning(sure.kind(), Meaning.Sign.FAINT)))
                .orElse(meaning);
    }

    /** Catches and efforts add up. A total of indices is none. */
    private Optional<Meaning> ofTotal(Optional<Vocabulary> named) {
        return said.stream()
                .findFirst()
                .or(() -> named)
                .map(kind -> new Meaning(kind, Meaning.Sign.TABLE))
                .or(() -> Optional.of(new Meaning(Vocabulary.CATCH, Meaning.Sign.FAINT)))
                .filter(total -> total.kind() == Vocabulary.CATCH || total.kind() == Vocabulary.EFFORT);
    }

    private Optional<Meaning> byTable(String heading, Vocabulary kind) {
        if (holdsTheValues(heading) && said.isEmpty()) {
            return Optional.of(new Meaning(kind, Meaning.Sign.TABLE));
        }
        boolean mixed = said.stream().anyMatch(other -> isIndex(other) ? !isIndex(kind) : other != kind);
        return Optional.of(new Meaning(kind, Meaning.Sign.FLEET))
                .filter(fleet -> !mixed && (values.stream().noneMatch(Headings::leads) || Hint.FLEET.in(heading)));
    }

    private static Optional<Meaning> faintly(Column column, Optional<Vocabulary> named) {
        String name = column.key() + " " + column.heading();
        boolean index = Hint.BIOMASS.in(name) || (Hint.FLEET.in(name) && !named.equals(Optional.of(Vocabulary.CATCH)));
        return index || Vocabulary.MASS.matches(column.heading()) || Hint.TOTAL.in(column.heading())
                ? Optional.of(new Meaning(index ? Vocabulary.INDEX : Vocabulary.CATCH, Meaning.Sign.FAINT))
                : Optional.empty();
    }

    private boolean isOtherQuantity(Column column) {
        return (values.size() > 1 && Hint.OTHER_QUANTITY.in(column.heading()))
                || (!column.key().isEmpty() && Hint.OTHER_QUANTITY.in(column.key()));
    }

    private boolean holdsTheValues(String heading) {
        return values.size() == 1 || Hint.VALUES.in(heading);
    }

    /** Among fleets, SE is a place, unless the rest of the heading is another column's. */
    private boolean isError(String heading) {
        String rest = Hint.ERROR.removedFrom(heading);
        boolean place = all.stream()
                        .noneMatch(other -> leads(other) || Hint.words(other).equals(rest))
                && (CODE.matcher(heading).matches()
                        ? all.stream().filter(CODE.asMatchPredicate()).anyMatch(code -> !Hint.ERROR.in(code))
                        : Hint.FLEET.in(rest) && Hint.seriesIn(rest).isEmpty());
        return Hint.ERROR.in(heading) && !place;
    }

    static boolean isIndex(Vocabulary kind) {
        return kind == Vocabulary.CPUE || kind == Vocabulary.INDEX;
    }

    /** A table that has a heading such as {@code cpue} or {@code value} is not one with a column for each fleet. */
    private static boolean leads(String heading) {
        return Hint.VALUES.in(heading)
                || (Hint.seriesIn(Hint.words(heading).split(" ", -1)[0]).isPresent() && !Hint.SURVEY_NAME.in(heading));
    }
}
