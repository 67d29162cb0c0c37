package org.stockscope.engine.internal.draft;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.io.internal.input.Vocabulary;

/** The tables by class of an inventory, each with what its names suggest that it holds. */
final class ClassTables {
    private final List<ClassTable> all;
    private final List<Column> columns;
    private final Map<ClassTable, Optional<TableKind>> kinds = new HashMap<>();
    private final List<String> pages;

    ClassTables(Inventory found) {
        all = found.classTables().stream()
                .filter(item -> item.table().values().anyMatch(Double::isFinite))
                .toList();
        columns = found.columns();
        pages = Stream.concat(
                        all.stream().map(ClassTable::page), columns.stream().map(Column::page))
                .map(Hint::words)
                .distinct()
                .toList();
        all.forEach(item ->
                kinds.put(item, named(item).filter(kind -> !item.table().isYearless() || kind.isOfModel())));
    }

    /** The tables that hold something, the best named first. */
    List<ClassTable> holding(TableKind kind) {
        return ofKind(kind)
                .filter(item -> kind == TableKind.CATCH_AT_AGE
                        ? isCatchByClass(item)
                        : item.isByAge() || (kind == TableKind.SURVEY ? hasStagesOfCatch(item) : mayBeByStage(item)))
                .sorted(Comparator.comparing((ClassTable item) -> !isPlain(item, kind))
                        .thenComparing(item -> !Vocabulary.TOTAL.matches(item.own()))
                        .thenComparing(item -> Hint.LANDINGS.in(item.name()) || Hint.FLEET.in(item.name())))
                .toList();
    }

    Optional<ClassTable> first(TableKind kind) {
        return holding(kind).stream().findFirst();
    }

    /** The tables by year and age whose names say nothing. */
    List<ClassTable> unnamed() {
        return all.stream()
                .filter(item -> item.isByAge()
                        && item.table().columns().size() > 1
                        && !item.table().isYearless()
                        && kindOf(item).isEmpty()
                        && !TableKind.namesOtherContent(item.name()))
                .toList();
    }

    /** Whether its name leaves no doubt. */
    static boolean isPlain(ClassTable item, TableKind kind) {
        return kind.isPlainly(item.name()) || kind.isPlainly(item.own());
    }

    /** The first table of the catch, with those of the other fleets if it is only one fleet's. */
    List<ClassTable> fleetsOf(ClassTable caught) {
        List<ClassTable> parts = ofKind(TableKind.CATCH_AT_AGE)
                .filter(item -> (item.isByAge() || isCatchByClass(item))
                        && isOfOneFleet(item)
                        && Hint.LANDINGS.in(item.name()) == Hint.LANDINGS.in(caught.name()))
                .toList();
        return parts.contains(caught) && !Vocabulary.TOTAL.matches(caught.own()) ? parts : List.of(caught);
    }

    private static boolean isOfOneFleet(ClassTable item) {
        return Hint.FLEET.in(item.name())
                || (!item.source().where().isEmpty()
                        && !item.own().isEmpty()
                        && TableKind.of(item.own()).isEmpty());
    }

    /** Whether more than its table's name says that columns which are not plainly ages are classes. They could be fleets. */
    boolean isSurelyByClass(ClassTable item) {
        return item.table().columns().stream().anyMatch(Hint.STAGE::in)
                || isPlain(item, TableKind.CATCH_AT_AGE)
                || all.stream()
                        .anyMatch(other -> kindOf(other)
                                        .filter(TableKind::isOfModel)
                                        .isPresent()
                                && other.table().columns().equals(item.table().columns()));
    }

    /** The headings of columns that are ages only by a letter and a number, as F1 and F2 are. They could be fleets. */
    List<String> letteredIn(ClassTable item) {
        return columns.stream()
                .filter(column -> item.isByAge()
                        && item.table().columns().size() > 1
                        && column.rows().equals(item.source()))
                .map(Column::heading)
                .toList();
    }

