package dev.rille.runtime.render.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.runtime.render.internal.device.DepthLayers;
import dev.rille.runtime.render.internal.device.GraphicsDevice;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ShadowLayersTest {
    private final List<String> calls = new ArrayList<>();

    private <T> T recording(Class<T> type) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (self, method, args) -> {
            calls.add(method.getName());
            return recording(DepthLayers.class);
        }));
    }

    @Test
    void mapsAreKeptOverAPauseAndFreedAfterALongOne() {
        ShadowLayers layers = new ShadowLayers(recording(GraphicsDevice.class));
        for (int frame = 0; frame < 1000; frame++) {
            if (frame <= 500 && frame % 100 == 0) {
                layers.get(256, 1);
            }
            layers.countFrame();
        }
        assertThat(calls).containsExactly("newDepthLayers", "delete");
        layers.get(256, 1);
        assertThat(calls).endsWith("delete", "newDepthLayers");
    }
}
