package org.stockscope.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SummaryTest {
    @Test
    void messagesHaveTheirCodeArgumentsAndPlaceAndEachObserverItsChecks(@TempDir Path folder) throws IOException {
        Files.writeString(
                Files.createDirectory(folder.resolve("data")).resolve("catch.csv"),
                "year,catch\n2000,5\n2001,6\n2003,4\n");
        Path file = Files.writeString(folder.resolve("stock.yaml"), """
                model: {type: age-structured, natural_mortality: 0.2, fishing_mortality: [0.3, 0.4]}
                data: {catch: data/catch.csv}
                observers: [smoother]
                """);

        Catalog.installed().read(file).run().writeTo(folder.resolve("out"), Set.of());

        assertThat(Experiments.oneLine(folder.resolve("out/summary.json")))
                .contains(
                        "\"messages\": [ { \"code\": \"years-skipped\", \"text\": \"data/catch.csv has no row for 2002: the catch there is taken as missing.\","
                                + " \"place\": \"data/catch.csv\", \"level\": \"warning\", \"observer\": null, \"arguments\": { \"times\": \"2002\" } }",
                        "\"place\": \"stock.yaml:3:13\", \"level\": \"note\", \"observer\": \"smoother\"",
                        "\"checks\": [ { \"code\": \"converged\", \"check\": \"Converged\"")
                .doesNotContain(folder.toString());
    }
}
