package org.stockscope.app.internal;

import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.stockscope.internal.text.Words;
import org.stockscope.io.internal.input.Table;
import org.stockscope.io.internal.lowestoft.Conversion;
import org.stockscope.io.internal.output.Content;
import org.stockscope.io.internal.output.Csv;
import org.stockscope.io.internal.output.NewFiles;
import org.stockscope.spi.Labels;
import org.stockscope.spi.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "convert", description = "Write a Lowestoft set, or one of its files, as CSV tables.")
final class ConvertCommand implements Callable<Integer> {
    @Parameters(paramLabel = "SOURCE", description = "A folder, an index file, or one file.")
    Path source = Path.of("");

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "Where to write the tables.")
    Path out = Path.of("");

    private final Console console;

    @Inject
    ConvertCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Set<Message> warnings = new LinkedHashSet<>();
        Map<Path, Content> files = new LinkedHashMap<>();
        List<List<String>> rows =
                new ArrayList<>(List.of(List.of("from", "taken as", "to", "years", "ages", "missing")));
        for (Conversion each : Conversion.of(source, warnings::add)) {
            Table table = each.table();
            List<String> labels = table.columns();
            files.put(out.resolve(each.name()), Csv.of(table));
            rows.add(List.of(
                    each.from(),
                    each.meaning(),
                    each.name(),
                    Words.time(table.year(0)) + "-" + Words.time(table.span().last()),
                    Labels.ageOf(labels.get(0)).isEmpty()
                            ? "none"
                            : labels.get(0) + "-" + labels.get(labels.size() - 1),
                    Long.toString(table.values().filter(Double::isNaN).count())));
        }
        NewFiles.write(files, NewFiles.elsewhere("--out"));
        console.out().table(rows, 3);
        warnings.forEach(warning -> console.out().paragraph("Warning: ", warning.text()));
        console.out().line("The tables are in " + out);
        return Stockscope.DONE;
    }
}
