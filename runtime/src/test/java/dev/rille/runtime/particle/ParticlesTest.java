package dev.rille.runtime.particle;

import dev.rille.runtime.testing.RuntimeTest;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector2f;

/** What the tests of particles share. */
abstract class ParticlesTest extends RuntimeTest {
    protected long effect;

    protected Particles particles() {
        return host.services().particles();
    }

    protected static ParticleOptions with(ParticleOption option, double... values) {
        return new ParticleOptions().set(option, values);
    }

    /** Creates the effect, in a host with no devices unless the test has started one. */
    protected void create(ParticleOptions options) {
        if (host == null) {
            start();
        }
        effect = particles().create(options);
    }

    protected int count() {
        return particles().count(effect);
    }

    protected List<Vector2f> positions() {
        return IntStream.range(0, count())
                .mapToObj(i -> particles().particlePosition(effect, i, new Vector2f()))
                .toList();
    }
}
