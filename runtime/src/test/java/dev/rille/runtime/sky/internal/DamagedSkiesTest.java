package dev.rille.runtime.sky.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.loader.LoadException;
import dev.rille.runtime.testing.Damage;
import dev.rille.runtime.testing.RuntimeTest;
import dev.rille.testing.Fixtures;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DamagedSkiesTest extends RuntimeTest {
    private static final int COPIES = 3000 * Integer.getInteger("rille.fuzz", 1);

    private void assertRefused(String path, byte[] file, String... words) {
        logged.clear();
        write(path, file);
        long sky = host.services().skies().load(path);
        assertThat(handles.isValidStrict(sky)).isFalse();
        assertThat(logged).singleElement().asString().contains(words);
    }

    @Test
    void aRefusalNamesTheFileAndTheCause() {
        start();
        assertRefused("a.hdr", HdrFiles.of("-Y 4096 +X 8192"), "a.hdr", "cut short");
        assertRefused("b.hdr", HdrFiles.of("-Y 1 +X 99999999999"), "99999999999 by 1 pixels", "8192");
        assertRefused("c.hdr", HdrFiles.of("+X 1 -Y 1"), "needs a size");
        assertRefused("d.hdr", HdrFiles.of("-Y 1 +X 8", 2, 2, 0, 8, 137, 1), "a row does not fit");
        assertRefused("e.hdr", "#?RGBE\nFORMAT=32-bit_rle_xyze\n\n".getBytes(UTF_8), "32-bit_rle_rgbe");
        assertRefused("px.png", Fixtures.png(1, -1), "nx.png");
        write("negx.png", Fixtures.png(2, -1, -1));
        assertRefused("posx.png", Fixtures.png(1, -1), "negx.png", "must be square");
    }

    @Test
    void everyDamagedCopyIsReadOrRefusedByTheReaderItself() {
        Random random = new Random(Long.getLong("rille.seed", 1));
        byte[] runs = HdrFiles.panorama(16, (x, y) -> 0x10203080 + x / 3 * y);
        byte[] old = HdrFiles.of("+Y 2 -X 4", 9, 9, 9, 129, 1, 1, 1, 3, 9, 9, 9, 255, 1, 1, 1, 3);
        int refused = 0;
        for (int copy = 0; copy < COPIES; copy++) {
            byte[] bytes = (copy % 2 == 0 ? runs : old).clone();
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(-3, 10);
            try {
                RadianceFile.read("damaged.hdr", copy % 3 == 0 ? Damage.to(bytes, random) : bytes);
            } catch (LoadException e) {
                assertThat(e).hasMessageContaining("damaged.hdr");
                refused++;
            }
        }
        assertThat(refused).isBetween(COPIES / 10, COPIES - COPIES / 10);
    }
}
