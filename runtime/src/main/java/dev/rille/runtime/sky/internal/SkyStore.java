package dev.rille.runtime.sky.internal;

import dev.rille.runtime.asset.internal.Asset;
import dev.rille.runtime.asset.internal.AssetCache;
import dev.rille.runtime.asset.internal.AssetLibrary;
import dev.rille.runtime.asset.internal.Loadable;
import dev.rille.runtime.color.Colors;
import dev.rille.runtime.error.internal.Check;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.handle.internal.HandlePool;
import dev.rille.runtime.handle.internal.HandleRegistry;
import dev.rille.runtime.handle.internal.Subject;
import dev.rille.runtime.sky.Skies;
import dev.rille.runtime.texture.internal.ImageDecoder;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

public final class SkyStore implements Skies, Subject {
    private static final double MOST_INTENSITY = 1e9;

    private final HandlePool<Asset<SkyCube>> pool;
    private final AssetCache<SkyCube> files;
    private final Colors colors;
    private final SkySettings settings = new SkySettings();

    public SkyStore(HandleRegistry handles, AssetLibrary library, Colors colors, ImageDecoder images) {
        this.colors = colors;
        pool = handles.newPool(HandleKind.SKY);
        files = new AssetCache<>(library, new SkyFormat(images));
        library.register(HandleKind.SKY, Loadable.of(files, true, this::load));
    }

    @Override
    public long load(String path) {
        return pool.cached(AssetCache.key(path), () -> files.acquire(path));
    }

    @Override
    public void destroy(long sky) {
        pool.destroy(sky);
    }

    @Override
    public void set(long sky) {
        pool.checkThread();
        if (sky != 0) {
            pool.pin(sky);
        }
        settings.loaded = sky;
        settings.hasGradient = false;
    }

    @Override
    public void setGradient(long top, long horizon, long ground) {
        // Each can fail, and then nothing must have changed.
        int topRgba = colors.packed(top);
        int horizonRgba = colors.packed(horizon);
        int groundRgba = colors.packed(ground);
        set(0);
        settings.gradient[0] = topRgba;
        settings.gradient[1] = horizonRgba;
        settings.gradient[2] = groundRgba;
        settings.hasGradient = true;
    }

    @Override
    public void setIntensity(float intensity) {
        pool.checkThread();
        settings.intensity = Check.range("intensity", intensity, 0, MOST_INTENSITY);
    }

    @Override
    public void setRotation(float degrees) {
        pool.checkThread();
        settings.rotation = Check.range("degrees", degrees, -Float.MAX_VALUE, Float.MAX_VALUE) % 360;
    }

    @Override
    public void setVisible(boolean visible) {
        pool.checkThread();
        settings.visible = visible;
    }

    @Override
    public Runnable saveForReload() {
        SkySettings saved = new SkySettings();
        saved.copyFrom(settings);
        return () -> settings.copyFrom(saved);
    }

    public SkySettings settings() {
        return settings;
    }

    public void onDiscard(Consumer<SkyCube> listener) {
        files.onDiscard(listener);
    }

    /** Tells whether a gradient or a loaded sky is in use. */
    public boolean isSet() {
        return settings.hasGradient || loadedCube() != null;
    }

    /** Returns null if no loaded sky is in use. */
    public @Nullable SkyCube loadedCube() {
        Asset<SkyCube> file = pool.find(settings.loaded);
        return file == null ? null : file.data();
    }

    /** The colour, as {@code 0xRRGGBBAA}, that a channel of {@link SkyCube#ofGradient} stands for. */
    public int gradientColor(int channel) {
        return settings.gradient[channel];
    }

    public float intensity() {
        return settings.intensity;
    }

    /** In degrees. */
    public float rotation() {
        return settings.rotation;
    }

    public boolean isVisible() {
        return settings.visible;
    }
}
