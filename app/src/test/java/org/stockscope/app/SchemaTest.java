package org.stockscope.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SchemaTest {
    private static final com.networknt.schema.Schema SCHEMA =
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(Cli.printed("schema"));

    private static boolean accepts(String yaml) {
        return SCHEMA.validate(yaml, InputFormat.YAML).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("org.stockscope.app.CommandsTest#examples")
    void acceptsAnExample(String name) throws IOException {
        assertThat(SCHEMA.validate(Files.readString(Stocks.exampleFile(name)), InputFormat.YAML))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "natural_mortality|natural_mortalty",
                "beta: 0.0002|beta: -1",
                "type: beverton-holt|type: beverton",
                "name: low-start|theta: 3",
                "until: 30|until: soon",
                "effort: 8|efort: 8"
            })
    void rejectsAMistake(String right, String wrong) throws IOException {
        assertThat(accepts(Files.readString(Stocks.exampleFile("beverton-holt")).replace(right, wrong)))
                .isFalse();
    }

    @Test
    void asksForAModelUnlessItComesFromAnotherExperiment() {
        assertThat(accepts("observers: [smoother]")).isFalse();
        assertThat(accepts("simulate: {from: fit.yaml, until: 2030}")).isTrue();
    }

    @Test
    void theReferenceIsThatOfTheDeclarations() throws IOException {
        Generated.assertIs("docs/reference.md", Cli.printed("list", "--markdown"));
    }
}