    private boolean isCatchByClass(ClassTable item) {
        boolean plainAges = item.isByAge() && letteredIn(item).isEmpty();
        return item.table().columns().size() > 1
                && (plainAges
                        || ((item.isByAge() || mayBeByStage(item))
                                && (isSurelyByClass(item) || !suggestsFleets(item))));
    }

    /** Its columns name fleets, or another table has series that are no survey of its classes. */
    private boolean suggestsFleets(ClassTable caught) {
        Set<TableSource> alike = all.stream()
                .filter(other -> other.table().columns().size() > 1
                        && other.table().columns().stream()
                                .allMatch(label -> caught.table().columnOf(label) >= 0))
                .map(ClassTable::source)
                .collect(Collectors.toSet());
        return caught.table().columns().stream().anyMatch(Hint.FLEET::in)
                || columns.stream()
                        .filter(column -> !column.rows().equals(caught.source()))
                        .anyMatch(column -> Hint.seriesIn(column.heading())
                                .or(() -> Hint.seriesIn(column.page()))
                                .filter(kind -> kind != Vocabulary.CATCH
                                        && (kind != Vocabulary.INDEX || !alike.contains(column.rows())))
                                .isPresent());
    }

    private boolean hasStagesOfCatch(ClassTable survey) {
        return Stream.of(TableKind.CATCH_AT_AGE, TableKind.FISHING_MORTALITY, TableKind.HARVEST_FRACTION)
                .flatMap(kind -> first(kind).stream())
                .anyMatch(item -> !item.isByAge()
                        && survey.table().columns().size() > 1
                        && survey.table().columns().stream()
                                .allMatch(label -> item.table().columnOf(label) >= 0));
    }

    private static boolean mayBeByStage(ClassTable item) {
        List<String> labels = item.table().columns();
        return labels.size() > 1
                && item.strays().isEmpty()
                && labels.stream().allMatch(label -> Hint.seriesIn(label).isEmpty() && !Hint.MEASURE.in(label));
    }

    private Stream<ClassTable> ofKind(TableKind kind) {
        return all.stream().filter(item -> kindOf(item).equals(Optional.of(kind)));
    }

    private Optional<TableKind> kindOf(ClassTable item) {
        return kinds.getOrDefault(item, Optional.empty());
    }

    /** The most particular name decides, unless it is a word such as weight, which needs the sheet's name too. */
    private Optional<TableKind> named(ClassTable item) {
        String own = item.own();
        if (TableKind.namesOtherContent(own)
                || (TableKind.namesOtherContent(item.page()) && !sharesItsDoubtfulWord(item))) {
            return Optional.empty();
        }
        String page = TableKind.namesOtherContent(item.page()) ? core(item.page()) : item.page();
        String name = (page + " " + own).strip();
        return TableKind.of(own)
                .filter(kind -> !Hint.MEASURE.in(own) || TableKind.of(page).isEmpty())
                .or(() -> TableKind.of(name))
                .or(() -> TableKind.plainly(core(item.page())))
                .or(() -> TableKind.of(item.table().title()))
                .or(() -> TableKind.among(name));
    }

    /** Whether the word that suggests other content is in every table's name, as the subdivision SD is in {@code cod_SD25_catage}. */
    private boolean sharesItsDoubtfulWord(ClassTable item) {
        return pages.size() > 1 && !TableKind.namesOtherContent(core(item.page()));
    }

    /** A name without the start and the end that all names share, which are the stock's. */
    private String core(String page) {
        String words = Hint.words(page);
        int start = shared(words, (name, i) -> name.charAt(i));
        int end = shared(words, (name, i) -> name.charAt(name.length() - 1 - i));
        return start + end < words.length()
                ? words.substring(start, words.length() - end).strip()
                : words;
    }

    /** One or two letters are shared by chance. */
    private int shared(String words, BiFunction<String, Integer, Character> letter) {
        int length = (int) IntStream.range(0, words.length())
                .takeWhile(i -> pages.stream()
                        .allMatch(other ->
                                i < other.length() && letter.apply(other, i).equals(letter.apply(words, i))))
                .count();
        return length > 2 ? length : 0;
    }
}
