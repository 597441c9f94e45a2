package dev.rille.runtime.handle.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rille.runtime.handle.HandleKind;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;

class HandlePoolTest {
    private final HandleRegistry registry = new HandleRegistry();
    private final HandlePool<Thing> textures = registry.newPool(HandleKind.TEXTURE);
    private final HandlePool<Thing> sounds = registry.newPool(HandleKind.SOUND);

    @net.jqwik.api.lifecycle.AfterTry
    void emptyThePools() {
        registry.close();
    }

    static final class Thing implements Resource {
        int releases;

        @Override
        public void release() {
            releases++;
        }
    }

    @Property(seed = "1", tries = 200)
    void onlyLiveHandlesOfThePoolsOwnKindResolve(@ForAll @Size(max = 120) List<@IntRange(max = 999) Integer> moves) {
        Map<Long, Thing> live = new LinkedHashMap<>();
        Set<Long> ever = new HashSet<>();
        for (int move : moves) {
            if (move % 5 < 3 || live.isEmpty()) {
                Thing thing = new Thing();
                long handle = textures.add(thing);
                assertThat(ever.add(handle)).isTrue();
                live.put(handle, thing);
                assertThat(textures.find(sounds.add(thing))).isNull();
            } else {
                long handle = List.copyOf(live.keySet()).get(move % live.size());
                if (move % 2 == 0) {
                    textures.pin(handle);
                }
                textures.destroy(handle);
                live.remove(handle);
            }
            if (move % 7 == 0) {
                registry.afterDrain();
            }
            for (long handle : ever) {
                assertThat(textures.find(handle)).isSameAs(live.get(handle));
                assertThat(sounds.find(handle)).isNull();
            }
        }
        assertThat(registry.count(HandleKind.TEXTURE)).isEqualTo(live.size());
    }

    @Property(seed = "2")
    void noOtherNumberResolves(@ForAll long number) {
        long handle = textures.add(new Thing());
        assertThat(textures.find(number) != null).isEqualTo(number == handle);
    }

    @Test
    void aSlotThatRunsOutOfGenerationsIsNotUsedAgain() {
        long first = textures.add(new Thing());
        textures.destroy(first);
        for (int i = 0; i < 2_200_000; i++) {
            long handle = textures.add(new Thing());
            if (handle == first || handle >= 100_000_000_000_000L || sounds.find(handle) != null) {
                Assertions.fail("creation " + i + " gave " + handle);
            }
            textures.destroy(handle);
        }
        assertThat(registry.whyInvalid(first, HandleKind.TEXTURE))
                .isEqualTo("stale handle: this texture was destroyed");
    }

    @Test
    void aPinnedResourceOutlivesItsHandleUntilTheDrain() {
        Thing thing = new Thing();
        long handle = textures.add(thing);
        textures.pin(handle);
        textures.destroy(handle);
        textures.add(new Thing());
        assertThat(textures.pinned(handle)).isSameAs(thing);
        assertThat(thing.releases).isZero();
        registry.afterDrain();
        assertThat(thing.releases).isOne();
    }

    @Test
    void aBuiltInSurvivesDestroyButNotClose() {
        Thing thing = new Thing();
        textures.addBuiltIn(thing);
        textures.destroy(HandleBits.first(HandleKind.TEXTURE));
        assertThat(textures.get(HandleBits.first(HandleKind.TEXTURE))).isSameAs(thing);
        registry.close();
        assertThat(thing.releases).isOne();
    }

    @Test
    void eachMisuseHasItsOwnMessage() {
        long sound = sounds.add(new Thing());
        assertThatThrownBy(() -> textures.get(sound)).hasMessage("texture: texture expected, got a sound handle");
        assertThatThrownBy(() -> textures.get(0)).hasMessage("texture: texture expected, got 0, which is not a handle");
        assertThatThrownBy(() -> textures.get(HandleBits.colorValue(-1))).hasMessageEndingWith("got a color");
    }
}
