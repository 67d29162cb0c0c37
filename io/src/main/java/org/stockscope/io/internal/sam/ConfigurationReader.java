package org.stockscope.io.internal.sam;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.io.internal.input.InputFile;
import org.stockscope.io.internal.lowestoft.LowestoftFile;
import org.stockscope.io.internal.lowestoft.LowestoftSet;
import org.stockscope.io.internal.lowestoft.Role;
import org.stockscope.spi.AgeRange;
import org.stockscope.spi.Message;
import org.stockscope.spi.Place;

/** Reads a configuration's parts in the order in which they depend on each other: ages, fleets, matrices, cells. */
final class ConfigurationReader {
    private static final String PROCESS_NOISE = "keyVarLogN";
    private static final Pattern ATTACHED_COVARIANCE = Pattern.compile("\\s*#'.*\\bco[rv]\\b.*");

    private final Objections objections = new Objections();
    private final SamFile file;
    private final LowestoftSet set;
    private final List<SamFleet> fleets;

    ConfigurationReader(InputFile input, LowestoftSet set) {
        this.set = set;
        file = new SamFile(input, objections);
        fleets = SamFleet.of(set);
    }

    SamConfiguration read() {
        KnownKeys.check(file, objections);
        Stream.concat(
                        set.catches().stream().flatMap(fleet -> fleet.sourcesOf(Role.CATCH_NUMBERS).stream()),
                        set.surveyFiles().stream())
                .forEach(this::refuseCovariances);
        AgeCheck ageCheck = new AgeCheck(file, objections);
        AgeRange ages = ageCheck.ages(set, fleets);
        FleetRows rows = new FleetRows(file, fleets, objections);
        Matrices matrices = new Matrices(file, ages, rows, objections);
        FleetCodes codes = new FleetCodes(file, fleets, rows, ages, objections);
        List<SamSeries> series = rows.usable(set.summedCatches()).stream()
                .map(row -> new SeriesReader(row, fleets.get(row), matrices, objections).read(codes, ages))
                .toList();
        refuseSharedStates(series, matrices);
        matrices.noteIdleEntries(series);
        CellReader cells = new CellReader(file, matrices, series, objections);
        SamConfiguration configuration = new SamConfiguration(
                ages,
                ageCheck.fbar(ages),
                series,
                processNoise(ages),
                SamRecruitment.read(file, years(), objections),
                cells.scaledCatches(),
                cells.extraNoise(fleets),
                objections.idle());
        objections.throwAny();
        return configuration;
    }

    private AgeRange years() {
        return new AgeRange(
                fleets.stream()
                        .mapToInt(fleet -> (int) fleet.table().year(0))
                        .min()
                        .orElseThrow(),
                fleets.stream()
                        .mapToInt(fleet -> (int) fleet.table().span().last())
                        .max()
                        .orElseThrow());
    }

    private Coupling processNoise(AgeRange ages) {
        List<SamKey.Value> values = file.exactly(
                PROCESS_NOISE,
                ages.size(),
                Message.of("error-sam-one-for-each-age", "one for each age from {first,whole} to {last,whole}")
                        .with("first", ages.first())
                        .with("last", ages.last()));
        values.stream()
                .filter(SamKey.Value::isNone)
                .findFirst()
                .ifPresent(none -> objections.refuse(
                        none.place(),
                        Message.of(
                                        "error-sam-age-without-process-noise",
                                        "keyVarLogN has {value}: give every age an entry from 0")
                                .with("value", none.text())));
        return Coupling.of(
                IntStream.rangeClosed(ages.first(), ages.last()).boxed().toList(),
                age -> values.isEmpty()
                        ? Math.min(1, age - ages.first())
                        : file.entry(PROCESS_NOISE, values.get(age - ages.first())));
    }

    private void refuseSharedStates(List<SamSeries> series, Matrices matrices) {
        Map<Integer, String> owners = new HashMap<>();
        for (SamSeries each : series) {
            for (int state : each.coupling(Matrix.F_STATES).groups().keySet()) {
                Optional.ofNullable(owners.putIfAbsent(state, each.name()))
                        .ifPresent(owner -> objections.refuse(
                                matrices.placeOf(Matrix.F_STATES, fleets.indexOf(each.fleet())),
                                Message.of(
                                                "error-sam-shared-state",
                                                "keyLogFsta gives {fleet} a state of {owner}, but an F that two fleets share is not supported: give each fleet numbers of its own")
                                        .with("fleet", each.name())
                                        .with("owner", owner)));
            }
        }
    }

    /** SAM runs the R code behind #' in a data file. */
    private void refuseCovariances(LowestoftFile data) {
        List<String> lines = data.file().text().lines().toList();
        IntStream.range(0, lines.size())
                .filter(i -> ATTACHED_COVARIANCE.matcher(lines.get(i)).matches())
                .forEach(
                        i -> objections.refuse(
                                new Place(data.file().path().toString(), i + 1, 0),
                                Message.of(
                                        "error-sam-attached-covariances",
                                        "this line attaches covariances to the data, which is not supported: remove it to go on without them")));
    }
}
