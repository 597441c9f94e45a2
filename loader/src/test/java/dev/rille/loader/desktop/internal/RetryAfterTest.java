package dev.rille.loader.desktop.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RetryAfterTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2                             | 2000
            99999999999999999999999       | 5000
            Sun, 20 Dec 2020 00:00:03 GMT | 3000
            Sat, 19 Dec 2020 00:00:00 GMT | 0
            soon                          | 0
            """)
    void retryAfterIsReadAndCapped(String header, long millis) {
        assertThat(RetryAfter.millis(header, "Sun, 20 Dec 2020 00:00:00 GMT")).isEqualTo(millis);
    }
}
