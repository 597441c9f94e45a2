package dev.rille.runtime.render.internal;

import dev.rille.runtime.render.internal.device.GraphicsDevice;

/** What each texture unit is for. */
final class TextureUnit {
    static final int IMAGE = 0;
    static final int GLYPHS = 1;
    static final int GLOW = 2;
    static final int POSES = 3;
    static final int MORPHS = 4;

    /** The first of those for a game's own shader. */
    static final int FIRST_CUSTOM = 5;

    static final int CUSTOM_COUNT = 8;

    private TextureUnit() {}

    /** Empties every unit that can hold a canvas. */
    static void unbindImages(GraphicsDevice device) {
        device.unbindTexture(IMAGE);
        for (int unit = FIRST_CUSTOM; unit < FIRST_CUSTOM + CUSTOM_COUNT; unit++) {
            device.unbindTexture(unit);
        }
    }
}
