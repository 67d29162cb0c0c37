package org.stockscope.engine.internal.reference;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stockscope.engine.internal.binding.Key;
import org.stockscope.engine.internal.binding.Kind;
import org.stockscope.engine.internal.binding.Registry;
import org.stockscope.engine.internal.binding.Spec;
import org.stockscope.engine.internal.setup.Sections;

/** Every key of an experiment and of the plugins, as a Markdown page. */
public final class Reference {
    private final StringBuilder page = new StringBuilder();

    private Reference() {}

    public static String of(Registry registry) {
        Reference reference = new Reference();
        reference.page.append(
                "# Reference\n\n`stockscope list --markdown` writes this page from the declarations by which experiments are read.\n\n## Experiment\n");
        reference.section("", Sections.keys(registry));
        // The analyses are among those top-level keys.
        for (Kind kind : EnumSet.complementOf(EnumSet.of(Kind.ANALYSIS))) {
            reference
                    .page
                    .append("\n## ")
                    .append(kind.plural().substring(0, 1).toUpperCase(Locale.ROOT))
                    .append(kind.plural().substring(1))
                    .append('\n');
            if (kind == Kind.OBSERVER) {
                reference.page.append("\nEvery observer has these keys beside its own.\n");
                reference.table(new Spec(Sections.ObserverKeys.class).keys());
            }
            registry.ofKind(kind).forEach(reference::plugin);
        }
        return reference.page.toString();
    }

    private void section(String path, List<Key> keys) {
        table(keys);
        for (Key key : keys) {
            key.nested().ifPresent(nested -> {
                page.append("\n### `").append(path).append(key.name()).append("`\n");
                section(path + key.name() + ".", nested.keys());
            });
        }
    }

    private void plugin(Spec spec) {
        page.append("\n### `")
                .append(spec.type().name())
                .append("`\n\n")
                .append(spec.type().summary())
                .append('.');
        spec.about().forEach(line -> page.append(' ').append(line).append('.'));
        page.append('\n');
        table(spec.keys());
    }

    private void table(List<Key> keys) {
        page.append(keys.isEmpty() ? "" : "\n| key | meaning | value |\n| --- | --- | --- |\n");
        keys.forEach(key ->
                page.append(Stream.of(key.open() ? "any other" : "`" + key.name() + "`", key.doc(), key.facts())
                        .map(cell -> cell.replace("|", "\\|").replace("<", "&lt;"))
                        .collect(Collectors.joining(" | ", "| ", " |\n"))));
    }
}
