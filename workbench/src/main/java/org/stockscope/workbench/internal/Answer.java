package org.stockscope.workbench.internal;

import org.stockscope.io.internal.output.Content;
import org.stockscope.io.internal.output.Json;

/** What goes back to the page. */
record Answer(int status, String type, Content body) {
    static Answer of(Json json) {
        return new Answer(200, "application/json", json.content());
    }

    static Answer text(int status, String text) {
        return new Answer(status, "text/plain", Content.of(text));
    }
}
