package org.stockscope.observers.internal.statespace;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.observers.internal.statespace.JointDensity.Entry;

/**
 * Where a Hessian's entries lie, and where its factor fills in. Each time's block is coupled with its front: the whole next
 * block, then those single states of later blocks that a lag reaches.
 */
final class Skyline {
    /** A state, so many times after the block. */
    private record Later(int depth, int state) {}

    /** A state of the block, coupled with one of its front. */
    private record Coupling(int from, Later to) {}

    /**
     * One of a step's entries, in the matrix.
     *
     * @param shift its step, less the time of the block that holds it
     * @param row for a coupling, a position in the front
     * @param slot its index among the couplings; -1 if it lies in the block itself
     * @param count 2 where an entry and its mirror image both fall on the diagonal
     * @param onlyFirst whether only the first time has it
     */
    record Cell(int entry, int shift, int row, int column, int slot, int count, boolean onlyFirst) {
        /** The first time whose step exists. */
        int firstTime() {
            return Math.max(0, -shift);
        }

        /** One more than the last. */
        int endTime(int times) {
            return Math.min(onlyFirst ? 1 : times, times - shift);
        }
    }

    /** The size of a block. */
    final int size;

    /** The size of the front. */
    final int width;

    /** How much of the front is coupled at all. Where the states of a block follow each other in time, that is only its first few. */
    final int reach;

    /**
     * For each coupling, its state in the block, its position in the front, and the state that is. They are sorted by depth, and come in
     * threes that share a position, so that a loop can take three at once. Spare ones fill up the threes, and stay zero.
     */
    final int[] from;

    final int[] to;
    final int[] toState;

    /** The first coupling of each depth from 1 on, then their number. */
    final int[] firstOfDepth;

    /** For each state of the front beyond the next block: its depth, its state, and its position in the next time's front. */
    final int[] farDepths;

    final int[] farStates;
    final int[] shifted;

    /** For each of those, its couplings one time later with each state of the block, which elimination fills in. */
    final int[][] fill;

    final Cell[] inBlocks;
    final Cell[] betweenBlocks;

    /** The entries are those of one step, between the variables of the stencil. */
    Skyline(Stencil stencil, List<Entry> entries) {
        size = stencil.size();
        record Placed(int entry, int shift, Coupling place, int count, boolean onlyFirst) {}
        List<Placed> placed = new ArrayList<>();
        for (int e = 0; e < entries.size(); e++) {
            Entry entry = entries.get(e);
            boolean rowIsLater = stencil.offsetOf(entry.row()) >= stencil.offsetOf(entry.column());
            int later = rowIsLater ? entry.row() : entry.column();
            int earlier = rowIsLater ? entry.column() : entry.row();
            int shift = -stencil.offsetOf(earlier);
            // The first steps reach back before the first time, and so their entries fall on it.
            for (int step = Math.min(0, shift); step <= shift; step++) {
                Later other = new Later(Math.max(0, step + stencil.offsetOf(later)), stencil.stateOf(later));
                boolean doubled = later != earlier && other.depth() == 0 && other.state() == stencil.stateOf(earlier);
                placed.add(new Placed(
                        e, step, new Coupling(stencil.stateOf(earlier), other), doubled ? 2 : 1, step < shift));
            }
        }
        List<Later> far = placed.stream()
                .map(each -> each.place().to())
                .flatMap(end -> IntStream.rangeClosed(2, end.depth()).mapToObj(depth -> new Later(depth, end.state())))
                .distinct()
                .toList();
        ToIntFunction<Later> position = later -> later.depth() == 1 ? later.state() : size + far.indexOf(later);
        List<List<Coupling>> filled = far.stream()
                .map(later -> IntStream.range(0, size)
                        .mapToObj(i -> new Coupling(i, new Later(later.depth() - 1, later.state())))
                        .toList())
                .toList();
        List<Coupling> couplings = inThrees(Stream.concat(
                placed.stream().map(Placed::place), filled.stream().flatMap(List::stream)));
        Map<Coupling, Integer> slots = new HashMap<>();
        IntStream.range(0, couplings.size()).forEach(slot -> slots.putIfAbsent(couplings.get(slot), slot));
        width = size + far.size();
        from = couplings.stream().mapToInt(Coupling::from).toArray();
        to = couplings.stream().map(Coupling::to).mapToInt(position).toArray();
        reach = far.isEmpty() ? Arrays.stream(to).max().orElse(0) + 1 : width;
        toState = couplings.stream().mapToInt(coupling -> coupling.to().state()).toArray();
        firstOfDepth = IntStream.rangeClosed(1, stencil.lags() + 2)
                .map(depth -> (int) couplings.stream()
                        .filter(coupling -> coupling.to().depth() < depth)
                        .count())
                .toArray();
        farDepths = far.stream().mapToInt(Later::depth).toArray();
        farStates = far.stream().mapToInt(Later::state).toArray();
        shifted = filled.stream()
                .mapToInt(row -> position.applyAsInt(row.get(0).to()))
                .toArray();
        fill = filled.stream()
                .map(row -> row.stream()
                        .mapToInt(each -> requireNonNull(slots.get(each)))
                        .toArray())
                .toArray(int[][]::new);
        Function<Placed, Cell> cellOf = each -> {
            int own = each.place().from();
            Later other = each.place().to();
            return other.depth() == 0
                    ? new Cell(
                            each.entry(),
                            each.shift(),
                            Math.max(own, other.state()),
                            Math.min(own, other.state()),
                            -1,
                            each.count(),
                            each.onlyFirst())
                    : new Cell(
                            each.entry(),
                            each.shift(),
                            position.applyAsInt(other),
                            own,
                            requireNonNull(slots.get(each.place())),
                            1,
                            each.onlyFirst());
        };
        Map<Boolean, List<Cell>> cells =
                placed.stream().map(cellOf).collect(Collectors.partitioningBy(cell -> cell.slot() < 0));
        inBlocks = requireNonNull(cells.get(true)).toArray(Cell[]::new);
        betweenBlocks = requireNonNull(cells.get(false)).toArray(Cell[]::new);
    }

    /** Those between blocks, each once. A spare one repeats the one before it. */
    private static List<Coupling> inThrees(Stream<Coupling> places) {
        Map<Later, List<Coupling>> byEnd = places.filter(
                        coupling -> coupling.to().depth() > 0)
                .distinct()
                .sorted(Comparator.comparingInt(coupling -> coupling.to().depth()))
                .collect(Collectors.groupingBy(Coupling::to, LinkedHashMap::new, Collectors.toList()));
        List<Coupling> all = new ArrayList<>();
        for (List<Coupling> shared : byEnd.values()) {
            all.addAll(shared);
            while (all.size() % 3 > 0) {
                all.add(all.get(all.size() - 1));
            }
        }
        return all;
    }
}
