package dev.rille.runtime.render.internal;

import dev.rille.runtime.light.Lighting;
import org.joml.Vector3fc;

/** The directional light and the ambient level. */
record DirectionalLightPart(Lighting light) implements ViewPart {
    @Override
    public int prepare(View view) {
        return 0;
    }

    @Override
    public void setUniforms(ShaderProgram program, View view) {
        Vector3fc direction = light.direction();
        program.set("light", direction.x(), direction.y(), direction.z(), light.ambient());
        program.set(
                "lightColor",
                Channels.of(light.color(), 0),
                Channels.of(light.color(), 1),
                Channels.of(light.color(), 2));
        program.set("lighting", light.isEnabled());
    }
}
