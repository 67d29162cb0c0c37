package org.stockscope.io.internal.sam;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.stockscope.io.internal.sam.SamSeries.ErrorCorrelation;
import org.stockscope.io.internal.sam.SamSeries.FishingCorrelation;
import org.stockscope.io.internal.sam.SamSeries.Measure;
import org.stockscope.spi.AgeRange;
import org.stockscope.spi.Message;

/** Keeps those of a fleet's entries that SAM uses, and refuses a fleet that lacks one that SAM needs. */
final class SeriesReader {
    private final int row;
    private final SamFleet fleet;
    private final Matrices matrices;
    private final Objections objections;
    private final Map<Matrix, Coupling> couplings = new EnumMap<>(Matrix.class);

    SeriesReader(int row, SamFleet fleet, Matrices matrices, Objections objections) {
        this.row = row;
        this.fleet = fleet;
        this.matrices = matrices;
        this.objections = objections;
    }

    SamSeries read(FleetCodes codes, AgeRange all) {
        Optional<Measure> measure = codes.measure(row);
        FishingCorrelation fishing = codes.fishingCorrelation(row);
        List<Integer> ages = fleet.ages().stream().filter(all::contains).toList();
        if (fleet.isCatch()) {
            ages = ages.stream().filter(readFishing(fishing)::has).toList();
        } else if (fleet.kind() == SamFleet.Kind.SURVEY) {
            keep(Matrix.CATCHABILITY, ages);
            keep(Matrix.POWER, ages);
        }
        if (measure.isPresent()) {
            readIndex(measure.get(), List.of(all.first()));
        } else {
            readNoise(ages);
            keep(Matrix.LINK, ages);
        }
        ErrorCorrelation errors = readCorrelation(codes.errorCorrelation(row), ages);
        return new SamSeries(
                fleet,
                codes.plusGroup(row),
                measure,
                fishing,
                errors,
                codes.weightsAreVariances(row),
                Map.copyOf(couplings));
    }

    private Coupling readFishing(FishingCorrelation correlation) {
        Coupling states = given(Matrix.F_STATES);
        Map<Integer, List<Integer>> groups = states.groups();
        Set<Integer> numbers = groups.keySet();
        if (numbers.isEmpty()) {
            refuse(
                    Matrix.F_STATES,
                    Message.of("error-sam-fleet-without-f", "{key} gives {fleet} no F at any age: number its states"));
        } else if (correlation == FishingCorrelation.AR
                && Collections.max(numbers) - Collections.min(numbers) >= numbers.size()) {
            refuse(
                    Matrix.F_STATES,
                    Message.of(
                            "error-sam-gap-in-states",
                            "{key} skips a number among the states of {fleet}, which corFlag 2 takes as a distance: number them without a gap"));
        }
        // A state has the noise of its youngest age.
        Coupling byAge = given(Matrix.F_NOISE);
        Coupling noise = Coupling.of(
                states.ages(),
                age -> byAge.entryOf(
                        groups.getOrDefault(states.entryOf(age), List.of()).get(0)));
        require(
                Matrix.F_NOISE,
                groups.values().stream().map(ages -> ages.get(0)).toList(),
                Message.of("error-sam-fleet-has-f", "{fleet} has an F"));
        couplings.put(Matrix.F_STATES, states);
        couplings.put(Matrix.F_NOISE, noise);
        return states;
    }

    private void readIndex(Measure measure, List<Integer> firstColumn) {
        if (!measure.isTotal()) {
            keep(Matrix.CATCHABILITY, firstColumn);
            keep(Matrix.NOISE, firstColumn);
            if (!given(Matrix.NOISE).has(firstColumn.get(0))) {
                refuse(
                        Matrix.NOISE,
                        Message.of(
                                "error-sam-index-without-entry",
                                "{key} has no entry for the index {fleet}: give it one in the first column"));
            }
        }
        if (measure.takesPower()) {
            keep(Matrix.POWER, firstColumn);
        }
    }

    private void readNoise(List<Integer> ages) {
        require(
                Matrix.NOISE,
                ages.stream().filter(fleet::observes).toList(),
                Message.of("error-sam-fleet-has-data", "{fleet} has data"));
        keep(Matrix.NOISE, ages);
    }

    /** The structure that the errors have in effect. */
    private ErrorCorrelation readCorrelation(ErrorCorrelation asked, List<Integer> ages) {
        if (ages.size() < 2) {
            return ErrorCorrelation.ID;
        }
        if (asked != ErrorCorrelation.AR) {
            return asked;
        }
        List<Integer> steps =
                IntStream.range(ages.get(0), ages.get(ages.size() - 1)).boxed().toList();
        Coupling coupling = given(Matrix.STEPS).only(steps);
        if (coupling.ages().isEmpty()) {
            objections.idle(Message.of(
                            "init-sam-ar-without-entry",
                            "obsCorStruct AR of {fleet}, since keyCorObs has no entry for it")
                    .with("fleet", fleet.name()));
            return ErrorCorrelation.ID;
        }
        require(
                Matrix.STEPS,
                steps,
                Message.of("error-sam-fleet-is-correlated", "{fleet} is correlated with the next age"));
        couplings.put(Matrix.STEPS, coupling);
        return asked;
    }

    private void keep(Matrix matrix, List<Integer> ages) {
        couplings.put(matrix, given(matrix).only(ages).informedBy(fleet::observes));
    }

    private void require(Matrix matrix, List<Integer> ages, Message why) {
        Coupling coupling = given(matrix);
        List<String> lacking = ages.stream()
                .filter(age -> !coupling.has(age))
                .map(String::valueOf)
                .toList();
        if (!lacking.isEmpty()) {
            refuse(
                    matrix,
                    Message.of(
                                    "error-sam-age-without-entry",
                                    "{key} has no entry at {ages,plural,age|ages} {ages,all}, where {why}: give the number of a parameter there")
                            .with("ages", lacking)
                            .with("why", why.with("fleet", fleet.name())));
        }
    }

    private Coupling given(Matrix matrix) {
        return matrices.row(matrix, row, fleet);
    }

    private void refuse(Matrix matrix, Message problem) {
        objections.refuse(
                matrices.placeOf(matrix, row), problem.with("key", matrix.key()).with("fleet", fleet.name()));
    }
}
