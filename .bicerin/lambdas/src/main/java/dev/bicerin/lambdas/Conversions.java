package dev.bicerin.lambdas;

import java.lang.classfile.CodeBuilder;
import java.lang.classfile.TypeKind;
import java.lang.constant.ClassDesc;
import java.lang.constant.ConstantDescs;
import java.lang.constant.MethodTypeDesc;
import java.lang.invoke.MethodType;

/** The casts, boxing and widening between an interface's method and the method that a reference names. */
final class Conversions {
    private Conversions() {}

    /** Converts the value on top of the stack. */
    static void convert(CodeBuilder code, ClassDesc from, ClassDesc to) {
        if (from.equals(to)) return;
        if (from.isPrimitive() && to.isPrimitive()) {
            code.conversion(TypeKind.from(from), TypeKind.from(to));
        } else if (from.isPrimitive()) {
            code.invokestatic(box(from), "valueOf", MethodTypeDesc.of(box(from), from));
        } else if (to.isPrimitive()) {
            unbox(code, from, to);
        } else if (!to.equals(ConstantDescs.CD_Object)) {
            code.checkcast(to);
        }
    }

    private static void unbox(CodeBuilder code, ClassDesc from, ClassDesc to) {
        // A Character is no Number, but widens to one.
        ClassDesc held = from.equals(ConstantDescs.CD_Character) ? ConstantDescs.CD_char : to;
        boolean isNumber = !held.equals(ConstantDescs.CD_char) && !held.equals(ConstantDescs.CD_boolean);
        ClassDesc box = isNumber ? ConstantDescs.CD_Number : box(held);
        code.checkcast(box).invokevirtual(box, held.displayName() + "Value", MethodTypeDesc.of(held));
        convert(code, held, to);
    }

    private static ClassDesc box(ClassDesc primitive) {
        Class<?> type = Class.forPrimitiveName(primitive.displayName());
        return ClassDesc.of(MethodType.methodType(type).wrap().returnType().getName());
    }
}
