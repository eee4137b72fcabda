package dev.bicerin.ui.theme;

import static java.util.Objects.requireNonNull;

import dev.bicerin.appkit.NSBezierPath;
import dev.bicerin.appkit.NSLevelIndicatorCell;
import dev.bicerin.appkit.NSProgressIndicator;
import dev.bicerin.appkit.NSScrollView;
import dev.bicerin.appkit.NSScroller;
import dev.bicerin.appkit.NSSliderCell;
import dev.bicerin.appkit.NSView;
import dev.bicerin.enums.NSLevelIndicatorStyle;
import dev.bicerin.enums.NSLineCapStyle;
import dev.bicerin.enums.NSProgressIndicatorStyle;
import dev.bicerin.enums.NSScrollArrowPosition;
import dev.bicerin.enums.NSScrollerPart;
import dev.bicerin.foundation.NSPoint;
import dev.bicerin.foundation.NSRect;
import dev.bicerin.objc.ObjC;
import dev.bicerin.ui.patch.Patches;

/** Draws sliders' tracks, progress and scrollers. */
final class Gauges {
    private static final double TRACK = 4;
    private static final double BAR = 6;
    private static final double LEVEL = 12;
    private static final double SHORTEST_KNOB = 32;
    private static final double SECONDS_A_TURN = 1.4;

    private Gauges() {}

    static void install() {
        Patches.replace("NSScroller", "setKnobProportion:", call -> {
            NSRect frame = ((NSView) requireNonNull(call.self())).frame();
            double least = Math.min(0.5, SHORTEST_KNOB / Math.max(frame.width(), frame.height()));
            return call.proceedWith(Math.max(least, ((Number) requireNonNull(call.argument(0))).doubleValue()));
        });
        Patches.replace("NSLevelIndicatorCell", "drawInteriorWithFrame:inView:", call -> {
            NSLevelIndicatorCell cell = (NSLevelIndicatorCell) requireNonNull(call.self());
            long style = ((Number) requireNonNull(ObjC.send(cell, "style"))).longValue();
            if (style == NSLevelIndicatorStyle.RATING.rawValue()) {
                return call.proceed();
            }
            drawLevel(
                    cell,
                    (NSRect) requireNonNull(call.argument(0)),
                    style == NSLevelIndicatorStyle.DISCRETE_CAPACITY.rawValue());
            return null;
        });
    }

    private static void drawLevel(NSLevelIndicatorCell cell, NSRect frame, boolean discrete) {
        double value = cell.doubleValue();
        double range = cell.maxValue() - cell.minValue();
        double part = range > 0 ? Math.clamp((value - cell.minValue()) / range, 0, 1) : 0;
        int colour = !cell.isEnabled()
                ? Pen.OUTLINE
                : reaches(cell, cell.criticalValue())
                        ? Pen.CRITICAL
                        : reaches(cell, cell.warningValue()) ? Pen.WARNING : Pen.GOOD;
        NSRect track = Pen.centred(frame, frame.width(), Math.min(LEVEL, frame.height()));
        if (!discrete || range < 1 || range * BAR > track.width()) {
            Pen.fill(track, 3, Pen.RULE);
            Pen.fill(new NSRect(track.x(), track.y(), part * track.width(), track.height()), 3, colour);
            return;
        }
        long cells = Math.round(range);
        double step = (track.width() + 2) / cells;
        for (int i = 0; i < cells; i++) {
            NSRect one = new NSRect(Math.round(track.x() + i * step), track.y(), Math.floor(step) - 2, track.height());
            Pen.fill(one, 2, i < Math.round(part * cells) ? colour : Pen.RULE);
        }
    }

    /** As on a Mac, a threshold of zero is none, and a critical value below the warning one makes low levels bad. */
    private static boolean reaches(NSLevelIndicatorCell cell, double threshold) {
        boolean lowIsBad = cell.criticalValue() != 0 && cell.criticalValue() < cell.warningValue();
        return threshold != 0 && (lowIsBad ? cell.doubleValue() <= threshold : cell.doubleValue() >= threshold);
    }

    static void drawTrack(NSRect frame, NSSliderCell cell, boolean flipped) {
        boolean across = frame.width() >= frame.height();
        NSRect track = Pen.centred(frame, across ? frame.width() - 2 : TRACK, across ? TRACK : frame.height() - 2);
        NSPoint knob = Pen.middle(cell.knobRectFlipped(flipped));
        NSRect filled = across
                ? new NSRect(track.x(), track.y(), knob.x() - track.x(), TRACK)
                : flipped
                        ? new NSRect(track.x(), knob.y(), TRACK, track.y() + track.height() - knob.y())
                        : new NSRect(track.x(), track.y(), TRACK, knob.y() - track.y());
        Pen.fill(track, TRACK, Pen.RULE);
        Pen.fill(filled, TRACK, cell.isEnabled() ? Pen.ACCENT : Pen.OUTLINE);
    }

    /** The clock sets the phase, since GNUstep's own count has only a few steps. */
    static void drawProgress(NSProgressIndicator view, NSRect bounds, double part) {
        double phase = System.nanoTime() / 1e9 / SECONDS_A_TURN;
        phase -= Math.floor(phase);
        if (view.style().equals(NSProgressIndicatorStyle.SPINNING)) {
            NSBezierPath arc = NSBezierPath.bezierPath();
            double radius = Math.min(bounds.width(), bounds.height()) / 2 - 2;
            double start = 360 * (view.isFlipped() ? phase : 1 - phase);
            arc.appendBezierPathWithArcWithCenterRadiusStartAngleEndAngle(
                    Pen.middle(bounds), radius, start, start + 270);
            arc.setLineWidth(2);
            arc.setLineCapStyle(NSLineCapStyle.ROUND);
            Pen.colour(Pen.FAINT_TEXT).set();
            arc.stroke();
            return;
        }
        NSRect track = Pen.centred(bounds, bounds.width(), Math.min(BAR, bounds.height()));
        double length = view.isIndeterminate() ? 0.3 : Double.isNaN(part) ? 0 : Math.clamp(part, 0, 1);
        double start = view.isIndeterminate() ? (1 - length) * (1 - Math.abs(2 * phase - 1)) : 0;
        Pen.fill(track, BAR, Pen.RULE);
        if (length > 0) {
            Pen.fill(
                    new NSRect(track.x() + start * track.width(), track.y(), length * track.width(), track.height()),
                    BAR,
                    Pen.ACCENT);
        }
    }

    @SuppressWarnings("deprecation")
    static void drawScroller(NSScroller scroller) {
        // It returns at once when they have gone.
        scroller.setArrowsPosition(NSScrollArrowPosition.NONE);
        boolean onPaper = scroller.superview() instanceof NSScrollView scroll && scroll.drawsBackground();
        Pen.fill(scroller.bounds(), onPaper ? Pen.WHITE : Pen.WINDOW);
        NSRect knob = scroller.rectForPart(NSScrollerPart.KNOB);
        if (scroller.isEnabled() && knob.width() > 0 && knob.height() > 0) {
            Pen.fill(Pen.inset(knob, 2, 2), BAR, Pen.OUTLINE);
        }
    }
}
