package dev.rille.lua.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DistributionTest {
    @Test
    void itSumsUpOneToAThousand() {
        Distribution values = new Distribution();
        IntStream.rangeClosed(1, 1000).forEach(values::add);
        assertThat(values.summary())
                .containsEntry("median", 500.0)
                .containsEntry("max", 1000.0)
                .containsEntry("mean", 500.5);
        assertThat(values.quantile(0.99)).isBetween(990 * 127 / 128.0, 990.0);
    }
}
