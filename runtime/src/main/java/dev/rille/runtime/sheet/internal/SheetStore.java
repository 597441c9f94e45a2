package dev.rille.runtime.sheet.internal;

import dev.rille.runtime.asset.internal.AssetLibrary;
import dev.rille.runtime.event.EventBus;
import dev.rille.runtime.handle.internal.HandleRegistry;
import dev.rille.runtime.handle.internal.Subject;
import dev.rille.runtime.sheet.Sheets;
import dev.rille.runtime.texture.internal.TextureStore;

public final class SheetStore implements Sheets, Subject {
    public SheetStore(HandleRegistry handles, AssetLibrary library, TextureStore textures, EventBus events) {}
}
