package dev.rille.lua.internal.engine.vm;

import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Turns hot register code into JVM code. */
public interface Translator extends AutoCloseable {
    /** Makes a region, at once or on another thread. The result is null if it cannot make one. */
    CompletableFuture<@Nullable Region> translate(HotCode code);

    /** Tells whether {@link #translate} may be called now. Hot code asks again and again, so the hottest comes first. */
    default boolean isReady() {
        return true;
    }

    /** How many calls make a function hot. */
    int threshold();

    @Override
    default void close() {}
}
