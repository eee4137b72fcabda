package dev.bicerin.ui.state;

import dev.bicerin.ui.graph.Computation;
import dev.bicerin.ui.graph.Propagation;
import dev.bicerin.ui.graph.Running;
import dev.bicerin.ui.graph.Source;
import jakarta.annotation.Nullable;
import java.util.function.Consumer;

/** Hands each new value to a listener. It compares for itself, because a lambda used as a value has no cache. */
final class Watcher<T> extends Runner {
    private final Value<T> watched;
    private final Consumer<? super T> listener;
    private final boolean includingFirst;
    private @Nullable T last;

    Watcher(Scope lifetime, Value<T> value, Consumer<? super T> listener, boolean includingFirst) {
        super(lifetime, listener, value instanceof Source node ? node : null);
        this.watched = value;
        this.listener = listener;
        this.includingFirst = includingFirst;
    }

    @Override
    protected void react() {
        T next = watched.get();
        if (next == null) {
            throw new NullPointerException("A value in " + origin(watched) + " gave null. Use Optional for absence.");
        }
        deliver(next);
    }

    @Override
    @SuppressWarnings("unchecked") // It is the watched value's.
    protected void reactTo(@Nullable Object next) {
        if (next == null) {
            react();
        } else if (isNews((T) next)) {
            // No scope is current here, and nothing is tracked.
            Running.setScope(nextRun());
            try {
                listener.accept((T) next);
            } finally {
                Running.setScope(null);
            }
        }
    }

    private boolean isNews(T next) {
        boolean news = last == null ? includingFirst : !next.equals(last);
        last = next;
        return news;
    }

    private void deliver(T next) {
        if (!isNews(next)) {
            return;
        }
        Scope outer = Scope.enter(nextRun());
        Computation reader = Propagation.pause();
        try {
            listener.accept(next);
        } finally {
            Propagation.resume(reader);
            Scope.enter(outer);
        }
    }
}
