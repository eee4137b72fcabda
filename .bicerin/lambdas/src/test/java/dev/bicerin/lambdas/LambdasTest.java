package dev.bicerin.lambdas;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LambdasTest {
    @TempDir
    Path folder;

    @BeforeEach
    void rewriteTheSamples() throws Exception {
        Path compiled =
                Path.of(Samples.class.getResource("Samples.class").toURI()).getParent();
        Path copies = Files.createDirectories(folder.resolve("dev/bicerin/lambdas"));
        try (var files = Files.newDirectoryStream(compiled, "Samples*.class")) {
            for (Path file : files) Files.copy(file, copies.resolve(file.getFileName()));
        }
        Lambdas.main(new String[] {folder.toString()});
    }

    @Test
    void everyKindOfLambdaAnswersAsTheJvmsOwnDoes() throws Exception {
        try (var loader = loader()) {
            assertThat(samples(loader).get()).isEqualTo(new Samples().get());
        }
    }

    @Test
    void theJvmHasNoClassToMakeButForASerialisableLambda() throws Exception {
        try (var loader = loader()) {
            var kinds = (List<?>)
                    loader.loadClass(Samples.class.getName()).getMethod("kinds").invoke(null);
            assertThat(kinds).map(lambda -> lambda.getClass().isHidden()).containsExactly(false, false, true);
        }
    }

    @Test
    void aSecondRunChangesNothing() throws IOException {
        Map<Path, byte[]> before = contents();
        Lambdas.main(new String[] {folder.toString()});
        assertThat(contents()).containsExactlyInAnyOrderEntriesOf(before);
    }

    private URLClassLoader loader() throws IOException {
        return new URLClassLoader(new URL[] {folder.toUri().toURL()}, null);
    }

    private static Supplier<?> samples(ClassLoader loader) throws ReflectiveOperationException {
        return (Supplier<?>)
                loader.loadClass(Samples.class.getName()).getConstructor().newInstance();
    }

    private Map<Path, byte[]> contents() throws IOException {
        var contents = new HashMap<Path, byte[]>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) contents.put(file, Files.readAllBytes(file));
        }
        return contents;
    }
}
