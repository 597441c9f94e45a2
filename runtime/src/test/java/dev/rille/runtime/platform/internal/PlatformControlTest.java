package dev.rille.runtime.platform.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.log.Log;
import dev.rille.testing.Repository;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlatformControlTest {
    private final List<String> opened = new ArrayList<>();
    private long millis;
    private boolean live = true;

    private final PlatformControl platform = new PlatformControl(
            new SystemDevice() {
                @Override
                public String name() {
                    return "linux";
                }

                @Override
                public Locale locale() {
                    return Locale.ENGLISH;
                }

                @Override
                public void openInBrowser(String address, Consumer<String> failures) {
                    opened.add(address);
                }

                @Override
                public void close() {}
            },
            () -> live,
            () -> millis * 1_000_000,
            new Log((level, subsystem, message) -> {}, "host"));

    private void pass(int frames, int millisEach) {
        for (int i = 0; i < frames; i++) {
            millis += millisEach;
            platform.beginFrame();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "file:///a",
                "javascript:alert(1)",
                "--new-window",
                " https://a.test",
                "https://",
                "https:///a",
                "https://-a.test",
                "https://a.test --flag",
                "https://a.test/\n",
                "https://a.test/\0",
                "httpx://a.test",
                "a.test"
            })
    void anythingButAWebAddressIsRefused(String url) {
        assertThatThrownBy(() -> platform.openUrl(url)).isInstanceOf(ArgumentException.class);
        assertThat(opened).isEmpty();
    }

    @Test
    void whatCouldEndAnArgumentIsEncoded() {
        platform.openUrl("HTTPS://a.test/é \"x\"\\`?b=1&c=%20#d");
        assertThat(opened).containsExactly("https://a.test/%C3%A9%20%22x%22%5C%60?b=1&c=%20#d");
    }

    @ParameterizedTest
    @ValueSource(ints = {16, 5000})
    void aCallInEveryFrameOpensOnePage(int frameMillis) {
        for (int frame = 0; frame < 600; frame++) {
            platform.openUrl("http://a.test/" + frame);
            pass(1, frameMillis);
        }
        pass(63, 16);
        platform.openUrl("http://a.test/later");
        assertThat(opened).containsExactly("http://a.test/0", "http://a.test/later");
    }

    @Test
    void onlyALiveGameOpensAnything() {
        live = false;
        platform.openUrl("http://a.test/replayed");
        pass(100, 16);
        live = true;
        platform.setPlayingRecording(true);
        platform.openUrl("http://a.test/recorded");
        assertThat(opened).isEmpty();
    }

    @Test
    void theVersionIsThePoms() throws IOException {
        assertThat(Files.readAllLines(Repository.path("pom.xml")))
                .contains("  <version>" + platform.version() + "</version>");
    }
}
