package org.stockscope.observers.internal.assessment;

import java.util.List;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.observers.internal.statespace.StateSpace;
import org.stockscope.spi.Message;

/** What a model fits, and whether such data can fix it at all. That is known before any fit. */
record Identifiability(
        Formulation formulation, StateSpace stateSpace, List<Measurements.Used> used, boolean estimatesFishing) {
    private static final int OBSERVATIONS_PER_NOISE = 3;

    Verdict verdict(Settings settings) {
        // One value only fixes the survey's own catchability.
        boolean surveyed = used.stream()
                .anyMatch(each ->
                        !each.series().kind().isCatch() && each.measurement().count(stateSpace.times()) > 1);
        Verdict verdict = Verdict.OK.withNote(description(surveyed));
        long unaided = stateSpace.variances().stream()
                .filter(variance -> variance.restsOnDataAlone() && !formulation.tiesNoises())
                .count();
        if (stateSpace.spareObservations() < Math.max(1, OBSERVATIONS_PER_NOISE * unaided)) {
            Message why = Message.of(
                    "too-few-observations",
                    "There are too few observations: the model could pass through nearly all of them, and would take that for certainty. Add a survey or more years.");
            return verdict.withStatus(
                    Status.UNIDENTIFIABLE,
                    stateSpace.spareObservations() < 1
                            ? why
                            : why.followedBy(Message.of("give-noises", "Or give the noises as numbers.")));
        }
        Verdict found = estimatesFishing ? formulation.identifiability(surveyed) : Verdict.OK;
        boolean insisted = settings.noises().fishing().isPresent()
                && formulation.problem().dynamics().hasClasses();
        return verdict.and(
                found.status() != Status.OK && insisted
                        ? found.withReason(found.warningMessages()
                                .get(0)
                                .followedBy(Message.of(
                                        "remove-fishing-estimated",
                                        "For the model's fishing to count, remove fishing: estimated.")))
                        : found);
    }

    private Message description(boolean surveyed) {
        Message caught = formulation.data().catchAtAge().isPresent()
                ? Message.of("the-catch-at-age", "the catch at age")
                : formulation.catches().size() > 1
                        ? Message.of("each-fleets-catch", "each fleet's catch")
                        : Message.of("the-total-catch", "the total catch");
        return Message.of(
                        "what-is-fitted",
                        "It fits {data}, with {fishing}, and estimates {parameters,count,parameter}. It allows for noise, so no effort threshold applies; its limits show how well the data fix the stock.")
                .with(
                        "data",
                        !surveyed
                                ? caught
                                : (formulation.data().indices().isEmpty()
                                                ? Message.of("and-the-effort", "{catch} and the effort")
                                                : Message.of("and-the-surveys", "{catch} and the surveys"))
                                        .with("catch", caught))
                .with(
                        "fishing",
                        estimatesFishing ? Message.of("f-estimated", "F estimated") : Message.of("f-known", "F known"))
                .with("parameters", (double) stateSpace.estimated());
    }
}
