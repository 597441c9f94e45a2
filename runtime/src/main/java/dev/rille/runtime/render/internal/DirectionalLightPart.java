package dev.rille.runtime.render.internal;

import dev.rille.runtime.light.Lighting;
import dev.rille.runtime.light.Shading;
import org.joml.Vector3fc;

/** The directional light, the ambient level and the choice of shading. */
record DirectionalLightPart(Lighting light) implements ViewPart {
    /** With lighting off, both shadings show plain colours, and the simple one does that for less. */
    static boolean isPhysical(Lighting light) {
        return light.shading() == Shading.PHYSICAL && light.isEnabled();
    }

    /** Sets the uniforms of tone.glsl. */
    @SuppressWarnings("EnumOrdinal") // tone.glsl has the same order.
    static void setTone(ShaderProgram program, Lighting light) {
        program.set("exposure", light.exposure());
        program.set("toneMapping", light.toneMapping().ordinal());
    }

    @Override
    public int prepare(View view) {
        return isPhysical(light) ? SceneFeature.PHYSICAL.bit() : 0;
    }

    @Override
    public void setUniforms(ShaderProgram program, View view) {
        Vector3fc direction = light.direction();
        int color = light.color();
        program.set("light", direction.x(), direction.y(), direction.z(), light.ambient());
        program.set("lightColor", Channels.of(color, 0), Channels.of(color, 1), Channels.of(color, 2));
        program.set("lighting", light.isEnabled());
        if (isPhysical(light)) {
            program.set("lightIntensity", light.intensity());
            setTone(program, light);
        }
    }
}
