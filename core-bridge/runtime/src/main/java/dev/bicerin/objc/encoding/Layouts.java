package dev.bicerin.objc.encoding;

import java.util.List;
import java.util.Objects;

/** C's layout rules on 64-bit systems. */
final class Layouts {
    /** Sizes stop growing here, so that nested arrays of absurd length cannot overflow. */
    private static final long HUGE = Integer.MAX_VALUE;

    private Layouts() {}

    static long size(Encoding type) {
        // Start-up asks this thousands of times, and a pattern switch is slow until it has been compiled.
        return type instanceof Encoding.Scalar scalar ? scalar.size : otherSize(type);
    }

    private static long otherSize(Encoding type) {
        return switch (type) {
            case Encoding.Scalar scalar -> scalar.size;
            case Encoding.Id _, Encoding.Callable _, Encoding.Pointer _ -> 8;
            case Encoding.Array array -> Math.min(HUGE, array.length() * size(array.element()));
            case Encoding.Struct struct ->
                Math.min(HUGE, lay(struct, new long[fields(struct).size()]));
            case Encoding.BitField bits -> bits.storage() == null ? (bits.width() > 32 ? 8 : 4) : bits.storage().size;
            case Encoding.Qualified qualified -> size(qualified.type());
            case Encoding.Complex complex -> Math.min(HUGE, 2 * size(complex.part()));
            case Encoding.Vector vector -> vector.bytes();
        };
    }

    static int alignment(Encoding type) {
        if (type instanceof Encoding.Scalar scalar) return Math.max(1, scalar.size);
        return switch (type.unqualified()) {
            case Encoding.Array array -> alignment(array.element());
            case Encoding.Complex complex -> alignment(complex.part());
            case Encoding.Vector vector -> Math.max(1, vector.alignedTo());
            case Encoding.Struct struct -> {
                int widest = 1;
                for (Encoding.Field field : fields(struct)) widest = Math.max(widest, alignment(field.type()));
                yield widest;
            }
            default -> (int) Math.max(1, size(type));
        };
    }

    static long[] offsets(Encoding.Struct struct) {
        long[] offsets = new long[fields(struct).size()];
        lay(struct, offsets);
        return offsets;
    }

    /** Fills in the offsets and returns the size. */
    private static long lay(Encoding.Struct struct, long[] offsets) {
        long endBit = 0;
        int widest = 1;
        for (int i = 0; i < offsets.length; i++) {
            Encoding type = fields(struct).get(i).type().unqualified();
            long startBit = struct.isUnion() ? 0 : endBit;
            long bits = size(type) * 8;
            int alignment = alignment(type);
            widest = Math.max(widest, alignment);
            if (type instanceof Encoding.BitField field) {
                if (field.position() >= 0) {
                    startBit = field.position();
                } else if (field.width() == 0 || startBit % bits + field.width() > bits) {
                    startBit = roundUp(startBit, bits);
                }
                bits = field.width();
            } else {
                startBit = roundUp(startBit, alignment * 8L);
            }
            offsets[i] = startBit / 8;
            endBit = Math.max(endBit, startBit + bits);
        }
        return roundUp(endBit, widest * 8L) / 8;
    }

    /** A text that is equal for two types exactly when they are passed alike. */
    static String shape(Encoding type) {
        if (type.isPointer()) return "p";
        return switch (type.unqualified()) {
            case Encoding.Scalar scalar -> scalar.isInteger() ? "i" + scalar.size : scalar.toString();
            case Encoding.Array array -> "[" + array.length() + shape(array.element()) + "]";
            case Encoding.BitField bits -> "b" + bits.width();
            case Encoding.Complex complex -> "j" + shape(complex.part());
            case Encoding.Struct struct -> {
                var text = new StringBuilder(struct.isUnion() ? "(" : "{");
                for (Encoding.Field field : fields(struct)) text.append(shape(field.type()));
                yield text.append('}').toString();
            }
            default -> "!" + size(type);
        };
    }

    private static List<Encoding.Field> fields(Encoding.Struct struct) {
        return Objects.requireNonNullElse(struct.fields(), List.of());
    }

    private static long roundUp(long value, long unit) {
        return Math.ceilDiv(value, unit) * unit;
    }
}
