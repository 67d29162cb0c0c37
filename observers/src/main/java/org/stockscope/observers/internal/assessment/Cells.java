package org.stockscope.observers.internal.assessment;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.stockscope.data.Series;
import org.stockscope.data.Timeline;
import org.stockscope.math.Expr;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;
import org.stockscope.spi.Param;

/** Some cells of a series, which share one factor. */
record Cells(
        @Param(doc = "one year, or a list of single years") List<Integer> years,
        @Param(doc = "one age or a list; all if left out") Optional<List<String>> ages) {

    Cells {
        if (years.isEmpty() || ages.filter(List::isEmpty).isPresent()) {
            throw BadInputException.about(
                    years.isEmpty() ? "years" : "ages",
                    Message.of("error-item-with-empty-list", "the list is empty: fill it, or remove the item"));
        }
    }

    /**
     * The product of the factors that apply to a column, at each time.
     *
     * @param factor gives the one for the end of a parameter's name
     * @param idle is told the end of the name of one that no value of this column bears on
     */
    static Expr factorOf(
            String key,
            List<Cells> all,
            Series series,
            int column,
            Function<String, Expr> factor,
            Consumer<String> idle) {
        Timeline times = series.values().times();
        Expr log = Expr.ZERO;
        for (Cells cells : all) {

            // A factor that no value bears on, as in a peel that ends before its years, could not be estimated.
            if (cells.hold(key, series, column)
                    && IntStream.range(0, times.size())
                            .anyMatch(k ->
                                    cells.hold(times.at(k)) && series.values().get(k, column) > 0)) {
                log = log.plus(
                        factor.apply(cells.suffix()).log().times(Expr.known(key, time -> cells.hold(time) ? 1 : 0)));
            } else {
                idle.accept(cells.suffix());
            }
        }
        return log.exp();
    }

    /** 1 at the times when a column is in none of some extra noise's cells, else 0. */
    static Expr outside(List<Cells> all, Column column) {
        List<Cells> own = all.stream()
                .filter(cells -> cells.hold("extra_noise", column.series(), column.index()))
                .toList();
        return own.isEmpty()
                ? Expr.ONE
                : Expr.known("outside", time -> own.stream().anyMatch(cells -> cells.hold(time)) ? 0 : 1);
    }

    /** Elsewhere two years stand for a range. */
    Optional<Message> doubt(String key) {
        return years.size() == 2 && years.get(1) - years.get(0) > 1
                ? Optional.of(Message.of(
                                "years-are-no-range",
                                "{key} takes only the two years {first,whole} and {last,whole}, not those between. For a range, list every year.")
                        .with("key", key)
                        .with("first", years.get(0))
                        .with("last", years.get(1)))
                : Optional.empty();
    }

    private boolean hold(double time) {
        return years.contains((int) Math.floor(time + 1e-9));
    }

    private boolean hold(String key, Series series, int column) {
        return ages.map(all -> all.stream()
                        .map(age -> Groups.classOf(key, age, series.labels()))
                        .toList()
                        .contains(column))
                .orElse(true);
    }

    /** The end of its factor's name. */
    String suffix() {
        return "." + years.get(0) + ages.map(all -> "." + all.get(0)).orElse("");
    }
}
