package dev.rille.lua.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RelaunchTest {
    @Test
    void macOsGetsTheFirstThreadAndANewJdkItsSilence() {
        assertThat(Relaunch.missingOptions("Mac OS X", 17)).containsExactly("-XstartOnFirstThread");
        assertThat(Relaunch.missingOptions("Windows 11", 25)).containsExactly("-Dsun.misc.unsafe.memory.access=allow");
        assertThat(Relaunch.missingOptions("Linux", 21)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"true, false, destroy join", "false, true, wait join", "false, false, wait destroy join"})
    void aProcessThatCannotBeAskedToEndGetsTimeFirst(boolean canBeAsked, boolean endsItself, String expected) {
        List<String> calls = new ArrayList<>();
        Relaunch.end(new Process() {
            @Override
            public boolean supportsNormalTermination() {
                return canBeAsked;
            }

            @Override
            public boolean waitFor(long timeout, TimeUnit unit) {
                calls.add("wait");
                return endsItself;
            }

            @Override
            public int waitFor() {
                calls.add("join");
                return 0;
            }

            @Override
            public void destroy() {
                calls.add("destroy");
            }

            @Override
            public int exitValue() {
                return 0;
            }

            @Override
            public OutputStream getOutputStream() {
                return OutputStream.nullOutputStream();
            }

            @Override
            public InputStream getInputStream() {
                return InputStream.nullInputStream();
            }

            @Override
            public InputStream getErrorStream() {
                return InputStream.nullInputStream();
            }
        });
        assertThat(String.join(" ", calls)).isEqualTo(expected);
    }
}
