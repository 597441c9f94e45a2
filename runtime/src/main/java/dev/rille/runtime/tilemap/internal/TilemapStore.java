package dev.rille.runtime.tilemap.internal;

import dev.rille.runtime.asset.internal.AssetLibrary;
import dev.rille.runtime.event.EventBus;
import dev.rille.runtime.frame.internal.CommandBuffer;
import dev.rille.runtime.frame.internal.FrameClock;
import dev.rille.runtime.handle.internal.HandleRegistry;
import dev.rille.runtime.handle.internal.Subject;
import dev.rille.runtime.texture.internal.ImageDecoder;
import dev.rille.runtime.texture.internal.TextureStore;
import dev.rille.runtime.tilemap.Tilemaps;
import dev.rille.runtime.tilemap.internal.data.MapFile;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

public final class TilemapStore implements Tilemaps, Subject {
    public TilemapStore(
            HandleRegistry handles,
            AssetLibrary library,
            CommandBuffer commands,
            TextureStore textures,
            ImageDecoder images,
            FrameClock time,
            EventBus events) {}

    public void onDiscard(Consumer<MapFile> listener) {}

    public void announceReloads() {}

    public void setCameraTest(BooleanSupplier test) {}
}
