package dev.bicerin.ui.theme;

import static java.util.Objects.requireNonNull;

import dev.bicerin.appkit.NSCell;
import dev.bicerin.appkit.NSMenu;
import dev.bicerin.foundation.NSRect;
import dev.bicerin.objc.ObjC;
import dev.bicerin.ui.patch.Patches;

/** Draws the menu bar and menus. */
final class Menus {
    private static final double PADDING = 9;
    private static final double BAR_EXCESS = 5;

    private Menus() {}

    static void install() {
        Patches.replace("NSMenuView", "sizeToFit", call -> {
            ObjC.send(call.self(), "setHorizontalEdgePadding:", PADDING);
            // A window's bar does not retain its menu, yet observes it, and a wrapper can keep the bar past its window.
            if (ObjC.send(call.self(), "menu") instanceof NSMenu menu
                    && !requireNonNull(call.self()).equals(ObjC.ivar(menu, "_view"))) {
                ObjC.keep(requireNonNull(call.self()), "menu", menu);
            }
            return call.proceed();
        });
    }

    static void drawBackground(NSRect bounds, boolean bar) {
        if (bar) {
            Pen.fill(bounds, Pen.WINDOW);
            Pen.fill(new NSRect(bounds.x(), bounds.y(), bounds.width(), 1), Pen.RULE);
        } else {
            Pen.box(bounds, 0, Pen.WHITE, Pen.OUTLINE);
        }
    }

    static void drawItem(NSCell cell, NSRect frame, boolean bar) {
        if (cell.isHighlighted() && cell.isEnabled()) {
            // A bar's item has more room after its title than before it.
            NSRect area = bar ? new NSRect(frame.x(), frame.y(), frame.width() - BAR_EXCESS, frame.height()) : frame;
            Pen.fill(Pen.inset(area, bar ? 0 : 3, bar ? 3 : 2), 4, bar ? Pen.RULE : Pen.SELECTION);
        }
    }
}
