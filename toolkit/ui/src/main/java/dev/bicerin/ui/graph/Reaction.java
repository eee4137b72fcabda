package dev.bicerin.ui.graph;

import jakarta.annotation.Nullable;

/** A computation that is run for what it does, again after each change to what it read. */
public abstract class Reaction extends Computation {
    static int liveCount;
    private static long created;

    /** An owner is older than what it owns, so running in this order disposes an effect before it sees stale input. */
    long age;

    private final @Nullable Source only;
    private int seenVersion;

    /**
     * Makes a reaction that has not run yet.
     *
     * @param only the one source that every run reads, which then need not be tracked again; or null
     */
    protected Reaction(@Nullable Source only) {
        this.only = only;
    }

    /** Does the work. What it reads is tracked. */
    protected abstract void react();

    /** The same, given the value of its one source, or null if that must be read in the usual way. */
    protected void reactTo(@Nullable Object next) {
        react();
    }

    /** Runs for the first time. A failure stops the reaction and is thrown. */
    protected final void start() {
        age = created++;
        live = true;
        liveCount++;
        Propagation.open();
        try {
            execute();
            seenVersion = firstSource == null ? 0 : firstSource.seenVersion;
        } catch (RuntimeException | Error e) {
            stop();
            throw e;
        } finally {
            Propagation.close();
        }
    }

    /** Whether it has started and not stopped. */
    protected final boolean isLive() {
        return live;
    }

    /** Stops for good. */
    protected final void stop() {
        liveCount -= live ? 1 : 0;
        live = false;
        unsubscribe(firstSource);
    }

    final void runIfNeeded() {
        stale = false;
        Source source = only;
        if (source != null && live) {
            source.refresh();
            if (source.version != seenVersion) {
                seenVersion = source.version;
                reactTo(source.stale ? null : source.value);
            }
        } else if (live && sourcesChanged()) {
            execute();
        }
    }

    /** Gives up a run, leaving the reaction ready for the next change. */
    final void skip() {
        for (Link link = firstSource; link != null; link = link.nextSource) {
            link.source.refresh();
        }
        stale = false;
    }

    private void execute() {
        Computation outer = beginRun();
        try {
            react();
        } finally {
            endRun(outer);
        }
    }
}
