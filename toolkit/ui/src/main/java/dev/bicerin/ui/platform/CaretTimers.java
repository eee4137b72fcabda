package dev.bicerin.ui.platform;

import dev.bicerin.enums.NSRunLoopMode;
import dev.bicerin.foundation.NSRunLoop;
import dev.bicerin.objc.UiThread;
import dev.bicerin.ui.patch.Patches;

/**
 * GNUstep schedules a caret's timer afresh at each key, for dialogs too, and drops the dead ones only when a dialog next
 * runs. They pile up, and at each thousand it prints a warning.
 */
final class CaretTimers {
    private static final String START = "_startInsertionTimer";
    private static final int SWEEP_EVERY = 100;

    private static int started;

    private CaretTimers() {}

    static void sweepRegularly() {
        Patches.replace("NSTextView", START, call -> {
            if (++started % SWEEP_EVERY == 0) {
                UiThread.post(() -> NSRunLoop.currentRunLoop().limitDateForMode(NSRunLoopMode.MODAL_PANEL));
            }
            return call.proceed();
        });
    }
}
