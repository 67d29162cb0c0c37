package org.stockscope.engine.internal.binding;

import org.stockscope.io.internal.yaml.Node;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;

/**
 * A value to read, with the key that it stands under.
 *
 * @param path the dotted name of the value, which becomes the name of a parameter to estimate
 */
public record Site(Node node, Key key, String path) {

    /** A part of this value, such as one item of its list. */
    public Site part(Node part, String name) {
        return new Site(part, key, path + "." + name);
    }

    public BadInputException fault(Message problem) {
        return node.place().fault(problem);
    }

    /** The error for a value of the wrong shape. */
    public BadInputException expected(Message shape) {
        return fault(Message.of("error-value-of-other-shape", "{key} must be {shape}, not {given}")
                .with("key", key.name())
                .with("shape", shape)
                .with("given", node.phrase()));
    }
}
