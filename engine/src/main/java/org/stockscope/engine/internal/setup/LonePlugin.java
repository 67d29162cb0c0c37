package org.stockscope.engine.internal.setup;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.stockscope.engine.internal.binding.AsRun;
import org.stockscope.engine.internal.binding.Binder;
import org.stockscope.engine.internal.binding.Registry;
import org.stockscope.engine.internal.binding.Shapes;
import org.stockscope.engine.internal.binding.Site;
import org.stockscope.engine.internal.screening.Screening;
import org.stockscope.io.internal.input.Table;
import org.stockscope.io.internal.yaml.Node;
import org.stockscope.rule.Level;
import org.stockscope.spi.Message;
import org.stockscope.spi.Param;
import org.stockscope.spi.PerClass;
import org.stockscope.spi.Place;

/** Builds one plugin without a model or data, as its contract needs it. Its keys may have every shape that they may in an experiment. */
public final class LonePlugin {
    /** The classes of a value that is one number, if no list tells of any. */
    private static final int CLASSES = 10;

    private final AsRun asRun = new AsRun();
    private final Set<Message> warnings = new LinkedHashSet<>();
    private final Binder binder;
    private final InputTables tables;

    record Beside(@Param(doc = "as in an experiment") Optional<Map<String, Site>> covariates) {}

    /** Of the keys beside it, only the covariates count. */
    public LonePlugin(Registry registry, Node.Mapping beside) {
        binder = new Binder(registry, asRun);
        tables = new InputTables(
                new Script(beside, Path.of(""), "keys", Optional.empty(), Map.of()), binder, asRun, warnings);
        binder.reader().learn(Table.class, tables::read);
        binder.reader().learn(Level.class, site -> new Level(Shapes.text(site), Shapes.numberIn(site.node())));
        new Covariates(binder.part(Beside.class, beside).covariates().orElse(Map.of()), binder, tables);
    }

    public <T> T read(Class<T> kind, Node keys) {
        int longest = binder.keysOf(keys).entries().stream()
                .mapToInt(entry -> entry.value() instanceof Node.Sequence list
                        ? list.items().size()
                        : 0)
                .max()
                .orElse(0);
        binder.reader()
                .learn(
                        PerClass.class,
                        site -> new KnownValues(
                                        binder,
                                        tables,
                                        classesOf(site, longest > 0 ? longest : CLASSES),
                                        Optional.empty(),
                                        List.of(),
                                        warnings,
                                        new KnownTables(new Screening(Optional.empty()), Optional.empty()))
                                .perClass(site));
        return binder.plugin(kind, keys, "", List.of());
    }

    private ClassLayout classesOf(Site site, int usual) {
        Place place = site.node().place();
        if (tables.names(site.node())) {
            return ClassLayout.of(tables.byClass(site), ClassFinder.WHOLE, place);
        }
        if (site.node() instanceof Node.Mapping map && map.get("estimate").isEmpty()) {
            return ClassLayout.of(
                    map.entries().stream().map(Node.Entry::key).toList(),
                    Message.ofText(site.key().name()),
                    ClassFinder.WHOLE,
                    place);
        }
        return ClassLayout.counted(
                site.node() instanceof Node.Sequence list ? list.items().size() + ClassFinder.omitted(site) : usual,
                Message.ofText(site.key().name()),
                ClassFinder.WHOLE,
                place);
    }
}
