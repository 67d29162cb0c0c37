package org.stockscope.data;

/** Evenly spaced times. */
public final class Timeline {
    private final double first;
    private final double step;
    private final int size;

    private Timeline(double first, double step, int size) {
        if (!(step > 0) || size < 0) {
            throw new IllegalArgumentException(size + " times, " + step + " apart");
        }
        this.first = first;
        this.step = step;
        this.size = size;
    }

    /** {@code size} times from {@code first} on. */
    public static Timeline of(double first, double step, int size) {
        return new Timeline(first, step, size);
    }

    /** Every whole time from {@code first} to {@code last}, both included. */
    public static Timeline years(int first, int last) {
        return new Timeline(first, 1, last - first + 1);
    }

    /** How many times there are. */
    public int size() {
        return size;
    }

    /** How far apart they are. */
    public double step() {
        return step;
    }

    /** The time of an index, which may lie beyond the ends. */
    public double at(int index) {
        return first + index * step;
    }

    /** The last time. */
    public double last() {
        return at(size - 1);
    }

    /** The index of a time, or -1 if it is not one of these. */
    public int indexOf(double time) {
        double index = Math.rint((time - first) / step);
        return index >= 0 && index < size && Math.abs(at((int) index) - time) < 1e-6 * step ? (int) index : -1;
    }

    /** The first times, up to {@code count} of them. */
    public Timeline first(int count) {
        return new Timeline(first, step, Math.min(count, size));
    }

    /** Whether these are the same times, but for rounding. */
    public boolean isSameAs(Timeline other) {
        return size == other.size && (size == 0 || (indexOf(other.first) == 0 && indexOf(other.last()) == size - 1));
    }

    @Override
    public String toString() {
        return size + " times from " + first + " to " + last();
    }
}
