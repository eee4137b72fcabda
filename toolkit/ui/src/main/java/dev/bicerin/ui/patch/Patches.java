package dev.bicerin.ui.patch;

import dev.bicerin.objc.MethodBody;
import dev.bicerin.objc.ObjCClass;
import java.util.Optional;

/** Replaces GNUstep's own methods, many of which are private and so may be missing from another version. */
public final class Patches {
    private Patches() {}

    /** Replaces an instance method, unless this GNUstep lacks it or its class. */
    public static void replace(String className, String selector, MethodBody body) {
        Optional<ObjCClass> owner = ObjCClass.find(className);
        if (owner.isPresent() && owner.get().methodEncoding(selector).isPresent()) {
            owner.get().replaceMethod(selector, body);
        }
    }
}
