package dev.rille.runtime.render.internal;

import static org.lwjgl.opengl.GL33C.*;

/** What each texture unit is for. Unit 0, the image being drawn, is the active one between calls. */
final class TextureUnit {
    static final int GLYPHS = 1;
    static final int GLOW = 2;
    static final int POSES = 3;
    static final int MORPHS = 4;

    /** The first of those for a game's own shader. */
    static final int FIRST_CUSTOM = 5;

    static final int CUSTOM_COUNT = 8;

    private TextureUnit() {}

    /** Empties every unit that can hold a canvas. */
    static void unbindImages() {
        for (int unit = FIRST_CUSTOM; unit < FIRST_CUSTOM + CUSTOM_COUNT; unit++) {
            glActiveTexture(GL_TEXTURE0 + unit);
            glBindTexture(GL_TEXTURE_2D, 0);
        }
        bind(0, GL_TEXTURE_2D, 0);
    }

    static void bind(int unit, int target, int texture) {
        glActiveTexture(GL_TEXTURE0 + unit);
        glBindTexture(target, texture);
        glActiveTexture(GL_TEXTURE0);
    }
}
