package org.stockscope.math;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** A tape's instructions as passes over as few columns as will do. The tape's variables and leaves have the first columns, and a column of ones follows. */
final class Schedule {
    private static final int MOST_TERMS = 3;

    /** Those that depend on no variable. */
    final Pass[] constant;

    final Pass[] varying;
    final int[] outputs;
    final int width;

    Schedule(Tape tape) {
        Joining joined = new Joining(tape);
        constant = joined.constant.toArray(Pass[]::new);
        varying = joined.varying.toArray(Pass[]::new);

        int[] lastUse = new int[tape.blank.length + 1];
        for (int i = 0; i < varying.length; i++) {
            for (int slot : varying[i].columns) {
                lastUse[slot] = joined.varies[slot] && slot >= tape.firstResult ? i : -1;
            }
        }
        for (int output : tape.outputs) {
            lastUse[output] = -1;
        }
        int[] columnOf = new int[lastUse.length];
        Arrays.setAll(columnOf, slot -> Math.min(slot, tape.firstResult));
        int next = tape.firstResult + 1;
        for (Pass pass : constant) {
            columnOf[pass.columns[0]] = next++;
            Arrays.setAll(pass.columns, j -> columnOf[pass.columns[j]]);
        }
        // A column is used again once nothing reads it, which keeps the work inside the processor's cache.
        int[] spare = new int[varying.length];
        int spares = 0;
        for (int i = 0; i < varying.length; i++) {
            int[] slots = varying[i].columns;
            columnOf[slots[0]] = spares > 0 ? spare[--spares] : next++;
            for (int j = 0; j < slots.length; j++) {
                if (lastUse[slots[j]] == i) {
                    spare[spares++] = columnOf[slots[j]];
                    lastUse[slots[j]] = -1;
                }
                slots[j] = columnOf[slots[j]];
            }
        }
        outputs = Arrays.stream(tape.outputs).map(slot -> columnOf[slot]).toArray();
        width = next;
    }

    /** Holds back each sum or product that is read only once, so that its reader can take it in. Its passes still name slots. */
    private static final class Joining {
        private final List<Pass> constant = new ArrayList<>();
        private final List<Pass> varying = new ArrayList<>();
        private final boolean[] varies;
        private final List<List<Pass.Term>> held;
        private final int ones;

        Joining(Tape tape) {
            ones = tape.blank.length;
            varies = new boolean[ones + 1];
            Arrays.fill(varies, 0, tape.variables, true);
            held = new ArrayList<>(Collections.nCopies(ones, List.of()));
            int[] readers = new int[ones];
            for (int i = 0; i < tape.operations.length; i++) {
                readers[tape.lefts[i]]++;
                readers[tape.rights[i]] += tape.operations[i] == Operation.NEGATE ? 0 : 1;
            }
            for (int output : tape.outputs) {
                readers[output] += 2;
            }
            for (int i = 0; i < tape.operations.length; i++) {
                int slot = tape.firstResult + i;
                varies[slot] = varies[tape.lefts[i]] || varies[tape.rights[i]];
                if (varies[slot]) {
                    add(slot, tape.operations[i], tape.lefts[i], tape.rights[i]);
                } else {
                    constant.add(Pass.of(slot, tape.operations[i], tape.lefts[i], tape.rights[i]));
                }
                if (readers[slot] > 1) {
                    computed(slot);
                }
            }
        }

        private void add(int slot, Operation operation, int left, int right) {
            switch (operation) {
                case PLUS, MINUS -> {
                    if (held.get(right).size() > 1
                            && held.get(left).size() + held.get(right).size() > MOST_TERMS) {
                        computed(right);
                    }
                    int longer = held.get(left).size() < held.get(right).size() ? right : left;
                    if (held.get(longer).size() == MOST_TERMS) {
                        computed(longer);
                    }
                    List<Pass.Term> lefts = termsOf(left, false);
                    List<Pass.Term> rights = termsOf(right, operation == Operation.MINUS);
                    // The terms that were added first must stay the first, or the sum would be rounded otherwise.
                    List<Pass.Term> all = lefts.size() < rights.size() ? rights : lefts;
                    all.addAll(lefts.size() < rights.size() ? lefts : rights);
                    held.set(slot, all);
                }
                case NEGATE -> held.set(slot, termsOf(left, true));
                case TIMES -> {
                    if (held.get(left).size() == 1) {
                        varying.add(Pass.product(slot, held.get(left).get(0), computed(right)));
                    } else if (held.get(right).size() == 1) {
                        varying.add(Pass.product(slot, held.get(right).get(0), computed(left)));
                    } else {
                        held.set(slot, List.of(new Pass.Term(1, computed(left), computed(right))));
                    }
                }
                default -> varying.add(Pass.of(slot, operation, computed(left), computed(right)));
            }
        }

        private List<Pass.Term> termsOf(int slot, boolean negated) {
            List<Pass.Term> terms = new ArrayList<>(MOST_TERMS);
            for (Pass.Term term : held.get(slot).isEmpty() ? List.of(new Pass.Term(1, slot, ones)) : held.get(slot)) {
                terms.add(negated ? term.negated() : term);
            }
            return terms;
        }

        /** The slot, once whatever is held back for it has its pass. */
        private int computed(int slot) {
            List<Pass.Term> terms = held.set(slot, List.of());
            if (!terms.isEmpty()) {
                varying.add(terms.size() == 1 ? Pass.product(slot, terms.get(0), ones) : Pass.sum(slot, terms));
            }
            return slot;
        }
    }
}
