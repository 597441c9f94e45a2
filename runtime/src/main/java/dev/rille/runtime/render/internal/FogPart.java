package dev.rille.runtime.render.internal;

import dev.rille.runtime.light.Lighting;
import dev.rille.runtime.model.internal.data.Srgb;
import org.joml.Vector3fc;

/** The fog of fog.glsl. It gets brighter and darker with the sky, so that it goes on matching the horizon. */
record FogPart(Lighting light, SkyPart sky) implements ViewPart {
    /** Fog that begins and ends at one distance is a wall this thick. */
    private static final float LEAST_DEPTH = 1e-6f;

    @Override
    public int prepare(View view) {
        return isOn() ? SceneFeature.FOG.bit() : 0;
    }

    private boolean isOn() {
        return Channels.of(light.fogColor(), 3) > 0;
    }

    @Override
    public void setUniforms(ShaderProgram program, View view) {
        if (isOn()) {
            int color = light.fogColor();
            float factor = sky.brightening(view);
            Vector3fc camera = view.camera.position();
            program.set(
                    "fogColor",
                    brightened(Channels.of(color, 0), factor),
                    brightened(Channels.of(color, 1), factor),
                    brightened(Channels.of(color, 2), factor),
                    Channels.of(color, 3));
            program.set("fogCentre", camera.x(), camera.y(), camera.z());
            program.set("fogRange", light.fogNear(), Math.max(light.fogFar() - light.fogNear(), LEAST_DEPTH));
        }
    }

    private static float brightened(float channel, float factor) {
        return factor == 1 ? channel : Srgb.fromLinear(Math.min(1, Srgb.toLinear(channel) * factor));
    }
}
