package dev.bicerin.ui.theme;

import static java.util.Objects.requireNonNull;

import dev.bicerin.appkit.NSButton;
import dev.bicerin.appkit.NSControl;
import dev.bicerin.appkit.NSImage;
import dev.bicerin.appkit.NSImageView;
import dev.bicerin.appkit.NSMatrix;
import dev.bicerin.appkit.NSView;
import dev.bicerin.appkit.NSWindow;
import dev.bicerin.enums.NSAutoresizingMaskOptions;
import dev.bicerin.enums.NSCellImagePosition;
import dev.bicerin.foundation.NSPoint;
import dev.bicerin.foundation.NSSize;
import dev.bicerin.objc.Sel;
import dev.bicerin.ui.patch.Patches;

/** Tidies the open and save panels. It is first used when one is made. */
final class Panels {
    private static final NSSize ROOMY = new NSSize(620, 440);

    static {
        Marks.installFileIcons();
        Patches.replace("NSSavePanel", "_setupForDirectory:file:", call -> {
            tidy((NSWindow) requireNonNull(call.self()));
            return call.proceed();
        });
        Patches.replace("NSSavePanel", "browser:createRowsForColumn:inMatrix:", call -> {
            if (call.argument(2) instanceof NSMatrix column) {
                column.setBackgroundColor(Pen.colour(Pen.WHITE));
                column.setCellBackgroundColor(Pen.colour(Pen.WHITE));
            }
            return call.proceed();
        });
    }

    private Panels() {}

    static void install() {}

    private static void tidy(NSWindow panel) {
        NSView content = requireNonNull(panel.contentView());
        if (content.frame().width() < ROOMY.width()) {
            panel.setContentSize(ROOMY);
        }
        tidy(content);
    }

    /** The logo gives way to a folder, and the buttons that mounted floppy disks go. */
    private static void tidy(NSView view) {
        if (view instanceof NSButton button && button.imagePosition().equals(NSCellImagePosition.IMAGE_ONLY)) {
            String action = button.action() instanceof Sel selector ? selector.name() : "";
            if (action.contains("Home")) {
                button.setFrameOrigin(new NSPoint(8, button.frame().y()));
                button.setAutoresizingMask(NSAutoresizingMaskOptions.NOT_SIZABLE);
            } else {
                button.setHidden(true);
            }
        } else if (view instanceof NSImageView logo) {
            logo.setImage(NSImage.imageNamed("NSFolder"));
        } else if (!(view instanceof NSControl)) {
            view.subviews().forEach(Panels::tidy);
        }
    }
}
