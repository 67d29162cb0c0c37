package org.stockscope.math;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A tape's instructions as passes over as few columns as will do. The tape's variables and leaves have the first columns, and a column of ones follows. */
final class Schedule {
    private static final int LONGEST_SUM = 3 * Pass.TERM;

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
        for (int slot = 0; slot < columnOf.length; slot++) {
            columnOf[slot] = Math.min(slot, tape.firstResult);
        }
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
        private final int[][] held;
        private final int ones;

        Joining(Tape tape) {
            ones = tape.blank.length;
            varies = new boolean[ones + 1];
            Arrays.fill(varies, 0, tape.variables, true);
            held = new int[ones][];
            Arrays.fill(held, Pass.NO_TERMS);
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
                    if (held[right].length > Pass.TERM && held[left].length + held[right].length > LONGEST_SUM) {
                        computed(right);
                    }
                    int longer = held[left].length < held[right].length ? right : left;
                    if (held[longer].length == LONGEST_SUM) {
                        computed(longer);
                    }
                    int[] lefts = termsOf(left, 1), rights = termsOf(right, operation == Operation.MINUS ? -1 : 1);
                    // The terms that were added first must stay the first, or the sum would be rounded otherwise.
                    held[slot] = lefts.length < rights.length ? joined(rights, lefts) : joined(lefts, rights);
                }
                case NEGATE -> held[slot] = termsOf(left, -1);
                case TIMES -> {
                    if (held[left].length == Pass.TERM) {
                        varying.add(Pass.product(slot, held[left], computed(right)));
                    } else if (held[right].length == Pass.TERM) {
                        varying.add(Pass.product(slot, held[right], computed(left)));
                    } else {
                        held[slot] = new int[] {1, computed(left), computed(right)};
                    }
                }
                default -> varying.add(Pass.of(slot, operation, computed(left), computed(right)));
            }
        }

        private int[] termsOf(int slot, int sign) {
            int[] terms = held[slot].length == 0 ? new int[] {1, slot, ones} : held[slot].clone();
            for (int i = 0; i < terms.length; i += Pass.TERM) {
                terms[i] *= sign;
            }
            return terms;
        }

        private static int[] joined(int[] first, int[] second) {
            int[] both = Arrays.copyOf(first, first.length + second.length);
            System.arraycopy(second, 0, both, first.length, second.length);
            return both;
        }

        /** The slot, once whatever is held back for it has its pass. */
        private int computed(int slot) {
            int[] terms = held[slot];
            held[slot] = Pass.NO_TERMS;
            if (terms.length > 0) {
                varying.add(terms.length == Pass.TERM ? Pass.product(slot, terms, ones) : Pass.sum(slot, terms));
            }
            return slot;
        }
    }
}
