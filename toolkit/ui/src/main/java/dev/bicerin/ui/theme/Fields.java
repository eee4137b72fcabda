package dev.bicerin.ui.theme;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.bicerin.appkit.NSCell;
import dev.bicerin.appkit.NSSearchFieldCell;
import dev.bicerin.appkit.NSTextField;
import dev.bicerin.appkit.NSTextFieldCell;
import dev.bicerin.appkit.NSTextView;
import dev.bicerin.appkit.NSView;
import dev.bicerin.enums.NSLineBreakMode;
import dev.bicerin.foundation.NSAttributedString;
import dev.bicerin.foundation.NSMutableAttributedString;
import dev.bicerin.foundation.NSPoint;
import dev.bicerin.foundation.NSRange;
import dev.bicerin.foundation.NSRect;
import dev.bicerin.objc.MethodCall;
import dev.bicerin.objc.ObjC;
import dev.bicerin.ui.patch.Patches;
import jakarta.annotation.Nullable;

/** Draws text fields, with what GNUstep leaves out: placeholders, and the ellipsis that ends cut text. */
final class Fields {
    private static final double INDENT = 6;
    /** No field is wide enough for more. */
    private static final int MOST_CHARACTERS = 1000;

    private Fields() {}

    static void install() {
        Patches.replace("NSTextFieldCell", "_drawBorderAndBackgroundWithFrame:inView:", Fields::drawBackground);
        Patches.replace("NSTextFieldCell", "titleRectForBounds:", Fields::titleRect);
        Patches.replace("NSTextFieldCell", "drawInteriorWithFrame:inView:", Fields::drawText);
    }

    /** These wait for the first field, which spares other apps the time. */
    private static final class Editors {
        static {
            Patches.replace("NSTextView", "drawViewBackgroundInRect:", Fields::drawEditorBackground);
            Patches.replace("NSTextFieldCell", "setUpFieldEditorAttributes:", Fields::redrawOutline);
            Patches.replace("NSTextFieldCell", "endEditing:", Fields::redrawOutline);
            Patches.replace("NSTextView", "didChangeText", call -> {
                if (call.self() instanceof NSTextView editor && editor.isFieldEditor()) {
                    editor.setNeedsDisplay(true);
                }
                return call.proceed();
            });
        }

        static void install() {}
    }

    /** The outline shows the focus, and GNUstep redraws only the part under the field editor. */
    private static @Nullable Object redrawOutline(MethodCall call) {
        if (((NSCell) requireNonNull(call.self())).controlView() instanceof NSTextField field) {
            field.setNeedsDisplay(true);
        }
        return call.proceed();
    }

    /** The text, cut to a width with an ellipsis if it is wider. */
    static NSAttributedString shortened(NSAttributedString text, double width) {
        if (text.length() == 0 || text.size().width() <= width) {
            return text;
        }
        String whole = text.string();
        NSMutableAttributedString cut = new NSMutableAttributedString(text);
        int fits = 0;
        for (int tooMany = Math.min(whole.length(), MOST_CHARACTERS); tooMany - fits > 1; ) {
            int middle = (fits + tooMany) / 2;
            if (cut(cut, whole, middle).size().width() <= width) {
                fits = middle;
            } else {
                tooMany = middle;
            }
        }
        return cut(cut, whole, fits);
    }

    private static NSAttributedString cut(NSMutableAttributedString text, String whole, int length) {
        int end = length > 0 && Character.isHighSurrogate(whole.charAt(length - 1)) ? length - 1 : length;
        text.replaceCharactersInRangeWithString(
                new NSRange(0, text.length()), whole.substring(0, end).stripTrailing() + "…");
        return text;
    }

    private static @Nullable Object drawBackground(MethodCall call) {
        NSTextFieldCell cell = (NSTextFieldCell) requireNonNull(call.self());
        if (!cell.isBezeled() || !(call.argument(1) instanceof NSView view)) {
            return call.proceed();
        }
        Editors.install();
        // A search field or combo box asks only for the part without its buttons.
        NSRect frame = view instanceof NSTextField ? view.bounds() : (NSRect) requireNonNull(call.argument(0));
        boolean focused = view instanceof NSTextField field && field.currentEditor() != null;
        Pen.fill(frame, Pen.WINDOW);
        if (cell.isEnabled()) {
            requireNonNullElse(cell.backgroundColor(), Pen.colour(Pen.WHITE)).set();
            Pen.rounded(frame, Pen.RADIUS + 0.5).fill();
        }
        Pen.outline(frame, Pen.RADIUS, focused ? Pen.ACCENT : cell.isEnabled() ? Pen.OUTLINE : Pen.RULE);
        if (cell instanceof NSSearchFieldCell) {
            Marks.magnifier(new NSPoint(frame.x() + 12, Pen.middle(frame).y()), view.isFlipped());
        }
        return null;
    }

    private static @Nullable Object titleRect(MethodCall call) {
        NSTextFieldCell cell = (NSTextFieldCell) requireNonNull(call.self());
        if (!cell.isBezeled()) {
            return call.proceed();
        }
        NSRect frame = (NSRect) requireNonNull(call.argument(0));
        double top = Math.clamp(Math.floor((frame.height() - lineHeight(cell)) / 2), 0, 4);
        return Pen.inset(frame, cell instanceof NSSearchFieldCell ? 4 : INDENT, top);
    }

    private static double lineHeight(NSCell cell) {
        return Pen.text("X", cell.font(), Pen.TEXT).size().height();
    }

    private static @Nullable Object drawText(MethodCall call) {
        NSTextFieldCell cell = (NSTextFieldCell) requireNonNull(call.self());
        boolean truncates = cell.lineBreakMode().equals(NSLineBreakMode.TRUNCATING_TAIL);
        String placeholder = cell.placeholderString();
        if (!truncates && placeholder == null || Boolean.TRUE.equals(ObjC.sendFor(Boolean.class, cell, "_inEditing"))) {
            return call.proceed();
        }
        NSRect area = cell.titleRectForBounds((NSRect) requireNonNull(call.argument(0)));
        if (placeholder != null && cell.stringValue().isEmpty()) {
            shortened(Pen.text(placeholder, cell.font(), Pen.FAINT_TEXT), area.width())
                    .drawInRect(area);
        } else if (ObjC.send(cell, "_drawAttributedString") instanceof NSAttributedString text) {
            (truncates ? shortened(text, area.width()) : text).drawInRect(area);
        }
        return null;
    }

    private static @Nullable Object drawEditorBackground(MethodCall call) {
        call.proceed();
        if (call.self() instanceof NSTextView editor
                && editor.isFieldEditor()
                && editor.string().isEmpty()
                && ObjC.send(editor, "delegate") instanceof NSTextField field
                && field.cell() instanceof NSTextFieldCell cell
                && cell.placeholderString() instanceof String placeholder) {
            Pen.text(placeholder, cell.font(), Pen.FAINT_TEXT).drawInRect(editor.bounds());
        }
        return null;
    }
}
