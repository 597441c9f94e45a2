package dev.rille.lua.internal.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingTest {
    private static final List<String> NAMES = List.of("rate", "speed", "spread", "color", "lifetime");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sped          | did you mean 'speed'?
            rtae          | did you mean 'rate'?
            Colours       | did you mean 'color'?
            life          | did you mean 'lifetime'?
            emission_rate | did you mean 'rate'?
            wind          | choose from rate, speed, spread, color, lifetime""")
    void aWrongNameGetsAdvice(String wrong, String advice) {
        assertThat(Spelling.advice(wrong, NAMES)).isEqualTo(advice);
    }
}
