package dev.bicerin.ui.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * All that a change to one source reaches, in flat arrays. A drag or an animation changes one source again and again,
 * and while no link comes or goes, each change can go through these and need not follow the links.
 */
final class Reach {
    /** Counts the links that have come or gone, anywhere. */
    static long shape;

    private final Computation[] derivations;
    private final Reaction[] reactions;

    Reach(Source changed) {
        List<Computation> derived = new ArrayList<>();
        List<Reaction> woken = new ArrayList<>();
        Set<Computation> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        for (int next = -1; next < derived.size(); next++) {
            Source source = next < 0 ? changed : derived.get(next);
            for (Link link = source.firstReader; link != null; link = link.nextReader) {
                if (!seen.add(link.reader)) {
                    continue;
                }
                if (link.reader instanceof Reaction reaction) {
                    woken.add(reaction);
                } else {
                    derived.add(link.reader);
                }
            }
        }
        woken.sort(Round.OLDEST_FIRST);
        derivations = derived.toArray(new Computation[0]);
        reactions = woken.toArray(new Reaction[0]);
    }

    /** The reactions are not marked, so a later change may queue one again. Its second turn finds nothing to do. */
    void announce(Round empty) {
        for (Computation derivation : derivations) {
            derivation.stale = true;
        }
        empty.fill(reactions);
    }
}
