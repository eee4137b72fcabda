package dev.bicerin.objc.mac;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** What can be known about the Mac's guard without loading it. */
@ParameterizedClass
@ValueSource(strings = {"arm64", "x86_64"})
class MacGuardTest {
    private static final int AD_HOC = 0x2;
    private static final int SHA_256 = 2;
    private static final List<String> CANNOT_THROW =
            List.of("bicerin_start", "bicerin_depth", "bicerin_class_of", "bicerin_entries");

    private static Path dylib;

    private final String architecture;

    MacGuardTest(String architecture) {
        this.architecture = architecture;
    }

    @BeforeAll
    static void extract(@TempDir Path directory) throws IOException {
        try (InputStream resource =
                MacGuardTest.class.getResourceAsStream("/dev/bicerin/objc/guard/libbicerin-macos.dylib")) {
            assertThat(resource)
                    .as("the dylib, which needs clang-19, lld-19 and llvm-19 on Linux")
                    .isNotNull();
            dylib = directory.resolve("libbicerin-macos.dylib");
            Files.copy(resource, dylib);
        }
    }

    @Test
    void itExportsTheGuardsInterfaceAndNothingElse() throws IOException {
        String source = Files.readString(Path.of("src/main/native/guard.m"));
        assertThat(exports().keySet())
                .contains("bicerin_send", "bicerin_call")
                .containsExactlyInAnyOrderElementsOf(firstGroups("^EXPORT [^(]*\\b(bicerin_\\w+)\\(", source));
    }

    @Test
    void itLinksToTheRuntimeAndLibSystemAlone() {
        assertThat(firstGroups("^\\s+(/\\S+) \\(", objdump("--dylibs-used")))
                .containsExactlyInAnyOrder("/usr/lib/libobjc.A.dylib", "/usr/lib/libSystem.B.dylib");
    }

    @Test
    void eachImportIsBoundToTheLibraryThatHasIt() {
        Map<String, String> imports = matches(
                        "\\(undefined\\) (?:weak )?external (\\S+) \\(?(?:from )?(\\w+)", symbols())
                .collect(toMap(match -> match.group(1), match -> match.group(2)));
        assertThat(imports)
                .containsKeys("_objc_msgSend", "_objc_begin_catch", "___objc_personality_v0", "__Block_copy");
        imports.forEach((symbol, library) -> assertThat(library)
                .as(symbol)
                .isEqualTo(symbol.matches("(?i)_+(objc|object|class|sel)_.*") ? "libobjc" : "libSystem"));
    }

    @Test
    void itImportsNoEntryPointThatAppleSiliconLacks() {
        assertThat(symbols()).doesNotContain("_stret", "_fpret", "_fp2ret");
    }

    @Test
    void everyFunctionThatCanMeetAnExceptionHasAHandlerInTheUnwindTable() {
        String table = objdump("--unwind-info");
        List<Long> withHandler = firstGroups("function offset=0x(\\w+), LSDA offset", table).stream()
                .map(offset -> Long.parseLong(offset, 16))
                .toList();
        assertThat(table).contains("Personality functions: (count = 1)");
        Map<String, Long> exports = exports();
        exports.keySet().removeAll(CANNOT_THROW);
        assertThat(exports)
                .isNotEmpty()
                .allSatisfy((name, address) -> assertThat(withHandler).as(name).contains(address));
    }

    @Test
    void itAsksForMacOs12() {
        assertThat(objdump("--private-headers")).containsPattern("platform macos\\s+sdk \\S+\\s+minos 12\\.0");
    }

    @Test
    void itsAdHocSignatureMatchesEveryPage() throws IOException, NoSuchAlgorithmException {
        Slice slice = Slice.of(dylib, architecture);
        Slice.CodeDirectory directory = slice.codeDirectory();
        assertThat(directory.flags() & AD_HOC).isNotZero();
        assertThat(directory.hashType()).isEqualTo(SHA_256);
        assertThat(directory.codeLimit()).isEqualTo(slice.signatureOffset());
        assertThat(directory.pages()).isEqualTo(Math.ceilDiv(directory.codeLimit(), directory.pageSize()));
        MessageDigest digest = MessageDigest.getInstance("SHA-256");
        for (int page = 0; page < directory.pages(); page++) {
            int start = page * directory.pageSize();
            digest.update(slice.bytes().slice(start, Math.min(directory.pageSize(), directory.codeLimit() - start)));
            int size = digest.getDigestLength();
            assertThat(ByteBuffer.wrap(digest.digest()))
                    .as("page " + page)
                    .isEqualTo(directory.hashes().slice(page * size, size));
        }
    }

    @Test
    void itsEntryPointsLieWhereJavaExpectsThem() {
        String fromFirst = objdump("-d").split("\n_bicerin_first_entry:\n")[1].split("\n_")[0];
        List<Long> entries = firstGroups("^ *(\\p{XDigit}+):.*\t(?:adr\tx17,|leaq\t.*, %r11)", fromFirst).stream()
                .map(address -> Long.parseLong(address, 16))
                .toList();
        assertThat(entries)
                .isEqualTo(LongStream.range(0, 8192)
                        .mapToObj(i -> entries.getFirst() + 16 * i)
                        .toList());
    }

    private Map<String, Long> exports() {
        return matches("^(\\p{XDigit}+) \\(\\S+\\) external _(\\S+)", symbols())
                .collect(toMap(match -> match.group(2), match -> Long.parseLong(match.group(1), 16)));
    }

    private String symbols() {
        return Llvm.run("nm", "", "-m", "-g", "--arch=" + architecture, dylib.toString());
    }

    private String objdump(String part) {
        return Llvm.run("objdump", "", "--macho", "--arch=" + architecture, part, dylib.toString());
    }

    private static List<String> firstGroups(String pattern, String text) {
        return matches(pattern, text).map(match -> match.group(1)).toList();
    }

    private static Stream<MatchResult> matches(String pattern, String text) {
        return Pattern.compile(pattern, Pattern.MULTILINE).matcher(text).results();
    }
}
