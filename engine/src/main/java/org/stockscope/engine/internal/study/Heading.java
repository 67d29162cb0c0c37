package org.stockscope.engine.internal.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.advice.internal.analyses.ReferencePoints;
import org.stockscope.advice.internal.projection.Stepper;
import org.stockscope.engine.internal.binding.ThirdPartyPlugins;
import org.stockscope.engine.internal.management.ClosedLoop;
import org.stockscope.engine.internal.plan.Plan;
import org.stockscope.engine.internal.plan.Requests;
import org.stockscope.engine.internal.results.Summary;
import org.stockscope.engine.internal.setup.Design;
import org.stockscope.engine.internal.setup.Languages;
import org.stockscope.engine.internal.setup.Provenance;
import org.stockscope.engine.internal.setup.Remarks;
import org.stockscope.engine.internal.setup.Sweep;
import org.stockscope.engine.study.Shard;
import org.stockscope.io.internal.input.InputFile;
import org.stockscope.observer.Verdict;
import org.stockscope.report.internal.chart.Texts;
import org.stockscope.spi.Message;
import org.stockscope.spi.Place;
import org.stockscope.text.Language;

/**
 * The first line of a journal: all that is needed, beside the cases, to write a study's results.
 *
 * @param fingerprint of the experiment, its tables and its plugins
 * @param size the quantity that measures the stock in a closed loop; empty without one
 * @param copies the names of the experiment's files among the results
 * @param wording the remarks as the study's report shows them
 */
