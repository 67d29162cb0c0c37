package org.stockscope.engine.internal.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.stockscope.engine.internal.binding.ThirdPartyPlugins;
import org.stockscope.engine.internal.plan.Plan;
import org.stockscope.engine.internal.setup.Provenance;
import org.stockscope.io.internal.output.Json;
import org.stockscope.observer.Verdict;

/** {@code summary.json}: what ran, on which inputs, and each observer's verdict. */
public final class Summary {
    public static final String FILE = "summary.json";
    private static final int FORMAT = 1;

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

    /** Each observer also gets the warnings about the experiment as a whole. */
    public static Json of(About about, Map<String, Verdict> verdicts, List<String> warnings) {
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
                    .put(
                            "warnings",
                            Stream.concat(verdict.warnings().stream(), warnings.stream())
                                    .toList())
                    .put("notes", verdict.notes());
            verdict.figures().forEach((figure, value) -> {
                int dot = figure.indexOf('.');
                (dot < 0 ? observer : observer.member(figure.substring(0, dot))).put(figure.substring(dot + 1), value);
            });
        });
        return summary;
    }
}
