package dev.bicerin.ui.theme;

import static java.util.Objects.requireNonNull;

import dev.bicerin.appkit.NSButton;
import dev.bicerin.appkit.NSFont;
import dev.bicerin.appkit.NSScrollView;
import dev.bicerin.appkit.NSTextField;
import dev.bicerin.appkit.NSView;
import dev.bicerin.appkit.NSWindow;
import dev.bicerin.enums.NSCellImagePosition;
import dev.bicerin.enums.NSStringDrawingOptions;
import dev.bicerin.enums.NSTextAlignment;
import dev.bicerin.foundation.NSRect;
import dev.bicerin.foundation.NSSize;
import dev.bicerin.objc.ObjC;
import dev.bicerin.ui.patch.Patches;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Lays alerts out as a heading, wrapped text and a row of buttons, without GNUstep's logo and rule. */
final class Alerts {
    private static final double MARGIN = 20;
    private static final double GAP = 8;
    private static final double TEXT_WIDTH = 360;
    private static final double BUTTON_HEIGHT = 26;
    private static final double NARROWEST_BUTTON = 76;
    private static final double TALLEST_TEXT = 420;
    /** What GNUstep shows for an alert without a message. */
    private static final String FILLER = "No information";

    private Alerts() {}

    static void install() {
        Patches.replace("GSAlertPanel", "sizePanelToFit", call -> {
            layOut((NSWindow) requireNonNull(call.self()));
            return null;
        });
    }

    private static void layOut(NSWindow panel) {
        NSView content = requireNonNull(panel.contentView());
        NSTextField title = (NSTextField) requireNonNull(ObjC.ivar(panel, "titleField"));
        NSTextField message = (NSTextField) requireNonNull(ObjC.ivar(panel, "messageField"));
        NSScrollView scroll = (NSScrollView) requireNonNull(ObjC.ivar(panel, "scroll"));
        List<NSButton> buttons = Stream.of("defButton", "altButton", "othButton")
                .map(name -> (NSButton) requireNonNull(ObjC.ivar(panel, name)))
                .filter(button -> button.superview() != null)
                .toList();
        double width = Math.max(
                TEXT_WIDTH,
                buttons.stream().mapToDouble(button -> widthOf(button) + GAP).sum() - GAP);
        scroll.setDocumentView(null);
        List.copyOf(content.subviews()).forEach(NSView::removeFromSuperview);

        double x = MARGIN + width;
        for (NSButton button : buttons) {
            button.setImagePosition(NSCellImagePosition.NO);
            button.setFrame(new NSRect(x - widthOf(button), MARGIN - 4, widthOf(button), BUTTON_HEIGHT));
            x -= widthOf(button) + GAP;
        }
        List<NSView> shown = new ArrayList<>(buttons);
        double y = 2 * MARGIN + BUTTON_HEIGHT - 4;
        if (!message.stringValue().isBlank() && !message.stringValue().equals(FILLER)) {
            NSView body = message;
            if (wrap(message, NSFont.systemFontOfSize(0), y, width) > TALLEST_TEXT) {
                body = scrolled(message, scroll, new NSRect(MARGIN, y, width, TALLEST_TEXT));
            }
            shown.addFirst(body);
            y += body.frame().height() + GAP;
        }
        y += wrap(title, NSFont.boldSystemFontOfSize(14), y, width);
        shown.addFirst(title);
        panel.setMinSize(NSSize.ZERO);
        panel.setContentSize(new NSSize(width + 2 * MARGIN, y + MARGIN));
        shown.forEach(content::addSubview);
        buttons.stream().findFirst().ifPresent(panel::setInitialFirstResponder);
    }

    private static NSView scrolled(NSTextField message, NSScrollView scroll, NSRect frame) {
        scroll.setFrame(frame);
        double height = wrap(
                message, NSFont.systemFontOfSize(0), 0, scroll.contentSize().width());
        scroll.setDocumentView(message);
        message.scrollRectToVisible(new NSRect(0, message.isFlipped() ? 0 : height - 1, 1, 1));
        return scroll;
    }

    @SuppressWarnings("deprecation")
    private static double wrap(NSTextField field, NSFont font, double y, double width) {
        field.setFont(font);
        field.setAlignment(NSTextAlignment.LEFT);
        requireNonNull(field.cell()).setWraps(true);
        NSRect text = field.attributedStringValue()
                .boundingRectWithSizeOptions(new NSSize(width, 1e6), NSStringDrawingOptions.USES_LINE_FRAGMENT_ORIGIN);
        field.setFrame(new NSRect(MARGIN, y, width, Math.ceil(text.height()) + 2));
        return field.frame().height();
    }

    private static double widthOf(NSButton button) {
        return Math.max(
                NARROWEST_BUTTON,
                Math.ceil(Pen.text(button.title(), button.font(), Pen.TEXT)
                                .size()
                                .width())
                        + 28);
    }
}
