package org.stockscope.engine.internal.setup;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.stockscope.engine.internal.binding.Binder;
import org.stockscope.engine.internal.binding.Faults;
import org.stockscope.engine.internal.binding.Kind;
import org.stockscope.engine.internal.binding.Registry;
import org.stockscope.engine.internal.binding.Site;
import org.stockscope.engine.internal.binding.Spec;
import org.stockscope.io.internal.input.Table;
import org.stockscope.io.internal.yaml.Node;
import org.stockscope.model.Model;
import org.stockscope.spi.AgeSpan;
import org.stockscope.spi.Message;
import org.stockscope.spi.Param;
import org.stockscope.spi.PerClass;
import org.stockscope.spi.Place;

/** Learns a stock's classes before its model is built: from a table's header if there is one, else from a list's length. */
record ClassFinder(Registry registry, Binder binder, InputTables tables, Set<Message> warnings) {
    static final AgeSpan WHOLE = new AgeSpan(Optional.empty(), Optional.empty(), false);
    private static final Message THE_MODEL = Message.of("error-origin-model", "the model");

    ClassLayout find(Sections sections, Node.Mapping model, List<Table> catches) {
        Spec spec = registry.typeOf(model, Kind.MODEL);
        binder.otherEntries(spec.record(), model, List.of("type"));
        List<Site> perClass = spec.keys().stream()
                .filter(key -> key.holds(PerClass.class))
                .flatMap(key -> model.get(key.name()).map(node -> new Site(node, key, key.name())).stream())
                .toList();
        Optional<Node> naming = spec.keys().stream()
                .filter(key -> key.param().namesClasses())
                .flatMap(key -> model.get(key.name()).stream())
                .findFirst();
        if (naming.isPresent()
                && naming.get() instanceof Node.Mapping map
                && !map.entries().isEmpty()) {
            return ClassLayout.of(map.entries().stream().map(Node.Entry::key).toList(), THE_MODEL, WHOLE, map.place());
        }
        if (spec.keys().stream().noneMatch(key -> key.holds(PerClass.class))
                || spec.keys().stream().anyMatch(key -> key.param().namesClasses())) {
            Model built = binder.plugin(Model.class, model, "", List.of());
            ModelShape.check(built.prepared());
            return built.classes().isEmpty()
                    ? new ClassLayout(List.of(), List.of(), THE_MODEL, WHOLE)
                    : ClassLayout.of(built.classes(), THE_MODEL, WHOLE, model.place());
        }
        AgeSpan span = spec.inlines(AgeSpan.class) ? binder.part(AgeSpan.class, model) : WHOLE;
        Place place = model.get("ages").orElse(model).place();
        List<Table> own = Faults.each(
                perClass.stream()
                        .filter(site -> tables.names(site.node()) && omitted(site) == 0)
                        .toList(),
                tables::byClass);
        List<Table> labelled = Stream.concat(catches.stream(), own.stream()).toList();
        if (span.classes().isPresent()) {
            return ClassLayout.of(
                    span.classes().get(),
                    Message.ofText("classes"),
                    span,
                    model.get("classes").orElse(model).place());
        }
        if (!labelled.isEmpty()) {
            ClassLayout layout = catches.isEmpty()
                    ? ClassLayout.of(labelled.get(0), span, place)
                    : ClassLayout.ofCatches(catches, span, place);
            labelled.forEach(table -> layout.otherOrderIn(table).ifPresent(doubt -> {
                throw model.place().fault(doubt);
            }));
            sections.reference().flatMap(layout::otherOrderIn).ifPresent(warnings::add);
            return layout;
        }

        // Of lists that disagree, the odd one out is the one to blame.
        List<Site> lists = Stream.of(perClass.stream(), catchabilities(sections, spec), startingStates(sections))
                .flatMap(sites -> sites)
                .filter(site -> site.node() instanceof Node.Sequence)
                .toList();
        List<Integer> lengths = lists.stream()
                .map(site -> ((Node.Sequence) site.node()).items().size() + omitted(site))
                .toList();
        int count = lengths.stream()
                .max(Comparator.comparingInt(length -> Collections.frequency(lengths, length)))
                .orElse(0);
        Optional<Site> list = lists.isEmpty() ? Optional.empty() : Optional.of(lists.get(lengths.indexOf(count)));
        Optional<Table> reference = sections.reference()
                .filter(table -> list.isEmpty() || table.columns().size() == count);
        if (reference.isPresent()) {
            return ClassLayout.of(reference.get(), span, place);
        }
        if (list.isEmpty() && span.ages().isEmpty()) {

            throw model.place()
                    .fault(
                            Message.of(
                                    "error-classes-not-told",
                                    "nothing tells how many classes the stock has: give a value as a list or a table, or add ages: [first, last]"));
        }
        Message origin = list.map(site -> Message.of("error-origin-key", "{key} at {where}")
                        .with("key", site.key().name())
                        .with("where", site.node().place()))
                .orElse(ClassLayout.AGES);
        return ClassLayout.counted(count, origin, span, place);
    }

    static int omitted(Site site) {
        return site.key().param().omits() == Param.Omits.NONE ? 0 : 1;
    }

    /** The fleets' own, under the model's key. */
    private static Stream<Site> catchabilities(Sections sections, Spec model) {
        return model.keys().stream()
                .filter(key -> key.name().equals("catchability"))
                .flatMap(key -> sections.fleets().orElse(List.of()).stream()
                        .flatMap(fleet -> ((Node.Mapping) fleet.node()).get(key.name()).stream())
                        .map(node -> new Site(node, key, key.name())));
    }

    private Stream<Site> startingStates(Sections sections) {
        Stream<Site> guesses = sections.observers().stream()
                .flatMap(observer -> observer.node() instanceof Node.Mapping keys
                        ? binder.part(Sections.ObserverKeys.class, keys).initialState().stream()
                        : Stream.empty());
        return Stream.concat(sections.simulate().map(SimulateKeys::initialState).stream(), guesses);
    }
}
