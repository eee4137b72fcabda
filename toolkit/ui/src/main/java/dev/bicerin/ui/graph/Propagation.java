package dev.bicerin.ui.graph;

import jakarta.annotation.Nullable;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Runs the effects that a change has reached. Only the graph's owner may call it. */
public final class Propagation {
    private static final int MAX_ROUNDS = 100;
    private static final int NAMED_ROUNDS = 10;

    static long changes;
    static long runs;

    static Round waiting = new Round();
    private static Round spare = new Round();
    private static int depth;

    private Propagation() {}

    /** Runs {@code writes}, holding effects back until it ends. */
    public static void batch(Runnable writes) {
        open();
        try {
            writes.run();
        } finally {
            close();
        }
    }

    /** Computes a result without depending on what it reads. */
    public static <T> T untracked(Supplier<T> work) {
        Computation outer = pause();
        try {
            return work.get();
        } finally {
            resume(outer);
        }
    }

    /** Stops tracking, and returns what {@link #resume} needs. */
    public static @Nullable Computation pause() {
        Computation outer = Running.now.reader;
        if (outer != null) {
            Running.now.reader = null;
        }
        return outer;
    }

    /** Undoes {@link #pause}. */
    public static void resume(@Nullable Computation outer) {
        if (Running.now.reader != outer) {
            Running.now.reader = outer;
        }
    }

    static void open() {
        depth++;
    }

    static void close() {
        depth--;
        flush();
    }

    static void enqueue(Reaction reaction) {

        waiting.add(reaction);
    }

    static void flush() {
        if (depth > 0 || waiting.isEmpty()) {
            return;
        }
        List<Throwable> failures;
        Computation outer = pause();
        // What the change wakes does not belong to the code that made it.
        Object scope = Running.scope();
        Running.setScope(null);
        depth++;
        try {
            failures = runRounds();
        } finally {
            depth--;
            Running.setScope(scope);
            resume(outer);
        }
        if (failures != null) {
            for (Throwable failure : failures) {
                Graph.report(failure);
            }
        }
    }

    private static @Nullable List<Throwable> runRounds() {
        List<Throwable> failures = null;
        Set<String> culprits = null;
        for (int count = 0; !waiting.isEmpty(); count++) {
            Round round = nextRound();
            if (count >= MAX_ROUNDS - NAMED_ROUNDS) {
                culprits = addNames(culprits, round.toList());
            }
            if (count == MAX_ROUNDS) {
                round.toList().forEach(Reaction::skip);
                round.clear();
                return add(
                        failures,
                        new IllegalStateException(
                                "These effects keep setting state that they read, in a cycle: " + culprits));
            }
            for (int i = 0; i < round.size(); i++) {
                try {
                    round.get(i).runIfNeeded();
                } catch (RuntimeException | Error e) {
                    failures = add(failures, e);
                }
            }
            round.clear();
        }
        return failures;
    }

    private static Round nextRound() {
        Round round = waiting;
        waiting = spare;
        spare = round;
        round.sort();
        return round;
    }

    private static Set<String> addNames(@Nullable Set<String> known, List<Reaction> round) {
        Set<String> names = known == null ? new LinkedHashSet<>() : known;
        round.forEach(reaction -> names.add(reaction.name()));
        return names;
    }

    private static List<Throwable> add(@Nullable List<Throwable> known, Throwable failure) {
        List<Throwable> failures = known == null ? new ArrayList<>() : known;
        // Several effects can meet the one failure that a derived value has cached.
        if (failures.isEmpty() || failures.getLast() != failure) {
            failures.add(failure);
        }
        return failures;
    }
}
