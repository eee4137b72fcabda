package dev.bicerin.ui.graph;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The reactions that one change has reached. They usually arrive oldest first, and then need no sorting. */
final class Round {
    static final Comparator<Reaction> OLDEST_FIRST = (one, other) -> Long.compare(one.age, other.age);

    private Reaction[] reactions = new Reaction[16];
    private int size;
    private long lastAge = -1;
    private boolean inOrder = true;

    void add(Reaction reaction) {
        if (size == reactions.length) {
            reactions = Arrays.copyOf(reactions, 2 * size);
        }
        reactions[size++] = reaction;
        if (reaction.age < lastAge) {
            inOrder = false;
        }
        lastAge = reaction.age;
    }

    /** Puts reactions that are in order into an empty round. */
    void fill(Reaction[] sorted) {
        if (sorted.length > reactions.length) {
            reactions = new Reaction[sorted.length];
        }
        System.arraycopy(sorted, 0, reactions, 0, sorted.length);
        size = sorted.length;
        lastAge = size == 0 ? -1 : sorted[size - 1].age;
    }

    boolean isEmpty() {
        return size == 0;
    }

    int size() {
        return size;
    }

    Reaction get(int index) {
        return reactions[index];
    }

    List<Reaction> toList() {
        return List.of(Arrays.copyOf(reactions, size));
    }

    void sort() {
        if (!inOrder) {
            Arrays.sort(reactions, 0, size, OLDEST_FIRST);
        }
    }

    void clear() {
        Arrays.fill(reactions, 0, size, null);
        size = 0;
        lastAge = -1;
        inOrder = true;
    }
}
