package org.stockscope.io.internal.sam;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.stockscope.io.internal.sam.SamSeries.ErrorCorrelation;
import org.stockscope.io.internal.sam.SamSeries.FishingCorrelation;
import org.stockscope.io.internal.sam.SamSeries.Measure;
import org.stockscope.spi.AgeRange;
import org.stockscope.spi.Message;

/** Reads the keys that have one code for each fleet. */
record FleetCodes(SamFile file, List<SamFleet> fleets, FleetRows rows, AgeRange ages, Objections objections) {
    private static final String PLUS_GROUP = "maxAgePlusGroup";
    private static final String BIOMASS = "keyBiomassTreat";
    private static final String VARIANCES = "fixVarToWeight";

    boolean plusGroup(int row) {
        boolean ofStock = file.values(PLUS_GROUP).stream().limit(1).allMatch(value -> file.flag(PLUS_GROUP, value));
        SamFleet fleet = fleets.get(row);
        boolean reaches = fleet.ages().contains(ages.last());
        Optional<SamKey.Value> own = file.values(PLUS_GROUP).size() > 1 ? valueOf(PLUS_GROUP, row) : Optional.empty();
        boolean flag = own.map(value -> file.flag(PLUS_GROUP, value)).orElse(ofStock && (reaches || row == 0));
        if (fleet.kind() == SamFleet.Kind.SURVEY && reaches && flag != ofStock) {
            objections.refuse(
                    file.placeOf(PLUS_GROUP),
                    Message.of(
                                    "error-sam-plus-group-differs",
                                    "{fleet} reaches maxAge, so its maxAgePlusGroup must be the catch's: set value {position,whole} to {flag,whole}")
                            .with("fleet", fleet.name())
                            .with("position", row + 1)
                            .with("flag", ofStock ? 1 : 0));
        }
        return flag;
    }

    Optional<Measure> measure(int row) {
        Optional<SamKey.Value> value = valueOf(BIOMASS, row);
        SamFleet fleet = fleets.get(row);
        if (fleet.kind() != SamFleet.Kind.INDEX) {
            value.filter(code -> !code.isNone())
                    .ifPresent(code -> objections.idle(
                            Message.of("init-sam-biomass-with-ages", "keyBiomassTreat of {fleet}, which has ages")
                                    .with("fleet", fleet.name())));
            return Optional.empty();
        }
        Optional<Measure> measure = value.flatMap(code -> coded(Measure.values(), code));
        value.filter(code -> measure.isEmpty())
                .ifPresent(code -> objections.refuse(
                        code.place(),
                        Message.of(
                                        "error-sam-measure-unsupported",
                                        "keyBiomassTreat {code} is not supported for {fleet}: set value {position,whole} to a code from 0 to 6, or remove that survey from the survey file and from every key")
                                .with("code", measureNamed(code))
                                .with("fleet", fleet.name())
                                .with("position", row + 1)));
        return measure.or(() -> Optional.of(Measure.SSB));
    }

    FishingCorrelation fishingCorrelation(int row) {
        int catches = (int) fleets.stream().filter(SamFleet::isCatch).count();
        List<SamKey.Value> flags = file.exactly(
                "corFlag",
                catches,
                Message.of(
                                "error-sam-one-for-each-catch",
                                "one for each catch fleet, of which the data have {fleets,whole}")
                        .with("fleets", catches));
        if (row >= flags.size()) {
            return FishingCorrelation.AR;
        }
        SamKey.Value flag = flags.get(row);
        Optional<FishingCorrelation> known = coded(FishingCorrelation.values(), flag);
        if (known.isEmpty()) {
            objections.refuse(
                    flag.place(),
                    Message.of(
                                    "error-sam-correlation-unsupported",
                                    "corFlag {code} is not supported: set it to 0 (independent), 1 (compound symmetry) or 2 (AR)")
                            .with("code", correlationNamed(flag)));
        }
        return known.orElse(FishingCorrelation.NONE);
    }

    ErrorCorrelation errorCorrelation(int row) {
        Optional<SamKey.Value> word = valueOf("obsCorStruct", row);
        Optional<ErrorCorrelation> known = word.flatMap(value -> Arrays.stream(ErrorCorrelation.values())
                .filter(structure -> structure.name().equals(value.text()))
                .findFirst());
        word.filter(value -> known.isEmpty())
                .ifPresent(value -> objections.refuse(
                        value.place(),
                        Message.of(
                                        "error-sam-error-structure",
                                        "obsCorStruct has '{value}': write \"ID\", \"AR\" or \"US\"")
                                .with("value", value.text())));
        return known.orElse(ErrorCorrelation.ID);
    }

    boolean weightsAreVariances(int row) {
        List<SamKey.Value> values = file.values(VARIANCES);
        return (values.size() == 1 ? Optional.of(values.get(0)) : valueOf(VARIANCES, row))
                .filter(value -> file.flag(VARIANCES, value))
                .isPresent();
    }

    private Optional<SamKey.Value> valueOf(String name, int row) {
        return file.exactly(name, rows.count(), rows.expected()).stream()
                .skip(row)
                .findFirst();
    }

    /** The constant whose position, from 0, a value gives. */
    private static <T> Optional<T> coded(T[] constants, SamKey.Value value) {
        List<T> all = List.of(constants);
        return all.stream().filter(each -> value.is(all.indexOf(each))).findFirst();
    }

    private static Message measureNamed(SamKey.Value code) {
        return code.is(10)
                ? Message.of("error-sam-index-of-fbar", "{code}, an index of Fbar,")
                        .with("code", code.text())
                : Message.ofText(code.text());
    }

    private static Message correlationNamed(SamKey.Value flag) {
        if (flag.is(3)) {
            return Message.of("error-sam-separable-f", "{code}, a separable F,").with("code", flag.text());
        }
        return flag.is(4)
                ? Message.of("error-sam-fixed-correlation", "{code}, a correlation fixed near 1,")
                        .with("code", flag.text())
                : Message.ofText(flag.text());
    }
}
