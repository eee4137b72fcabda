package dev.bicerin.ui.state;

import dev.bicerin.ui.graph.Source;
import java.util.function.Function;

/** The cached result of a function of one value. */
final class Mapped<S, T> extends Cached<T> {
    private final Value<S> source;
    private final Function<? super S, ? extends T> function;

    @SuppressWarnings("unchecked") // The step is given only the source's values.
    Mapped(Value<S> source, Function<? super S, ? extends T> function) {
        super(source instanceof Source node ? node : null, (Function<Object, ? extends T>) function);
        this.source = source;
        this.function = function;
    }

    @Override
    protected T compute() {
        return function.apply(source.get());
    }

    @Override
    protected String name() {
        return "a value mapped in " + origin(function);
    }
}
