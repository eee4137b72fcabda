package dev.bicerin.ui.state;

import dev.bicerin.ui.graph.Reaction;
import dev.bicerin.ui.graph.Source;
import jakarta.annotation.Nullable;

/** A reaction that lives as long as a scope, and gives each run a scope of its own. */
abstract class Runner extends Reaction implements Runnable {
    private final Scope lifetime;
    private final Object code;
    private Scope run;

    Runner(Scope lifetime, Object code, @Nullable Source only) {
        super(only);
        this.lifetime = lifetime;
        this.code = code;
        run = lifetime.child();
    }

    final void begin() {
        if (lifetime.isClosed()) {
            return;
        }
        lifetime.onClose(this);
        try {
            start();
        } finally {
            if (!isLive()) {
                lifetime.close();
            }
        }
    }

    /** Ends what the last run started, and returns the scope for the next. */
    final Scope nextRun() {
        if (!run.isEmpty()) {
            Scope last = run;
            run = lifetime.child();
            last.close();
        }
        return run;
    }

    /** Called when the lifetime ends. */
    @Override
    public final void run() {
        stop();
    }

    @Override
    protected final String name() {
        return "an effect in " + origin(code);
    }
}
