package org.stockscope.engine.internal.setup;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.stockscope.engine.internal.binding.Binder;
import org.stockscope.io.internal.lowestoft.Conversion;
import org.stockscope.io.internal.lowestoft.LowestoftFile;
import org.stockscope.io.internal.lowestoft.LowestoftSet;
import org.stockscope.io.internal.lowestoft.LowestoftSurvey;
import org.stockscope.io.internal.output.Csv;
import org.stockscope.io.internal.yaml.Node;
import org.stockscope.spi.Message;
import org.stockscope.spi.Place;

/** Writes out the surveys of a Lowestoft set, and those of tuning files that an experiment names, as one item each. */
record LowestoftSurveys(
        Optional<LowestoftSet> set, Binder binder, InputTables tables, Set<Message> warnings, Place place) {
    private static final String SURVEYS = "surveys";

    Node.Mapping addedTo(Node.Mapping data) {
        Optional<Node> given = data.get(SURVEYS);
        List<Node> items = data.list(SURVEYS);
        if (items.size() > DataKeys.MOST_SURVEYS) {
            // The list is refused when it is bound, and no file need be opened for that.
            return data;
        }
        List<Node.Mapping> adjustments = items.stream()
                .flatMap(item -> item instanceof Node.Mapping keys
                                && keys.get("file").isEmpty()
                                && keys.get("name").isPresent()
                                && set.isPresent()
                        ? Stream.of(keys)
                        : Stream.empty())
                .toList();
        List<Node> all = new ArrayList<>();
        if (given.isEmpty() || !adjustments.isEmpty()) {
            set.ifPresent(files -> all.addAll(surveysOf(files, adjustments)));
        } else if (!items.isEmpty()
                && set.filter(files -> !files.surveyFiles().isEmpty()).isPresent()) {
            warnings.add(Message.of(
                            "surveys-replaced",
                            "surveys takes the place of those in the Lowestoft set. To keep them, add an item with the name of one and no file.")
                    .at(given.get().place()));
        }
        items.stream()
                .filter(item -> !adjustments.contains(item))
                .flatMap(this::inOwnFile)
                .forEach(all::add);
        return all.isEmpty()
                ? data.without(SURVEYS)
                : data.with(SURVEYS, new Node.Sequence(all, given.orElse(data).place()));
    }

    private List<Node> surveysOf(LowestoftSet files, List<Node.Mapping> adjustments) {
        files.surveyFiles().forEach(file -> tables.keep(file.name(), file.file()));
        List<LowestoftSurvey> surveys = files.surveys();
        Map<String, Node.Mapping> byName = new HashMap<>();
        for (Node.Mapping keys : adjustments) {
            String name = LowestoftSurvey.named(surveys, keys.text("name"), keys.place())
                    .name();
            if (byName.put(name, keys) != null) {
                throw keys.place()
                        .fault(Message.of(
                                        "error-survey-listed-twice",
                                        "the survey '{name}' is listed twice: put its keys in one item")
                                .with("name", name));
            }
        }
        return surveys.stream()
                .map(survey -> itemOf(survey, byName.getOrDefault(survey.name(), Node.Mapping.empty(place))))
                .toList();
    }

    /** An item whose file is a tuning file stands for the survey after its #, or for all of them. */
    private Stream<Node> inOwnFile(Node item) {
        Node.Mapping keys = item instanceof Node.Mapping map ? map : Node.Mapping.of("file", item);
        Optional<InputTables.Named> named = keys.text("file")
                .map(name -> tables.open(name, keys.get("file").orElseThrow().place()));
        Optional<List<LowestoftSurvey>> surveys = named.flatMap(
                        file -> LowestoftFile.of(file.input().file()))
                .filter(LowestoftFile::hasSurveys)
                .map(LowestoftFile::surveys);
        if (surveys.isEmpty()) {
            return Stream.of(keys);
        }
        Optional<String> wanted = named.orElseThrow()
                .part()
                .or(() -> keys.text("name").filter(name -> surveys.get().size() > 1));
        return (wanted.isPresent()
                        ? Stream.of(LowestoftSurvey.named(surveys.get(), wanted, keys.place()))
                        : surveys.get().stream())
                .map(survey -> itemOf(survey, keys));
    }

    private Node itemOf(LowestoftSurvey survey, Node.Mapping own) {
        Node.Mapping item =
                own.with("file", tables.provide(survey.table(), Conversion.tableNameOf(survey), own.place()));
        item = own.get("name").isPresent()
                ? item
                : item.with("name", new Node.Scalar(survey.name(), true, own.place()));
        if (own.get("timing").isPresent()) {
            return item;
        }
        if (survey.timing().isEmpty()
                && own.text("measures")
                        .filter(measure -> !measure.equals("ssb"))
                        .isPresent()) {
            throw own.place()
                    .fault(Message.of(
                                    "error-survey-file-without-timing",
                                    "the file does not say when '{name}' is taken: add timing")
                            .with("name", survey.name()));
        }
        // SSB is counted at spawning, whatever the survey's timing.
        return binder.supplied(
                item,
                item.with("timing", new Node.Scalar(Csv.digits(survey.timing().orElse(0)), false, own.place())));
    }
}
