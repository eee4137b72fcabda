package dev.bicerin.ui.graph;

import jakarta.annotation.Nullable;

/** A node that runs a function and depends on whatever that read. A run that reads the same sources allocates nothing. */
public abstract class Computation extends Source {

    /** Whether the sources know this node. They do not while no effect needs it, so it can be collected. */
    boolean live;

    @Nullable
    Link firstSource;

    private @Nullable Link lastRead;
    private long run;

    Computation() {}

    /** What error messages call this node. */
    protected abstract String name();

    /** Names a function after the class in which it was written. */
    protected static String origin(Object function) {
        String name = function.getClass().getName();
        int lambda = name.indexOf("$$Lambda");
        return name.substring(name.lastIndexOf('.') + 1, lambda < 0 ? name.length() : lambda);
    }

    final void dependOn(Source source) {
        if (source.lastReadingRun == run) {
            return;
        }
        source.lastReadingRun = run;
        Link last = lastRead;
        Link link = last == null ? firstSource : last.nextSource;
        if (link == null || link.source != source) {
            link = insert(source, last, link);
        }
        link.seenVersion = source.version;
        lastRead = link;
    }

    private Link insert(Source source, @Nullable Link previous, @Nullable Link next) {
        Link link = new Link(source, this, next);
        if (previous == null) {
            firstSource = link;
        } else {
            previous.nextSource = link;
        }
        if (live) {
            source.addReader(link);
        }
        return link;
    }

    /** Starts tracking, and returns the computation to hand back to {@link #endRun}. */
    final @Nullable Computation beginRun() {
        Computation outer = Running.now.reader;
        Running.now.reader = this;
        run = ++Propagation.runs;
        lastRead = null;
        return outer;
    }

    final void endRun(@Nullable Computation outer) {
        Running.now.reader = outer;
        Link last = lastRead;
        Link unread = last == null ? firstSource : last.nextSource;
        if (unread == null) {
            return;
        }
        if (last == null) {
            firstSource = null;
        } else {
            last.nextSource = null;
        }
        unsubscribe(unread);
    }

    /** Checks the sources in the order read, so one behind a condition that has changed is never computed. */
    final boolean sourcesChanged() {
        for (Link link = firstSource; link != null; link = link.nextSource) {
            Source source = link.source;
            if (source.version != link.seenVersion) {
                return true;
            }
            source.refresh();
            if (source.version != link.seenVersion) {
                return true;
            }
        }
        return false;
    }

    static void unsubscribe(@Nullable Link first) {
        for (Link link = first; link != null; link = link.nextSource) {
            link.source.removeReader(link);
        }
    }
}
