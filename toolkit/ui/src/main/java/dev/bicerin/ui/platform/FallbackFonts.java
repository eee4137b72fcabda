package dev.bicerin.ui.platform;

import static java.util.Objects.requireNonNull;

import dev.bicerin.appkit.NSFont;
import dev.bicerin.appkit.NSFontManager;
import dev.bicerin.foundation.NSCharacterSet;
import dev.bicerin.objc.MethodBody;
import dev.bicerin.objc.MethodCall;
import dev.bicerin.objc.ObjC;
import dev.bicerin.objc.UiThread;
import dev.bicerin.ui.patch.Patches;
import jakarta.annotation.Nullable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Remembers which font stands in for a character that a text's own font lacks. GNUstep searches again at each
 * occurrence, for up to 5 ms, so a page of Japanese would freeze an app on a machine without a font for it.
 */
final class FallbackFonts implements MethodBody {
    private static final String SUBSTITUTE = "_substituteFontFor:font:";
    private static final String NONE = "";

    /** At most one entry for each UTF-16 unit. Only the UI thread touches these two. */
    private final Map<Character, String> faces = new HashMap<>();

    private final List<NSCharacterSet> coverage = new ArrayList<>();

    private FallbackFonts() {}

    static void install() {
        Patches.replace("NSMutableAttributedString", SUBSTITUTE, new FallbackFonts());
    }

    @Override
    public @Nullable Object call(MethodCall call) {
        if (!UiThread.isCurrent() || !(call.argument(1) instanceof NSFont wanted)) {
            return call.proceed();
        }
        char character = (char) ((Number) requireNonNull(call.argument(0))).intValue();
        String face = faces.get(character);
        if (face == null) {
            face = search(character, call);
            faces.put(character, face);
        }
        return face.equals(NONE) ? null : NSFontManager.sharedFontManager().convertFontToFace(wanted, face);
    }

    private String search(char character, MethodCall call) {
        if (!coverage.isEmpty() && coverage.stream().noneMatch(set -> set.characterIsMember(character))) {
            return NONE;
        }
        if (call.proceed() instanceof NSFont found) {
            return found.fontName();
        }
        // Not before a search has failed, which spares most apps the time.
        if (coverage.isEmpty()) {
            listCoverage();
        }
        return NONE;
    }

    private void listCoverage() {
        for (String name : NSFontManager.sharedFontManager().availableFonts()) {
            NSFont font = NSFont.fontWithNameSize(name, 0);
            if (font != null && ObjC.send(font, "coveredCharacterSet") instanceof NSCharacterSet set) {
                coverage.add(set);
            }
        }
    }
}
