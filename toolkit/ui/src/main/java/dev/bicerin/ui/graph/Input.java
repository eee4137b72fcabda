package dev.bicerin.ui.graph;

import jakarta.annotation.Nullable;
import java.lang.ref.WeakReference;

/** A source that is set from outside the graph, and so starts changes. Only the graph's owner may call its methods. */
public abstract class Input extends Source {
    private static final int CHANGES_PER_RENEWAL = 256;

    /** Finding the {@link Reach} costs as much as following the links many times. */
    private static final int CHANGES_WORTH_A_REACH = 32;

    private long shape = -1;
    private int changesInShape;

    /** Weak, so that it keeps nothing alive that has left the graph. */
    private @Nullable WeakReference<Reach> reach;

    /** Makes a node with no readers. */
    protected Input() {}

    /** Announces a new value, and runs the effects that it reaches unless a batch is open. */
    protected final void changed() {
        version++;
        if (++Propagation.changes % CHANGES_PER_RENEWAL == 0) {
            Running.renew();
        }
        Round waiting = Propagation.waiting;
        Reach known = waiting.isEmpty() ? reach() : null;
        if (known != null) {
            known.announce(waiting);
        } else {
            markReaders();
        }
        Propagation.flush();
    }

    /** Refuses a write from inside a derived value, whose result would depend on who asked first. */
    protected static void checkWritable() {
        if (Running.now.reader instanceof Derivation<?> derivation) {
            throw new IllegalStateException(
                    "State was set while computing " + derivation.name() + ". Set it in a handler or an Effect.");
        }
    }

    private @Nullable Reach reach() {
        if (shape != Reach.shape) {
            shape = Reach.shape;
            changesInShape = 0;
            reach = null;
        }
        Reach known = reach == null ? null : reach.get();
        if (known == null && ++changesInShape == CHANGES_WORTH_A_REACH) {
            changesInShape = 0;
            known = new Reach(this);
            reach = new WeakReference<>(known);
        }
        return known;
    }
}
