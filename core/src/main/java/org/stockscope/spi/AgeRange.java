package org.stockscope.spi;

/** The ages, or the years, from {@code first} to {@code last}, both included: {@code [2, 4]} in an experiment. */
public record AgeRange(int first, int last) {

    /** Refuses a range that runs backwards. */
    public AgeRange {
        if (first > last) {
            throw new BadInputException(Message.of(
                            "error-range-runs-backwards",
                            "[{first,whole}, {last,whole}] runs backwards: write the smaller one first")
                    .with("first", first)
                    .with("last", last));
        }
    }

    /** How many ages it holds. */
    public int size() {
        return last - first + 1;
    }

    /** Whether it holds an age. */
    public boolean contains(int age) {
        return first <= age && age <= last;
    }

    /** Whether a class's label, such as {@code 7} or {@code 7+}, is that of an age in this range. */
    public boolean contains(String label) {
        return Labels.ageOf(label).stream().anyMatch(this::contains);
    }
}
