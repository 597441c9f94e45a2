package dev.rille.runtime.render.internal;

import dev.rille.runtime.light.Lighting;
import org.joml.Vector3fc;

/** The fog of fog.glsl. */
record FogPart(Lighting light) implements ViewPart {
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
            Vector3fc camera = view.camera.position();
            program.set(
                    "fogColor",
                    Channels.of(color, 0),
                    Channels.of(color, 1),
                    Channels.of(color, 2),
                    Channels.of(color, 3));
            program.set("fogCentre", camera.x(), camera.y(), camera.z());
            program.set("fogRange", light.fogNear(), Math.max(light.fogFar() - light.fogNear(), LEAST_DEPTH));
        }
    }
}
