package dev.rille.runtime.handle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rille.runtime.error.ArgumentException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HandlesTest {
    @ParameterizedTest
    @ValueSource(longs = {0, 1, (1L << 46) - 1})
    void aWholeNumberOfAnyClassIsAHandle(long handle) {
        assertThat(Handles.from((double) handle)).isEqualTo(handle);
        assertThat(Handles.from(handle)).isEqualTo(handle);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.5, -1, 1e14, Double.NaN, Double.POSITIVE_INFINITY})
    void noOtherNumberIsRoundedIntoOne(double number) {
        assertThatThrownBy(() -> Handles.from(number))
                .isInstanceOf(ArgumentException.class)
                .hasMessage("value: a handle expected, got " + number);
    }

    @Test
    void whatIsNoNumberIsRefused() {
        assertThatThrownBy(() -> Handles.from(null)).hasMessage("value: a handle expected, got null");
        assertThatThrownBy(() -> Handles.from("7")).hasMessage("value: a handle expected, got a String");
    }
}
