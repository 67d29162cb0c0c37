package org.stockscope.analysis;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.stockscope.data.Observations;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Result;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.Input;
import org.stockscope.spi.Message;

/**
 * Something that is worked out from each observer's estimate. An experiment asks for it by a top-level key, which is its
 * type's name. That key takes {@code true}, or a map of the record's keys. If the record has one key, of the type's own name,
 * the top-level key takes that value, as in {@code retrospective: 5}.
 */
public interface Analysis {
    /** {@link #check} gets no more steps than this, so data that are as long may go on. */
    int CHECKED_STEPS = 10_000;

    /** Its tables, charts, figures and checks for one observer. It is called whatever the estimate's status. */
    AnalysisResult analyse(Assessment assessment);

    /** Why it cannot be done for an estimate, as a clause. It is then left out, with a warning if its own key asked for it, and with a note under {@code checks: all}. */
    default Optional<Message> obstacle(Assessment assessment) {
        return Optional.empty();
    }

    /** Whether it is left out for an observer that gives indicators in the place of a stock. */
    default boolean needsStock() {
        return true;
    }

    /** Whether it may find that the estimate cannot be used. It then runs before the analyses that build on the estimate. */
    default boolean mayChangeStatus() {
        return false;
    }

    /**
     * Whether each case of a study on real data runs it too. Only its status, its first warning and its figures are kept then.
     * Such a case's result has residuals and fitted values only if {@link #needs} names them.
     */
    default boolean runsInStudies() {
        return false;
    }

    /** The parts of the observer's result that it needs, beyond the usual ones. */
    default Set<Result.Part> needs() {
        return Set.of();
    }

    /** False if its keys turn it off, as a count of 0 may. */
    default boolean isWanted() {
        return true;
    }

    /**
     * Warnings about the experiment as a whole. It is called once, when the experiment is read.
     *
     * @throws org.stockscope.spi.BadInputException if it cannot be done in this experiment
     */
    default List<Message> validate(Setup setup) {
        return List.of();
    }

    /**
     * What the command {@code check} should say for one observer. It is also called before any observer of a run.
     *
     * @throws org.stockscope.spi.BadInputException if it cannot be done with these data
     */
    default Verdict check(Setup setup, Problem problem, Observations data) {
        return Verdict.OK;
    }

    /** Whether it may itself need an input for which the observer has no use. Its refits are the observer's, and do not count. */
    default boolean uses(Input input, Setup setup) {
        return true;
    }

    /** An {@link org.stockscope.spi.UnusedKeys#warning} for each of its keys that has no effect, given which inputs nothing uses. */
    default List<Message> unusedKeys(Predicate<Input> isIgnored) {
        return List.of();
    }

    /** How many years it looks beyond the last catch, so that a covariate which ends before then gets a warning. */
    default int yearsAhead() {
        return 0;
    }
}
