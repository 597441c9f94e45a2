package dev.rille.lua.internal.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Runs Lua files as {@code rille lua} does, in this process. */
final class Scripts {
    private Scripts() {}

    /** Returns what the script wrote, a character for each byte, after checking that it ended well. */
    static String run(int threshold, Path script, String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        SystemSurroundings system =
                new SystemSurroundings(InputStream.nullInputStream(), out, new PrintStream(errors, true, UTF_8));
        int status = new PlainScript(system, threshold).run(script.toString().replace('\\', '/'), List.of(arguments));
        assertThat(errors.toString(UTF_8)).isEmpty();
        assertThat(status).isZero();
        return out.toString(ISO_8859_1);
    }

    /** Compares line by line, so that a failure shows the first difference and not two whole outputs. */
    static void assertSameLines(String actual, String expected) {
        String[] got = actual.split("\n", -1);
        String[] wanted = expected.split("\n", -1);
        int line = Arrays.mismatch(got, wanted);
        if (line >= 0) {
            assertThat(line < got.length ? got[line] : null)
                    .as("line %d", line + 1)
                    .isEqualTo(line < wanted.length ? wanted[line] : null);
        }
    }
}
