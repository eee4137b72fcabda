package dev.bicerin.ui.theme;

import dev.bicerin.objc.ObjC;
import dev.bicerin.objc.ObjCClass;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Installs the look, for this process alone. */
public final class FlatLook {
    private FlatLook() {}

    /** The defaults that it needs in place before AppKit starts. */
    public static Map<String, Object> settings() {
        Map<String, Object> settings = new HashMap<>();
        colour(settings, Pen.WINDOW, "windowBackgroundColor", "controlColor", "scrollBarColor", "headerColor");
        colour(settings, Pen.WHITE, "controlBackgroundColor", "controlLightHighlightColor", "rowBackgroundColor");
        colour(settings, Pen.STRIPE, "alternateRowBackgroundColor");
        colour(settings, Pen.TEXT, "controlTextColor", "textColor", "labelColor", "selectedMenuItemTextColor");
        colour(settings, Pen.QUIET_TEXT, "secondaryLabelColor");
        colour(settings, Pen.FAINT_TEXT, "disabledControlTextColor", "tertiaryLabelColor");
        colour(settings, Pen.OUTLINE, "controlShadowColor", "controlDarkShadowColor");
        colour(settings, Pen.RULE, "gridColor", "controlHighlightColor");
        colour(settings, Pen.SELECTION, "selectedControlColor", "selectedTextBackgroundColor", "selectedMenuItemColor");
        colour(settings, Pen.ACCENT, "keyboardFocusIndicatorColor");
        colour(settings, Pen.WHITE, "toolTipColor");
        // A theme that the user chose would replace this one at the next change to any default.
        settings.put("GSTheme", FlatTheme.NAME);
        settings.put("NSFont", "NimbusSans-Regular");
        settings.put("NSBoldFont", "NimbusSans-Bold");
        settings.put("NSUserFont", "NimbusSans-Regular");
        settings.put("NSUserFixedPitchFont", "DejaVuSansMono");
        settings.put("NSPreferredFonts", List.of("DejaVuSans"));
        settings.put("NSFontSize", "13");
        settings.put("NSSmallFontSize", "11");
        settings.put("NSScrollViewInterfaceStyle", "NSMacintoshInterfaceStyle");
        settings.put("NSScrollerInterfaceStyle", "NSMacintoshInterfaceStyle");
        settings.put("GSScrollerDefaultWidth", "12");
        settings.put("GSScrollViewNoInnerBorder", "YES");
        settings.put("GSScrollViewUseBottomCorner", "NO");
        settings.put("GSMenuBarHeight", "28");
        settings.put("GSMenuItemHeight", "25");
        settings.put("GSMenuSeparatorHeight", "9");
        return settings;
    }

    /** Makes it the theme. Call it once, when the application exists and no window does. */
    public static void install() {
        ObjC.send(ObjCClass.named("GSTheme"), "setTheme:", FlatTheme.create());
        Marks.install();
        Fields.install();
        Buttons.install();
        Gauges.install();
        Menus.install();
        Alerts.install();
    }

    private static void colour(Map<String, Object> settings, int rgb, String... names) {
        String parts = new StringBuilder()
                .append((rgb >> 16) / 255f)
                .append(' ')
                .append((rgb >> 8 & 0xff) / 255f)
                .append(' ')
                .append((rgb & 0xff) / 255f)
                .toString();
        for (String name : names) {
            settings.put(name, parts);
        }
    }
}
