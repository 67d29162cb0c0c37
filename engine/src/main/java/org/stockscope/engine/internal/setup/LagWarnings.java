package org.stockscope.engine.internal.setup;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.stockscope.engine.internal.plan.Estimator;
import org.stockscope.engine.internal.plan.Plan;
import org.stockscope.model.Spawning;
import org.stockscope.spi.Input;
import org.stockscope.spi.Message;
import org.stockscope.spi.Place;

/** What a run says where its recruits do not come from last year's stock on 1 January. */
record LagWarnings(InputUse use) {

    List<Message> all() {
        Plan plan = use.plan();
        List<Message> warnings = new ArrayList<>();
        if (plan.source().filter(source -> source.seed().isPresent()).isPresent()) {
            plan.problem().find(Spawning.class).ifPresent(model -> warnings.addAll(model.warnings()));
        }
        for (Estimator estimator : plan.source().isPresent() ? plan.estimators() : List.<Estimator>of()) {
            Optional<Spawning> model =
                    estimator.problem().find(Spawning.class).filter(unused -> !use.ignores(estimator, Input.LAW));
            model.ifPresent(spawning -> warnings.addAll(spawning.warnings()));
            if (model.isPresent()
                    && !estimator.observer().followsSpawning()
                    && !estimator
                            .observer()
                            .ignoredInputs(estimator.problem(), use.series())
                            .contains(Input.LAW)) {
                warnings.add(Message.of(
                                "lag-not-followed",
                                "Where the observer {observer} uses the recruitment law, it takes last year's stock on 1 January, not the model's spawners with their lag of {lag,count,year}. So its model is only near the true one, and no guarantee of it holds. For one that it follows exactly, give the model recruitment_lag: 1 and spawners_counted: start-of-year.")
                        .with("observer", estimator.name())
                        .with(
                                "lag",
                                (double) model.get().lag() / estimator.problem().stepsPerYear()));
            }
        }
        Place place = plan.placeOf("model");
        return warnings.stream().map(warning -> warning.at(place)).toList();
    }
}