record Heading(
        String fingerprint,
        Shard shard,
        Design design,
        String size,
        double blim,
        Summary.About about,
        Remarks remarks,
        List<String> copies,
        Wording wording) {
    /** The figures with which every row starts. */
    static final List<String> SCORES = List.of(Verdict.MEDIAN_RELATIVE_ERROR, Verdict.COVERAGE);

    private static final String FORMAT = "stockscope-journal-1";

    /** A journal keeps no arguments, so remarks that are read back are text: in English, and in the study's language. */
    record Wording(Language language, Remarks remarks) {}

    static Heading of(Sweep sweep, Shard shard) {
        Plan plan = sweep.first();
        Provenance provenance = sweep.provenance();
        Requests requests = plan.requests();

        return new Heading(
                fingerprintOf(sweep),
                shard,
                sweep.design(),
                requests.management().isEmpty() ? "" : Stepper.sizeNameOf(plan.problem()),
                ReferencePoints.keysAmong(requests.analyses().values()).blim().orElse(Double.NaN),
                Summary.About.of(plan, provenance, sweep.thirdParty()),
                provenance.remarks(),
                List.copyOf(provenance.copies().keySet()),
                new Wording(provenance.language(), provenance.remarks()));
    }

    boolean isManaged() {
        return !size.isEmpty();
    }

    /** The figures of each row. */
    List<String> figures() {
        return figures(isManaged());
    }

    static List<String> figures(boolean managed) {
        return Stream.concat(
                        SCORES.stream(),
                        managed
                                ? Stream.of(
                                        ClosedLoop.MEAN_CATCH,
                                        ClosedLoop.CATCH_VARIATION,
                                        ClosedLoop.LOWEST_SSB,
                                        ClosedLoop.YEARS_BELOW_BLIM,
                                        ClosedLoop.FAILED_ASSESSMENTS,
                                        ClosedLoop.YEARS_CAPPED)
                                : Stream.of(Verdict.ERROR_GROWTH))
                .toList();
    }

    Heading withShard(Shard other) {
        return new Heading(fingerprint, other, design, size, blim, about, remarks, copies, wording);
    }

    /** The remarks for a report. In any other language than the study's own, they are English. */
    Remarks remarksFor(Language language) {
        return language.tag().equals(wording.language().tag()) ? wording.remarks() : asText(remarks);
    }

    /** A list is one cell, which is itself a line. */
    String line() {
        Language language = wording.language();
        Stream<String> translated = language.equals(Language.ENGLISH)
                ? Stream.empty()
                : Stream.of(
                        language.tag(),
                        JournalLine.of(wording.remarks().warnings().stream().map(warning -> warning.in(language))),
                        JournalLine.of(wording.remarks().notes().stream().map(note -> note.in(language))));
        return JournalLine.of(Stream.concat(
                Stream.of(
                        FORMAT,
                        fingerprint,
                        shard.toString(),
                        Integer.toString(design.replicates()),
                        JournalLine.of(design.axes().stream()
                                .map(axis ->
                                        JournalLine.of(Stream.concat(Stream.of(axis.key()), axis.labels().stream())))),
                        size,
                        Double.toString(blim),
                        about.name(),
                        cellOf(about.units()),
                        cellOf(about.checksums()),
                        cellOf(about.plugins()),
                        JournalLine.of(remarks.warnings().stream().map(Message::text)),
                        JournalLine.of(copies.stream()),
                        cellOf(remarks.warnings()),
                        cellOf(remarks.notes())),
                translated));
    }

    static Optional<Heading> of(String line) {
        return JournalLine.cellsOf(line)
                .filter(cells -> cells.get(0).equals(FORMAT))
                .map(cells -> new Heading(
                        cells.get(1),
                        Shard.parse(cells.get(2)),
                        new Design(
                                listIn(cells.get(4)).stream()
                                        .map(Heading::listIn)
                                        .map(axis -> new Design.Axis(axis.get(0), axis.subList(1, axis.size())))
                                        .toList(),
                                Integer.parseInt(cells.get(3))),
                        cells.get(5),
                        Double.parseDouble(cells.get(6)),
                        new Summary.About(cells.get(7), mapIn(cells.get(8)), mapIn(cells.get(9)), mapIn(cells.get(10))),
                        remarksIn(cells),
                        listIn(cells.get(12)),
                        wordingIn(cells)));
    }

    /** A study in English has no cells for it. */
    private static Wording wordingIn(List<String> cells) {
        return cells.size() > 17
                ? new Wording(
                        Languages.find(cells.get(15)).orElse(Language.ENGLISH),
                        new Remarks(Texts.ofAll(listIn(cells.get(16))), Texts.ofAll(listIn(cells.get(17)))))
                : new Wording(Language.ENGLISH, asText(remarksIn(cells)));
    }

    private static Remarks asText(Remarks remarks) {
        return new Remarks(
                remarks.warnings().stream()
                        .map(warning -> Message.ofText(warning.text()))
                        .toList(),
                remarks.notes().stream()
                        .map(note -> Message.ofText(note.text()))
                        .toList());
    }

    private static String fingerprintOf(Sweep sweep) {
        Stream<String> jars = sweep.thirdParty().types().stream()
                .flatMap(spec -> ThirdPartyPlugins.sourceOf(spec.record()).stream())
                .filter(Files::isRegularFile)
                .map(jar -> InputFile.read(jar).sha256());
        // The first release put its version first. That stays, so that later ones can take up its journals.
        String all = Stream.of(
                        Stream.of(
                                Platform.FIRST_RELEASE.version(),
                                sweep.provenance().experiment()),
                        sweep.provenance().inputs().stream()
                                .map(input -> input.file().sha256()),
                        jars)
                .flatMap(part -> part)
                .collect(Collectors.joining("\n"));
        return new InputFile(Path.of(""), all.getBytes(UTF_8)).sha256();
    }

    private static String cellOf(List<Message> messages) {
        return JournalLine.of(messages.stream()
                .map(message -> JournalLine.of(Stream.of(
                        message.code(),
                        message.text(),
                        message.place().map(Place::toString).orElse("")))));
    }

    /** The first release's journals end before the cells with codes and places, and have only the text of the warnings. */
    private static Remarks remarksIn(List<String> cells) {
        return cells.size() > 13
                ? new Remarks(messagesIn(cells.get(13)), messagesIn(cells.get(14)))
                : new Remarks(
                        listIn(cells.get(11)).stream().map(Message::ofText).toList(), List.of());
    }

    private static List<Message> messagesIn(String cell) {
        return listIn(cell).stream()
                .map(Heading::listIn)
                .map(parts -> {
                    Message message = Message.of(parts.get(0), "{text}").with("text", parts.get(1));
                    return parts.get(2).isEmpty() ? message : message.at(Place.of(parts.get(2)));
                })
                .toList();
    }

    private static String cellOf(Map<String, String> map) {
        return JournalLine.of(map.entrySet().stream().flatMap(entry -> Stream.of(entry.getKey(), entry.getValue())));
    }

    private static List<String> listIn(String cell) {
        return JournalLine.cellsOf(cell)
                .filter(cells -> !cells.equals(List.of("")))
                .orElse(List.of());
    }

    private static Map<String, String> mapIn(String cell) {
        List<String> cells = listIn(cell);
        Map<String, String> map = new LinkedHashMap<>();
        IntStream.range(0, cells.size() / 2).forEach(i -> map.put(cells.get(2 * i), cells.get(2 * i + 1)));
        return map;
    }
}
