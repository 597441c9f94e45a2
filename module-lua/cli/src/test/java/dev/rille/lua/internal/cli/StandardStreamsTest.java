package dev.rille.lua.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.util.Properties;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(120)
class StandardStreamsTest {
    private static final Charset CP850 = Charset.forName("IBM850");

    @ParameterizedTest
    @CsvSource({
        "sun.stdout.encoding=cp850, false, IBM850",
        "sun.stderr.encoding=cp850, false, UTF-8",
        "sun.stdout.encoding=cp65001, true, UTF-8",
        "stdout.encoding=cp850 native.encoding=Cp1252, false, IBM850",
        "stdout.encoding=Cp1252 native.encoding=Cp1252, false, UTF-8",
        "stdout.encoding=Cp1252 native.encoding=Cp1252, true, windows-1252"
    })
    void onlyAConsoleGetsItsCodePage(String properties, boolean interactive, String charset) throws IOException {
        Properties system = new Properties();
        system.load(new StringReader(properties.replace(' ', '\n')));
        assertThat(StandardStreams.charsetOf("stdout", system, interactive).name())
                .isEqualTo(charset);
    }

    @Test
    void textReachesTheConsoleInItsCodePageEvenByteByByte() {
        ByteArrayOutputStream console = new ByteArrayOutputStream();
        PrintStream out = StandardStreams.printing(console, CP850);
        out.print("ü");
        for (byte part : "é😀a".getBytes(UTF_8)) {
            out.write(part);
        }
        out.write(0xFF);
        assertThat(console.toByteArray()).containsExactly(0x81, 0x82, '?', 'a', '?');
    }

    @Test
    void askingLeavesAReadPendingAndTheLineComesAsUtf8() throws Exception {
        CompletableFuture<Void> reading = new CompletableFuture<>();
        CompletableFuture<Void> entered = new CompletableFuture<>();
        InputStream console = new ByteArrayInputStream(new byte[] {(byte) 0x82, '\r', '\n'}) {
            @Override
            public synchronized int read(byte[] bytes, int offset, int length) {
                reading.complete(null);
                entered.join();
                return super.read(bytes, offset, length);
            }
        };
        InputStream typed = new ReadAhead(console, CP850);
        assertThat(typed.available()).isZero();
        reading.get();
        assertThat(typed.available()).isZero();
        entered.complete(null);
        while (typed.available() == 0) {
            Thread.sleep(1);
        }
        assertThat(new String(typed.readAllBytes(), UTF_8)).isEqualTo("é\r\n");
        assertThat(typed.read()).isEqualTo(-1);
    }

    @Test
    void aPipeKeepsEveryByte() throws IOException {
        byte[] bytes = new byte[300_000];
        new Random(1).nextBytes(bytes);
        assertThat(new ReadAhead(new ByteArrayInputStream(bytes), UTF_8).readAllBytes())
                .isEqualTo(bytes);
    }
}
