package dev.rille.lua.internal.engine.value;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.luaj.vm2.LuaString;

class LuaTextTest {
    private static final byte[] EDGES = {0, 'a', -128, -97, -96, -65, -64, -62, -48, -32, -29, -19, -17, -16, -1};

    @Property(seed = "1", tries = 5000)
    void decodingIntoABuilderAgreesWithTheJdk(@ForAll @Size(max = 6) List<Integer> picks) {
        byte[] bytes = new byte[picks.size()];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = EDGES[Math.floorMod(picks.get(i), EDGES.length)];
        }
        assertThat(LuaText.decode(LuaString.valueUsing(bytes), new StringBuilder())
                        .toString())
                .isEqualTo(new String(bytes, UTF_8));
    }
}
