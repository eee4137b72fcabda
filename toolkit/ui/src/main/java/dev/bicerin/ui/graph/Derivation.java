package dev.bicerin.ui.graph;

import jakarta.annotation.Nullable;
import java.util.Objects;
import java.util.function.Function;

/** A cached result, computed on demand and at most once for each change. A failure is cached like a result. */
public abstract class Derivation<T> extends Computation {

    private @Nullable Throwable failure;
    private long checkedAt = -1;
    private boolean busy;
    /** While busy, the node that is next in {@link #updateChain}. */
    private @Nullable Derivation<?> waiting;

    /** Both are set if the result is a function of one source's value, which saves a run most of its bookkeeping. */
    private final @Nullable Source input;

    private final @Nullable Function<Object, ? extends T> step;

    /** Makes a node that has not been computed yet. */
    protected Derivation(@Nullable Source input, @Nullable Function<Object, ? extends T> step) {
        this.input = input;
        this.step = step;
        stale = true;
    }

    /** Computes the result. What it reads is tracked. */
    protected abstract @Nullable T compute();

    /** The current result. Only the graph's owner may ask. */
    @SuppressWarnings("unchecked") // Only Ts are stored.
    protected final T read() {
        if (stale) {
            if (busy) {
                track(); // The reader must run again once a change breaks the cycle.
                throw new CycleException(this);
            }
            update();
        }
        track();
        Object result = value;
        if (result == null) {
            throw Graph.unchecked(Objects.requireNonNull(failure));
        }
        return (T) result;
    }

    /** Brings a stale node up to date. */
    final void update() {
        if (busy) {
            version++; // Makes the reader run, and so meet the cycle in read().
            return;
        }
        if (isCurrent()) {
            return;
        }
        busy = true;
        Derivation<?> above = outdatedSource();
        if (above != null && above.outdatedSource() != null) {
            updateChain();
            return;
        }
        try {
            if (above != null) {
                above.update();
            }
            settle();
        } finally {
            busy = false;
        }
    }

    private boolean isCurrent() {
        return !stale || (!live && checkedAt == Propagation.changes);
    }

    /** A node always needs its first source, so a chain of those is climbed and then computed in a loop. */
    private void updateChain() {
        waiting = null;
        Derivation<?> node = this;
        for (Derivation<?> above = outdatedSource(); above != null; above = node.outdatedSource()) {
            above.busy = true;
            above.waiting = node;
            node = above;
        }
        try {
            for (; node != null; node = node.leave()) {
                node.settle();
            }
        } finally {
            // Only an overflowing stack gets here with nodes left, and then there is no room for a call.
            for (; node != null; node = node.waiting) {
                node.busy = false;
            }
        }
    }

    private @Nullable Derivation<?> outdatedSource() {
        Link first = firstSource;
        if (first == null) {
            return null;
        }
        Source source = input != null ? input : first.source;
        if (!source.stale) {
            return null;
        }
        Derivation<?> above = (Derivation<?>) source;
        return above.version == first.seenVersion && !above.busy && !above.isCurrent() ? above : null;
    }

    private @Nullable Derivation<?> leave() {
        busy = false;
        Derivation<?> next = waiting;
        waiting = null;
        return next;
    }

    private void settle() {
        Link first = firstSource;
        Source source = input;
        Object argument = source == null || source.stale ? null : source.value;
        if (source != null && argument != null && step != null && first != null && first.nextSource == null) {
            if (first.seenVersion != source.version) {
                first.seenVersion = source.version;
                takeStep(step, argument);
            }
        } else if (checkedAt < 0 || sourcesChanged()) {
            recompute();
        }
        checkedAt = Propagation.changes;
        stale = !live;
    }

    /** The last run read only the input, so there is nothing to forget, and its tracking can simply go on. */
    private void takeStep(Function<Object, ? extends T> function, Object argument) {
        Computation outer = Running.now.reader;
        Running.now.reader = this;
        try {
            accept(function.apply(argument));
        } catch (RuntimeException | Error e) {
            fail(e);
        } finally {
            Running.now.reader = outer;
        }
    }

    private void recompute() {
        Computation outer = beginRun();
        try {
            accept(compute());
        } catch (RuntimeException | Error e) {
            fail(e);
        } finally {
            endRun(outer);
        }
    }

    private void accept(@Nullable T next) {
        if (next == null) {
            throw new NullPointerException(name() + " gave null. Use Optional for a value that may be absent.");
        }
        Object last = value;
        if (last == null) {
            failure = null;
        } else if (next.equals(last)) {
            return;
        }
        value = next;
        version++;
    }

    private void fail(Throwable thrown) {
        if (thrown instanceof CycleException cycle) {
            cycle.passThrough(this);
        }
        failure = thrown;
        value = null;
        version++;
    }

    @Override
    final void becameObserved() {
        live = true;
        stale = checkedAt != Propagation.changes;
        for (Link link = firstSource; link != null; link = link.nextSource) {
            link.source.addReader(link);
        }
    }

    @Override
    final void becameUnobserved() {
        if (!stale) {
            checkedAt = Propagation.changes;
        }
        live = false;
        stale = true;
        unsubscribe(firstSource);
    }
}
