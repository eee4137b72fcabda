package dev.bicerin.testing.controls;

import static dev.bicerin.ui.Views.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bicerin.appkit.NSFont;
import dev.bicerin.appkit.NSTextView;
import dev.bicerin.objc.ObjC;
import dev.bicerin.objc.UiThread;
import dev.bicerin.testing.Driver;
import dev.bicerin.testing.Element;
import dev.bicerin.testing.UiTest;
import dev.bicerin.ui.control.TextRange;
import dev.bicerin.ui.state.State;
import dev.bicerin.ui.style.Font;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@UiTest
class TextEditorTest {
    private final State<String> text = State.of("one");
    private final State<TextRange> selection = State.of(TextRange.START);

    @Test
    void itBindsBothWays(Driver ui) {
        ui.show(textEditor(text).id("it"));

        ui.id("it").type(" \"%@\" -- %n\ntwo");
        assertThat(text.get()).isEqualTo("one \"%@\" -- %n\ntwo");
        for (String next : List.of("a😀b", "a😁b", "a🈁b", "", "x\ufeffy", "xx\ufeffy", "x\r\ny\0")) {
            text.set(next);
            assertThat(ui.id("it").text()).isEqualTo(next);
        }
    }

    @Test
    void theSelectionBindsBothWaysAndIsCutToTheText(Driver ui) {
        ui.show(textEditor(text).selection(selection).id("it"));

        ui.id("it").type("!").press("Shift+Left");
        assertThat(selection.get()).isEqualTo(new TextRange(3, 4));
        selection.set(new TextRange(0, 3));
        ui.type("two");
        assertThat(text.get()).isEqualTo("two!");
        assertThat(selection.get()).isEqualTo(TextRange.at(3));
        ui.run(() -> State.batch(() -> {
            selection.set(new TextRange(6, 99));
            text.set("three four");
        }));
        assertThat(selection.get().in(text.get())).isEqualTo("four");
        assertThat(selection.get().end()).isEqualTo(10);
        assertThatThrownBy(() -> new TextRange(2, 1)).hasMessageContaining("2 to 1");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void eachOccurrenceOfACharacterThatTheFontLacksGetsAFontThatHasIt(Driver ui) {
        // U+0378 is unassigned, so no font has it.
        text.set("a✓\u0378a✓\u0378☂");
        ui.show(textEditor(text).font(Font.system(20)).id("it"));

        var view = (NSTextView) ui.id("it").nativeView();
        List<Boolean> covered = UiThread.call(() -> {
            var storage = view.textStorage();
            return IntStream.range(0, text.get().length())
                    .mapToObj(i -> {
                        var font = (NSFont) ObjC.send(storage, "attribute:atIndex:effectiveRange:", "NSFont", i, null);
                        assertThat(font.pointSize()).isEqualTo(20);
                        return font.coveredCharacterSet()
                                .characterIsMember(text.get().charAt(i));
                    })
                    .toList();
        });
        assertThat(covered).containsExactly(true, true, false, true, true, false, true);
    }

    @Test
    void selectingScrollsToTheSelection(Driver ui) {
        text.set("line\n".repeat(500));
        ui.show(textEditor(text).selection(selection).id("it"));

        selection.set(new TextRange(2400, 2404));
        assertThat(ui.id("it")
                        .<NSTextView, Double>read(
                                NSTextView.class, view -> view.visibleRect().y()))
                .isGreaterThan(3000);
    }

    @Test
    void typingIsUndoneAndRedoneFromTheEditMenu(Driver ui) {
        ui.show(textEditor(text).id("it"));

        ui.id("it").type("!").press("Cmd+Z");
        assertThat(text.get()).isEqualTo("one");
        ui.press("Cmd+Shift+Z");
        assertThat(text.get()).isEqualTo("one!");
    }

    @Test
    void anotherTextFromCodeClearsTheHistory(Driver ui) {
        ui.show(textEditor(text).id("it"));

        ui.id("it").type("!");
        text.set("another note");
        ui.press("Cmd+Z");
        assertThat(ui.id("it").text()).isEqualTo("another note");
    }

    @Test
    void changesFromCodeCanBeMadeUndoable(Driver ui) {
        ui.show(column(
                textEditor(text).undoAllChanges().id("it"), button("Shout", () -> text.update(String::toUpperCase))));

        ui.id("it").type("!");
        ui.find("Shout").click();
        assertThat(ui.id("it").text()).isEqualTo("ONE!");
        ui.id("it").press("Cmd+Z");
        assertThat(text.get()).isEqualTo("one!");
        ui.press("Cmd+Z");
        assertThat(text.get()).isEqualTo("one");
        ui.press("Cmd+Z");
        assertThat(text.get()).isEqualTo("one");
    }

    @Test
    void theFontHoldsForOldAndNewText(Driver ui) {
        var size = State.of(12);
        ui.show(textEditor(text).font(size.map(Font::monospaced)).id("it"));
        Function<NSTextView, Double> points = view -> view.font().pointSize();

        size.set(20);
        assertThat(ui.id("it").read(NSTextView.class, points)).isEqualTo(20);
        text.set("");
        text.set("fresh");
        assertThat(ui.id("it").type("x").read(NSTextView.class, points)).isEqualTo(20);
    }

    @Test
    void linesWrapOrScrollSideways(Driver ui) {
        var wrapped = State.of(true);
        text.set("word ".repeat(200));
        ui.show(textEditor(text).wrapped(wrapped).id("it"));
        Element editor = ui.id("it");
        Supplier<Double> width =
                () -> editor.read(NSTextView.class, view -> view.frame().width());

        assertThat(width.get())
                .isBetween(editor.frame().width() - 30, editor.frame().width());
        wrapped.set(false);
        ui.await("a wide text view", () -> width.get() > 2000);
        wrapped.set(true);
        ui.window().resize(500, 300);
        assertThat(width.get()).isBetween(470.0, 500.0);
    }

    @Test
    void aShortTextFillsTheEditorWithoutScrolling(Driver ui) {
        ui.show(textEditor(text).id("it"));

        for (double height : List.of(70.0, 400.0, 100.0)) {
            ui.window().resize(300, height);
            assertThat(ui.id("it")
                            .<NSTextView, Double>read(
                                    NSTextView.class, view -> view.frame().height()))
                    .isBetween(height - 8, height);
        }
    }

    @Test
    void anEditorThatIsNotEditableStillFollowsItsState(Driver ui) {
        ui.show(textEditor(text).editable(false).undoAllChanges().id("it"));

        ui.id("it").type("x");
        assertThat(text.get()).isEqualTo("one");
        text.set("two");
        assertThat(ui.id("it").text()).isEqualTo("two");
    }
}
