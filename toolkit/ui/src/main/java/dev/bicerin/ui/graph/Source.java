package dev.bicerin.ui.graph;

import jakarta.annotation.Nullable;

/** A node that others can read. Only the graph's owner may call its methods. */
public abstract class Source {
    /** The value that readers see. It is null in a derived value that has failed or has not been computed. */
    protected @Nullable Object value;

    /** Set when something upstream changed, and all the while that a derived value is not live, and so is not told. */
    boolean stale;

    int version;
    long lastReadingRun;

    @Nullable
    Link firstReader;

    @Nullable
    Link lastReader;

    Source() {}

    /** Records that the running computation, if any, depends on this. */
    protected final void track() {
        Computation reader = Running.now.reader;
        if (reader != null) {
            reader.dependOn(this);
        }
    }

    /** Brings the value up to date. */
    final void refresh() {
        if (stale) {
            ((Derivation<?>) this).update();
        }
    }

    void becameObserved() {}

    void becameUnobserved() {}

    final void markReaders() {
        Link link = firstReader;
        while (link != null) {
            Computation reader = link.reader;
            link = link.nextReader;
            // Only a fork with more to come after it needs recursion.
            while (!reader.stale) {
                reader.stale = true;
                Link next = reader.firstReader;
                if (next == null) {
                    Propagation.enqueue((Reaction) reader);
                } else if (next.nextReader == null) {
                    reader = next.reader;
                } else if (link == null) {
                    link = next;
                } else {
                    reader.markReaders();
                }
            }
        }
    }

    final void addReader(Link link) {
        Reach.shape++;
        Link last = lastReader;
        link.previousReader = last;
        lastReader = link;
        if (last != null) {
            last.nextReader = link;
        } else {
            firstReader = link;
            becameObserved();
        }
    }

    final void removeReader(Link link) {
        Link previous = link.previousReader;
        Link next = link.nextReader;
        if (previous == null && firstReader != link) {
            return;
        }
        Reach.shape++;
        link.previousReader = null;
        link.nextReader = null;
        if (next == null) {
            lastReader = previous;
        } else {
            next.previousReader = previous;
        }
        if (previous != null) {
            previous.nextReader = next;
            return;
        }
        firstReader = next;
        if (next == null) {
            becameUnobserved();
        }
    }
}
