package dev.rille.lua.internal.debug;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LineMapTest {
    @ParameterizedTest
    @CsvSource({
        "a;b;c, x;a;y;b;c, 2, 4, false",
        "a;end;b;end, a;end;new;end;b;end, 4, 6, false",
        "a;b;c, a;if x then;  b;end;c, 2, 3, false",
        "a;speed = 1;c, a;print(a);speed = 20;c, 2, 3, false",
        "a;b;c, a;c, 2, 2, true",
        "moved;a;b;c, a;b;c;moved, 1, 4, false",
        "a;b, x;y, 2, 2, false"
    })
    void aLineIsFoundInTheEditedText(String before, String after, int line, int expected, boolean deleted) {
        LineMap map = new LineMap(
                before.replace(";", "\n").getBytes(UTF_8),
                after.replace(";", "\r\n").getBytes(UTF_8));

        assertThat(map.find(line)).isEqualTo(new LineMap.Place(expected, deleted));
    }
}
