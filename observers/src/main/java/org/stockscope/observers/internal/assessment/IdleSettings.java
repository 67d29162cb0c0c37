package org.stockscope.observers.internal.assessment;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.stockscope.data.Observations;
import org.stockscope.data.Series;
import org.stockscope.model.Survival;
import org.stockscope.observer.Problem;
import org.stockscope.spi.Input;
import org.stockscope.spi.Message;
import org.stockscope.spi.UnusedKeys;

/** The settings and the inputs for which a fit has no use. That follows from the kinds of series, whatever their values. */
final class IdleSettings {
    static final Message ONE_F = Message.of("f-not-by-age", "F is not estimated age by age");

    private final Problem problem;
    private final Observations data;
    private final boolean estimatesFishing;

    /** Whether the model sets the survivors apart from the recruits. */
    private final boolean hasSurvivors;

    IdleSettings(Problem problem, List<Series> series, Settings settings) {
        this.problem = problem;
        data = Observations.ofSeries(series.get(0).values().times(), series);
        estimatesFishing = settings.estimatesFishing(Formulation.of(problem, data, settings));
        hasSurvivors = estimatesFishing || problem.find(Survival.class).isPresent();
    }

    Set<Input> inputs() {
        Set<Input> ignored = EnumSet.of(Input.FIRST_CLASS_CATCH, Input.EXACT_CATCH, Input.SOLVER);
        boolean hasClasses = problem.dynamics().hasClasses();
        if (!problem.dynamics().isContinuous() && (hasSurvivors || !hasClasses)) {
            ignored.add(Input.START);
        }
        // One biomass has its F from the effort, and is unfished wherever its catch is 0.
        ignored.add(estimatesFishing && hasClasses ? Input.FISHING : Input.CLOSURES);
        if (estimatesFishing
                && (hasClasses || !data.series(Series.Kind.FISHABLE_BIOMASS).isEmpty())) {
            ignored.add(Input.EFFORT);
        }
        if (data.catchAtAge().isPresent()) {
            ignored.add(Input.TOTAL_CATCH);
        }
        return ignored;
    }

    List<Message> warnings() {
        List<Message> unused = new ArrayList<>();
        boolean recruited = hasSurvivors && problem.dynamics().hasClasses();
        if (!recruited) {
            unused.add(UnusedKeys.warning(
                    "recruitment_noise",
                    Message.of("no-recruits-apart", "this model does not set its recruits apart")));
        } else if (problem.classes().size() == 1) {
            unused.add(UnusedKeys.warning("process_noise", Message.of("no-older-class", "there is no older class")));
        }
        if (!estimatesFishing) {
            unused.add(UnusedKeys.warning("fishing_noise", Message.of("f-is-known", "F is known")));
        }
        if (!isByAge()) {
            unused.add(UnusedKeys.warning("fishing_correlation", ONE_F));
            unused.add(UnusedKeys.warning("f_plateau", ONE_F));
        }
        if (data.indices().isEmpty() && !(estimatesFishing && problem.dynamics().observesEffort())) {
            unused.add(UnusedKeys.warning("survey_noise", Message.of("there-is-no-survey", "there is no survey")));
        }
        if (data.indices().stream().noneMatch(index -> index.labels().size() > 1)) {
            unused.add(UnusedKeys.warning(
                    "catchability_plateau", Message.of("no-survey-by-age", "no survey has several ages")));
        }
        return unused;
    }

    /** Whether each age may have an F of its own. The values can still leave only one. */
    boolean isByAge() {
        return estimatesFishing
                && data.catchAtAge().isPresent()
                && problem.classes().size() > 1;
    }
}
