package dev.rille.runtime.desktop.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DesktopSystemTest {
    @ParameterizedTest
    @CsvSource({"Windows 11,windows,rundll32.exe", "Mac OS X,macos,/usr/bin/open", "Linux,linux,xdg-open"})
    void theAddressIsTheLastArgumentOfTheSystemsOpener(String property, String name, String program) {
        DesktopSystem system = new DesktopSystem(property, Map.of());
        assertThat(system.name()).isEqualTo(name);
        assertThat(system.opener("http://a.test/?a&b")).endsWith("http://a.test/?a&b");
        assertThat(system.opener("http://a.test/").get(0)).endsWith(program);
    }

    @ParameterizedTest
    @CsvSource({"pt-BR,de_DE.UTF-8,pt-BR", "en,de_DE@euro,de-DE", "en,ja,ja", "und,POSIX,en"})
    void theEnvironmentNamesTheLocaleIfTheJvmCannot(String ofJvm, String lang, String expected) {
        DesktopSystem system = new DesktopSystem("Linux", Map.of("LC_ALL", "C.UTF-8", "LANG", lang));
        assertThat(system.choose(Locale.forLanguageTag(ofJvm)).toLanguageTag()).isEqualTo(expected);
    }
}
