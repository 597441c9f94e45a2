package dev.rille.runtime.color.internal;

import dev.rille.runtime.color.Colors;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.handle.internal.HandleBits;
import dev.rille.runtime.handle.internal.HandlePool;
import dev.rille.runtime.handle.internal.HandleRegistry;
import dev.rille.runtime.handle.internal.Resource;

public final class ColorStore implements Colors {
    private static final int WHITE = 0xFFFFFFFF;

    private final HandlePool<Color> pool;

    private record Color(int rgba) implements Resource {}

    public ColorStore(HandleRegistry handles) {
        pool = handles.newPool(HandleKind.COLOR);
    }

    @Override
    public long create(int red, int green, int blue, int alpha) {
        return pool.add(new Color(packed(Colors.rgba(red, green, blue, alpha))));
    }

    @Override
    public void destroy(long color) {
        if (color != 0 && !HandleBits.isColorValue(color)) {
            pool.destroy(color);
        }
    }

    @Override
    public int packed(long color) {
        if (HandleBits.isColorValue(color)) {
            return (int) color;
        }
        return color == 0 ? WHITE : pool.get(color).rgba();
    }
}
