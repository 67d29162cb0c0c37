package org.stockscope.engine.internal.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.stockscope.engine.internal.binding.ThirdPartyPlugins;
import org.stockscope.engine.internal.plan.Plan;
import org.stockscope.engine.internal.setup.Provenance;
import org.stockscope.engine.internal.setup.Remarks;
import org.stockscope.internal.text.Words;
import org.stockscope.io.internal.output.Json;
import org.stockscope.observer.Check;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.Message;
import org.stockscope.spi.Place;

/** {@code summary.json}: what ran, on which inputs, and each observer's verdict. */
public final class Summary {
    public static final String FILE = "summary.json";
    static final int FORMAT = 1;

    private Summary() {}

    /**
     * What ran.
     *
     * @param plugins the jar of each type that is not built in
     */
    public record About(
            String name, Map<String, String> units, Map<String, String> checksums, Map<String, String> plugins) {
        public static About of(Plan plan, Provenance provenance, ThirdPartyPlugins thirdParty) {
            Map<String, String> plugins = new LinkedHashMap<>();
            thirdParty.types().forEach(spec -> plugins.put(spec.type().name(), ThirdPartyPlugins.jarOf(spec.record())));
            return new About(plan.name(), plan.units(), provenance.checksums(), plugins);
        }
    }

    /**
     * Each observer also gets the remarks on the experiment as a whole.
     *
     * @param places where each observer stands in the experiment, which is the place of its messages that have no other
     */
    public static Json of(About about, Map<String, Verdict> verdicts, Map<String, Place> places, Remarks remarks) {
        Json summary = new Json()
                .put("format", FORMAT)
                .put("version", Version.current())
                .put("name", about.name());
        about.units().forEach(summary.member("units")::put);
        Json inputs = summary.member("inputs");
        about.checksums().forEach((name, sum) -> inputs.put(name, "sha256:" + sum));
        about.plugins().forEach(summary.member("plugins")::put);
        Json observers = summary.member("observers");
        verdicts.forEach((name, verdict) -> {
            Json observer = observers
                    .member(name)
                    .put("status", verdict.status().toString())
                    .put("warnings", texts(verdict.warningMessages(), remarks.warnings()))
                    .put("notes", texts(verdict.noteMessages(), remarks.notes()))
                    .putAll(
                            "checks",
                            verdict.checks().stream().map(Summary::check).toList());
            verdict.figures().forEach((figure, value) -> {
                int dot = figure.indexOf('.');
                (dot < 0 ? observer : observer.member(figure.substring(0, dot))).put(figure.substring(dot + 1), value);
            });
        });
        List<Json> messages = new ArrayList<>(messages(remarks, Optional.empty(), Optional.empty()));
        verdicts.forEach((name, verdict) -> messages.addAll(messages(
                new Remarks(verdict.warningMessages(), verdict.noteMessages()),
                Optional.of(name),
                Optional.ofNullable(places.get(name)))));
        return summary.putAll("messages", messages);
    }

    private static List<String> texts(List<Message> own, List<Message> shared) {
        return Stream.concat(own.stream(), shared.stream()).map(Message::text).toList();
    }

    private static Json check(Check check) {
        return new Json()
                .put("code", check.subject().code())
                .put("check", check.subject().text())
                .put("grade", Words.of(check.grade()))
                .put("finding", check.finding().text());
    }

    private static List<Json> messages(Remarks remarks, Optional<String> observer, Optional<Place> otherwise) {
        BiFunction<Message, String, Json> item = (message, level) -> {
            Json json = new Json()
                    .put("code", message.code())
                    .put("text", message.text())
                    .put("place", message.place().or(() -> otherwise).map(Place::toString))
                    .put("level", level)
                    .put("observer", observer);
            message.arguments().forEach(json.member("arguments")::put);
            return json;
        };
        return Stream.concat(
                        remarks.warnings().stream().map(warning -> item.apply(warning, "warning")),
                        remarks.notes().stream().map(note -> item.apply(note, "note")))
                .toList();
    }
}
