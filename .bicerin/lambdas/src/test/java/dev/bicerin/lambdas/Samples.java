package dev.bicerin.lambdas;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;

/** Lambdas and method references of every kind, and what each answers. */
public final class Samples implements Supplier<List<Object>> {
    private final String own = "own";

    private interface Greeter {
        default Supplier<String> greeting() {
            return () -> "from " + name();
        }

        private String name() {
            return "an interface";
        }
    }

    private final class Inner implements Greeter {
        private Inner() {}

        Supplier<String> outer() {
            return () -> own + secret();
        }
    }

    public static List<Object> kinds() {
        var captured = new Object();
        Runnable plain = () -> {};
        Runnable capturing = captured::notify;
        Runnable serialisable = (Runnable & Serializable) () -> {};
        return List.of(plain, capturing, serialisable);
    }

    @Override
    public List<Object> get() {
        var answers = new ArrayList<Object>();
        long wide = 1L << 40;
        double half = 0.5;
        Function<Integer, String> captures = n -> own + wide + half + n;
        ToDoubleFunction<Integer> unboxesAndWidens = Math::sqrt;
        ToDoubleFunction<Character> widensAChar = Math::sqrt;
        IntToDoubleFunction widens = Math::sqrt;
        ToLongFunction<Supplier<Integer>> unboxesAResult = Supplier::get;
        Predicate<Optional<Boolean>> unboxesABoolean = Optional::orElseThrow;
        Function<String, Object> boxes = String::length;
        Consumer<AtomicLong> dropsAResult = AtomicLong::incrementAndGet;
        Supplier<Inner> constructs = Inner::new;
        IntFunction<int[]> makesAnArray = int[]::new;
        Function<String, List<String>> callsAnInterface = List::of;
        Supplier<Boolean> callsSuper = () -> super.equals(this);
        var count = new AtomicLong();
        dropsAResult.accept(count);
        answers.add(captures.apply(3));
        answers.add(unboxesAndWidens.applyAsDouble(9) + widensAChar.applyAsDouble('@') + widens.applyAsDouble(4));
        answers.add(unboxesAResult.applyAsLong(() -> 7));
        answers.add(unboxesABoolean.test(Optional.of(true)));
        answers.add(boxes.apply("four"));
        answers.add(count.get());
        answers.add(constructs.get().outer().get() + constructs.get().greeting().get());
        answers.add(makesAnArray.apply(2).length);
        answers.add(callsAnInterface.apply("one"));
        answers.add(callsSuper.get());
        answers.add(shared() == shared());
        // A branch while an object is half made needs the stack map that javac wrote.
        answers.add(new StringBuilder(count.get() > 0 ? shared().get() : "").toString());
        return answers;
    }

    private static Supplier<String> shared() {
        return () -> "shared";
    }

    private String secret() {
        return " secret ";
    }
}
