package dev.bicerin.objc.encoding;

import jakarta.annotation.Nullable;
import java.util.List;

/**
 * A type as {@code @encode} spells it. {@code toString} prints it back, {@code equals} compares spellings, and
 * {@link #hasSameAbi} compares what a calling convention sees.
 */
public sealed interface Encoding {
    /** The longest text that is parsed, in characters. */
    int MAX_LENGTH = 65_536;

    /** The deepest nesting that is parsed. */
    int MAX_DEPTH = 64;

    /** {@code id}. */
    Encoding OBJECT = new Id(null);

    /**
     * Parses one type.
     *
     * @throws IllegalArgumentException naming the position and the fault, or the limit that the text is past
     */
    static Encoding parse(String text) {
        return new EncodingParser(text).single();
    }

    /** The size in bytes on a 64-bit system; 0 for {@code void} and for a struct whose fields are not given. */
    default long size() {
        return Layouts.size(this);
    }

    /** The alignment in bytes on a 64-bit system. */
    default int alignment() {
        return Layouts.alignment(this);
    }

    /** This type without qualifiers such as {@code const} or {@code oneway}. */
    default Encoding unqualified() {
        return this instanceof Qualified qualified ? qualified.type().unqualified() : this;
    }

    /** Whether a value of this type is an address. */
    default boolean isPointer() {
        Encoding type = unqualified();
        return type instanceof Scalar scalar
                ? scalar.size == 8 && !scalar.isInteger() && !scalar.isFloating()
                : type instanceof Id || type instanceof Pointer || type instanceof Callable;
    }

    /**
     * Whether values of the two types are passed alike. Names, qualifiers and signedness do not count, all pointers
     * are one type, and so are the three spellings of {@code BOOL}.
     */
    default boolean hasSameAbi(Encoding other) {
        return this == other || Layouts.shape(this).equals(Layouts.shape(other));
    }

    /** A type that one letter spells. */
    enum Scalar implements Encoding {
        /** {@code signed char}, which is {@code BOOL} on Intel Macs. */
        CHAR('c', 1),
        /** {@code unsigned char}, which is {@code BOOL} on GNUstep. */
        UNSIGNED_CHAR('C', 1),
        /** {@code _Bool}, which is {@code BOOL} on Apple silicon. */
        BOOL('B', 1),
        /** {@code short}. */
        SHORT('s', 2),
        /** {@code unsigned short}, and so {@code unichar}. */
        UNSIGNED_SHORT('S', 2),
        /** {@code int}. */
        INT('i', 4),
        /** {@code unsigned int}. */
        UNSIGNED_INT('I', 4),
        /** A 32-bit {@code long}. */
        LONG('l', 4),
        /** A 32-bit {@code unsigned long}. */
        UNSIGNED_LONG('L', 4),
        /** {@code long long}, and so {@code NSInteger}. */
        LONG_LONG('q', 8),
        /** {@code unsigned long long}, and so {@code NSUInteger}. */
        UNSIGNED_LONG_LONG('Q', 8),
        /** {@code __int128}. */
        INT128('t', 16),
        /** {@code unsigned __int128}. */
        UNSIGNED_INT128('T', 16),
        /** {@code float}. */
        FLOAT('f', 4),
        /** {@code double}, and so {@code CGFloat}. */
        DOUBLE('d', 8),
        /** {@code long double}. */
        LONG_DOUBLE('D', 16),
        /** {@code void}. */
        VOID('v', 0),
        /** {@code char *}. */
        C_STRING('*', 8),
        /** A uniqued C string. */
        ATOM('%', 8),
        /** {@code Class}. */
        CLASS('#', 8),
        /** {@code SEL}. */
        SELECTOR(':', 8),
        /** A type that has no encoding, such as a function. */
        UNKNOWN('?', 0);

        private static final Scalar[] ALL = values();

        private final char letter;
        final int size;

        Scalar(char letter, int size) {
            this.letter = letter;
            this.size = size;
        }

        static @Nullable Scalar of(char letter) {
            for (Scalar scalar : ALL) {
                if (scalar.letter == letter) return scalar;
            }
            return null;
        }

        /** Whether this is an integer or a boolean. */
        public boolean isInteger() {
            return compareTo(UNSIGNED_INT128) <= 0;
        }

        /** Whether this is a signed integer. */
        public boolean isSigned() {
            return isInteger() && Character.isLowerCase(letter);
        }

        /** Whether this is a floating-point number. */
        public boolean isFloating() {
            return this == FLOAT || this == DOUBLE || this == LONG_DOUBLE;
        }

        /** Whether this is one of the three spellings of {@code BOOL}. */
        public boolean mayBeBoolean() {
            return size == 1;
        }

        @Override
        public String toString() {
            return String.valueOf(letter);
        }
    }

    /** An object, with the class or protocols that the encoding quotes, if it does. */
    record Id(@Nullable String className) implements Encoding {
        @Override
        public String toString() {
            return className == null ? "@" : "@\"" + className + '"';
        }
    }

    /** A block or a function pointer, with its signature if the encoding has one: {@code @?<v@?q>}. */
    record Callable(boolean isBlock, @Nullable MethodEncoding signature) implements Encoding {
        @Override
        public String toString() {
            return (isBlock ? "@?" : "^?") + (signature == null ? "" : "<" + signature + ">");
        }
    }

    /** A pointer to data. */
    record Pointer(Encoding target) implements Encoding {
        @Override
        public String toString() {
            return "^" + target;
        }
    }

    /** A C array. As an argument it is passed as a pointer. */
    record Array(int length, Encoding element) implements Encoding {
        @Override
        public String toString() {
            return "[" + length + element + "]";
        }
    }

    /** A struct or a union. The name is {@code ?} if it has none; the fields are null if they are not given. */
    record Struct(String name, boolean isUnion, @Nullable List<Field> fields) implements Encoding {
        /** Copies the fields. */
        public Struct {
            fields = fields == null ? null : List.copyOf(fields);
        }

        /** Each field's offset in bytes; for a bit-field, that of the byte in which it starts. */
        public long[] offsets() {
            return Layouts.offsets(this);
        }

        @Override
        public String toString() {
            var text = new StringBuilder(isUnion ? "(" : "{").append(name);
            if (fields != null) {
                text.append('=');
                for (Field field : fields) text.append(field);
            }
            return text.append(isUnion ? ')' : '}').toString();
        }
    }

    /** A member of a struct, with its name if the encoding quotes one. */
    record Field(@Nullable String name, Encoding type) {
        @Override
        public String toString() {
            return name == null ? type.toString() : "\"" + name + '"' + type;
        }
    }

    /** A bit-field. GCC also gives its position in bits and its type; Apple gives neither, so they are -1 and null. */
    record BitField(int width, int position, @Nullable Scalar storage) implements Encoding {
        @Override
        public String toString() {
            return storage == null ? "b" + width : "b" + position + storage + width;
        }
    }

    /** A type under one of the qualifiers {@code r n N o O R V A |}. */
    record Qualified(char qualifier, Encoding type) implements Encoding {
        @Override
        public String toString() {
            return qualifier + type.toString();
        }
    }

    /** A {@code _Complex} number. */
    record Complex(Encoding part) implements Encoding {
        @Override
        public String toString() {
            return "j" + part;
        }
    }

    /** A SIMD vector, as GCC spells it. */
    record Vector(int bytes, int alignedTo, Encoding element) implements Encoding {
        @Override
        public String toString() {
            return "![" + bytes + "," + alignedTo + element + "]";
        }
    }
}
