package dev.bicerin.ui.state;

import jakarta.annotation.Nullable;

/** The cached result of a formula. */
final class Derived<T> extends Cached<T> {
    private final @Nullable String name;
    private final Value<T> formula;

    Derived(@Nullable String name, Value<T> formula) {
        super(null, null);
        this.name = name;
        this.formula = formula;
    }

    @Override
    protected T compute() {
        return formula.get();
    }

    @Override
    protected String name() {
        return name != null ? name : "a value derived in " + origin(formula);
    }
}
