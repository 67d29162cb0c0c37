package org.stockscope.engine.internal.setup;

import java.io.IOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Optional;
import org.stockscope.engine.internal.binding.Registry;
import org.stockscope.io.internal.yaml.Node;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;
import org.stockscope.text.Language;

/** Finds the language that an experiment or an option names. */
public final class Languages {
    public static final String KEY = "language";

    private Languages() {}

    public static Optional<Language> find(String tag) {
        return Language.of(tag, Languages.class.getClassLoader());
    }

    /** Refuses an unknown tag. */
    public static Language named(String tag) {
        return find(tag).orElseThrow(() -> new BadInputException(refusalOf(tag, Languages.class.getClassLoader())));
    }

    /** That of an experiment, with the translations that its plugins bring. */
    static Language of(Node.Mapping tree, Registry registry) {
        if (!(tree.get(KEY).orElse(tree) instanceof Node.Scalar tag)) {
            return Language.ENGLISH;
        }
        ClassLoader loader = joined(registry.loaders());
        return Language.of(tag.text(), loader).orElseThrow(() -> tag.place().fault(refusalOf(tag.text(), loader)));
    }

    /** Each plugin's jar has a loader of its own. */
    private static ClassLoader joined(List<ClassLoader> loaders) {
        return new ClassLoader(Languages.class.getClassLoader()) {
            @Override
            protected Enumeration<URL> findResources(String name) throws IOException {
                List<URL> found = new ArrayList<>();
                for (ClassLoader loader : loaders) {
                    found.addAll(Collections.list(loader.getResources(name)));
                }
                return Collections.enumeration(found);
            }
        };
    }

    private static Message refusalOf(String tag, ClassLoader loader) {
        return Message.of("error-unknown-language", "there is no language '{tag}': write one of {tags,all}")
                .with("tag", tag)
                .with("tags", Language.all(loader).stream().map(Language::tag).toList());
    }
}
