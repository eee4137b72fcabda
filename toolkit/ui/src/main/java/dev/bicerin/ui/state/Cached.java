package dev.bicerin.ui.state;

import dev.bicerin.ui.graph.Derivation;
import dev.bicerin.ui.graph.Graph;
import dev.bicerin.ui.graph.Source;
import jakarta.annotation.Nullable;
import java.util.function.Function;

/** A derived value that any thread may read. */
abstract class Cached<T> extends Derivation<T> implements Value<T> {
    Cached(@Nullable Source input, @Nullable Function<Object, ? extends T> step) {
        super(input, step);
    }

    @Override
    public final T get() {
        return Graph.isOwner() ? read() : readAsGuest();
    }

    private T readAsGuest() {
        if (!Graph.tryEnter()) {
            return Graph.call(this::get);
        }
        try {
            return read();
        } finally {
            Graph.leave();
        }
    }

    @Override
    public String toString() {
        return name();
    }
}
