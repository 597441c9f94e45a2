package dev.rille.runtime.render.internal;

import dev.rille.runtime.render.internal.device.GraphicsDevice;

/** What each texture unit is for. */
final class TextureUnit {
    static final int IMAGE = 0;
    static final int GLYPHS = 1;
    static final int GLOW = 2;
    static final int POSES = 3;
    static final int MORPHS = 4;

    static final int METALLIC_ROUGHNESS = 5;
    static final int NORMALS = 6;
    static final int OCCLUSION = 7;
    static final int SKY = 8;
    static final int SHADOWS = 9;
    static final int LIGHTS = 10;

    /** The first of those for a game's own shader in 3D. */
    static final int FIRST_CUSTOM_3D = 11;

    /** The first of those for a game's own shader in 2D. */
    static final int FIRST_CUSTOM = 5;

    static final int CUSTOM_COUNT = 8;

    static final int MASK = 13;

    /** A 2D batch holds so many images. They borrow the units of 3D and of a game's shader. */
    static final int SLOT_COUNT = 12;

    private TextureUnit() {}

    static int ofSlot(int slot) {
        return slot == 0 ? IMAGE : GLYPHS + slot;
    }

    /** Empties every unit that can hold a canvas. */
    static void unbindImages(GraphicsDevice device) {
        for (int slot = 0; slot < SLOT_COUNT; slot++) {
            device.unbindTexture(ofSlot(slot));
        }
        device.unbindTexture(MASK);
    }

    /** Tells a 3D program, which must be in use, where its textures are. */
    static void nameSceneSamplers(ShaderProgram program) {
        program.set("glowImage", GLOW);
        program.set("poses", POSES);
        program.set("morphs", MORPHS);
        program.set("metallicRoughnessImage", METALLIC_ROUGHNESS);
        program.set("normalImage", NORMALS);
        program.set("occlusionImage", OCCLUSION);
        program.set("sky", SKY);
        program.set("shadowMap", SHADOWS);
        program.set("lights", LIGHTS);
    }
}
