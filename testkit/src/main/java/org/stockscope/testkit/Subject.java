package org.stockscope.testkit;

import java.util.List;
import org.stockscope.engine.Catalog;
import org.stockscope.engine.internal.binding.AsRun;
import org.stockscope.engine.internal.binding.Binder;
import org.stockscope.engine.internal.binding.Registry;
import org.stockscope.engine.internal.binding.Shapes;
import org.stockscope.engine.internal.binding.Spec;
import org.stockscope.io.internal.yaml.Node;
import org.stockscope.io.internal.yaml.YamlReader;
import org.stockscope.rule.Level;

/** The plugin under test, found and built as an experiment would. */
record Subject(String keys) {
    private static final Registry INSTALLED =
            new Registry(Catalog.pluginsOf(Thread.currentThread().getContextClassLoader()));

    Spec spec() {
        Node node = node();
        return INSTALLED.named(
                node instanceof Node.Scalar name
                        ? name.text()
                        : ((Node.Mapping) node).text("type").orElse(keys));
    }

    <T> T as(Class<T> kind) {
        Binder binder = new Binder(INSTALLED, new AsRun());
        binder.learn(Level.class, site -> new Level(Shapes.text(site), Shapes.numberIn(site.node())));
        return binder.plugin(kind, node(), "", List.of());
    }

    private Node node() {
        return YamlReader.value(keys, "keys()");
    }
}
