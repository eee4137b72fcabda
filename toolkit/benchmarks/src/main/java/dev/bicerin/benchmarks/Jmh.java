package dev.bicerin.benchmarks;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * A JMH benchmark, in a new JVM for each turn. A sample is one iteration's time for an operation, or with several
 * parameters the geometric mean over them.
 *
 * @param size how many views or rows there are, or 0 for a benchmark without a window
 */
record Jmh(Class<?> type, String method, int size, int turns) implements Measure {
    private static final int ITERATIONS = 3;

    static Jmh of(Class<?> type, String method) {
        return new Jmh(type, method, 0, 1);
    }

    static Jmh sized(Class<?> type, String method, int size) {
        return new Jmh(type, method, size, 1);
    }

    /** For two sides so close that one slow spell of the machine would decide between them. */
    Jmh thrice() {
        return new Jmh(type, method, size, 3);
    }

    @Override
    public List<Double> sample() throws RunnerException {
        TimeValue time = TimeValue.milliseconds(size == 0 ? 300 : 700);
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(Pattern.quote(type.getName() + "." + method) + "$")
                .mode(Mode.AverageTime)
                .timeUnit(size == 0 ? TimeUnit.NANOSECONDS : TimeUnit.MILLISECONDS)
                .forks(1)
                .warmupIterations(ITERATIONS + 1)
                .warmupTime(time)
                .measurementIterations(ITERATIONS)
                .measurementTime(time)
                .jvmArgsAppend(
                        "-Xms512m",
                        "-Xmx512m",
                        "-XX:+AlwaysPreTouch",
                        "--sun-misc-unsafe-memory-access=allow",
                        "-Djmh.shutdownTimeout=0")
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        if (size != 0) options.param("size", String.valueOf(size));
        Collection<RunResult> results = new Runner(options.build()).run();
        if (results.isEmpty()) throw new RunnerException("The JVM that ran " + type.getSimpleName() + " ended early");
        var samples = new ArrayList<>(Collections.nCopies(ITERATIONS, 1.0));
        for (RunResult result : results) {
            int index = 0;
            for (IterationResult iteration : result.getAggregatedResult().getIterationResults()) {
                double share = Math.pow(iteration.getPrimaryResult().getScore(), 1.0 / results.size());
                samples.set(index, samples.get(index++) * share);
            }
        }
        return samples;
    }
}
