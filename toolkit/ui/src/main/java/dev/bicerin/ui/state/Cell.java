package dev.bicerin.ui.state;

import static java.util.Objects.requireNonNull;

import dev.bicerin.ui.graph.Graph;
import dev.bicerin.ui.graph.Input;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.function.UnaryOperator;

/** State that holds its own value. Every write lands in {@code latest}; the UI sees it once it is committed. */
class Cell<T> extends Input implements State<T> {
    private static final VarHandle LATEST = latestHandle();

    private volatile T latest;
    private volatile boolean queued;

    Cell(T initial) {
        value = checked(initial);
        latest = initial;
    }

    @Override
    public final T get() {
        if (!Graph.isOwner()) {
            return latest;
        }
        track();
        return committed();
    }

    @Override
    public final T peek() {
        return Graph.isOwner() ? committed() : latest;
    }

    @Override
    public final void set(T value) {
        T accepted = accept(checked(value));
        if (Graph.isOwner()) {
            checkWritable();
        }
        LATEST.setRelease(this, accepted);
        publish();
    }

    @Override
    public final void update(UnaryOperator<T> function) {
        requireNonNull(function, "function");
        if (Graph.isOwner()) {
            checkWritable();
        }
        T before;
        do {
            before = latest;
        } while (!LATEST.compareAndSet(this, before, accept(checked(function.apply(before)))));
        publish();
    }

    /** Turns a value that the user gave into the one to keep. */
    T accept(T value) {
        return value;
    }

    private void publish() {
        if (Graph.isOwner()) {
            commit();
        } else if (Graph.tryEnter()) {
            try {
                commit();
            } finally {
                Graph.leave();
            }
        } else {
            VarHandle.fullFence(); // A delivery that clears the flag later must see this write.
            if (!queued) {
                queued = true;
                Graph.deliver(this::commitDelivery);
            }
        }
    }

    private void commitDelivery() {
        queued = false;
        commit();
    }

    private void commit() {
        T next = latest;
        if (!next.equals(value)) {
            value = next;
            changed();
        }
    }

    @SuppressWarnings({"unchecked", "NullAway"}) // Only Ts are stored.
    private T committed() {
        return (T) value;
    }

    private static <T> T checked(T value) {
        return requireNonNull(value, "State cannot hold null. Use State.empty() and Optional for absence.");
    }

    private static VarHandle latestHandle() {
        try {
            return MethodHandles.lookup().findVarHandle(Cell.class, "latest", Object.class);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Cell.latest", e);
        }
    }

    @Override
    public String toString() {
        return "State[" + latest + "]";
    }
}
