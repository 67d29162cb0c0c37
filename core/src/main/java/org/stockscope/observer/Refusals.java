package org.stockscope.observer;

import org.stockscope.model.Capability;
import org.stockscope.model.LifeHistory;
import org.stockscope.model.Model;
import org.stockscope.model.Step;
import org.stockscope.spi.Message;

/** Why a {@link Problem} cannot be posed with its model. */
final class Refusals {
    private Refusals() {}

    static Message biomassWithoutWeights() {
        return Message.of(
                "error-catch-unit-needs-weights",
                "a catch in biomass needs weights: give the model catch_weight or stock_weight. If the stock itself is a biomass, remove catch_unit");
    }

    static Message rateInSteps() {
        return Message.of("error-catch-rate-in-steps", "only a continuous model has a catch rate: remove catch_is");
    }

    static Message lacking(Class<? extends Capability> kind, Model model, boolean continuous) {
        if (kind == LifeHistory.class) {
            return Message.of(
                    "error-model-lacks-life-history",
                    "it needs growth and maturity: give it model: {type: life-history, linf: ..., m_over_k: ..., l50: ..., l95: ...}");
        }
        return model.remedyMessageFor(kind)
                .orElseGet(() -> notOffered(kind, continuous).with("capability", kind.getSimpleName()));
    }

    private static Message notOffered(Class<? extends Capability> kind, boolean continuous) {
        if (continuous) {
            return Message.of(
                    "error-continuous-model-lacks",
                    "it needs a model that offers {capability}, and this continuous one does not: choose another observer, such as kalman");
        }
        return kind == Step.class
                ? Message.of(
                        "error-discrete-model-lacks-step",
                        "it needs a model that offers {capability}, and this discrete one does not: choose another model, or let this one offer Step")
                : Message.of(
                        "error-discrete-model-lacks",
                        "it needs a model that offers {capability}, and this discrete one does not: choose another observer, such as kalman");
    }
}
