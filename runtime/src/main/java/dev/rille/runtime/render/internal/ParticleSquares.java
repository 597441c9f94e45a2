package dev.rille.runtime.render.internal;

import dev.rille.runtime.color.internal.Tints;
import dev.rille.runtime.draw2d.BlendMode;
import dev.rille.runtime.geometry.internal.Floats;
import dev.rille.runtime.model.internal.data.Box;
import dev.rille.runtime.particle.internal.Appearance;
import dev.rille.runtime.particle.internal.Dot;
import dev.rille.runtime.particle.internal.Effect;
import dev.rille.runtime.particle.internal.Frames;
import dev.rille.runtime.particle.internal.Swarm;
import dev.rille.runtime.texture.internal.Image;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;

/**
 * Turns 3D particle effects into squares that face the camera. An effect waits in the queue as one instance, which has its
 * offset and its tint. It becomes its particles only when it is drawn.
 */
final class ParticleSquares {
    /** Where {@link Batch3d#write} puts an instance's tint, and the two numbers after it. */
    private static final int TINT = 12;

    private static final int EFFECT = 16;
    private static final int FRAMES = 17;

    private final List<Effect> effects = new ArrayList<>();
    private final FarthestFirst order = new FarthestFirst();
    private final Vector3f right = new Vector3f();
    private final Vector3f up = new Vector3f();
    private final Vector3f back = new Vector3f();
    private final Vector3f across = new Vector3f();
    private final Vector3f upwards = new Vector3f();
    private final Vector3f point = new Vector3f();
    private final Matrix4f transform = new Matrix4f();
    private @Nullable Image dot;

    void begin(Matrix4fc view) {
        effects.clear();
        view.getRow(0, right);
        view.getRow(1, up);
        view.getRow(2, back);
    }

    Image image(Effect effect) {
        Image texture = effect.image();
        if (texture != null) {
            return texture;
        }
        if (dot == null) {
            dot = Dot.create();
        }
        return dot;
    }

    /** Finds a box around an effect's particles, however they turn. */
    void measure(Effect effect, Box out) {
        Appearance look = effect.appearance();
        float[] all = effect.swarm().values();
        float widest = 0;
        out.clear();
        for (int at = 0; at < effect.swarm().count() * Swarm.STRIDE_3D; at += Swarm.STRIDE_3D) {
            out.add(point.set(all[at + Swarm.X], all[at + Swarm.Y], all[at + Swarm.Z]));
            widest = Math.max(widest, width(all, at, look));
        }
        float reach = widest * (1 + aspect(effect)) / 2;
        out.min.sub(reach, reach, reach);
        out.max.add(reach, reach, reach);
    }

    private static float width(float[] all, int at, Appearance look) {
        return all[at + Swarm.SIZE] * look.scale(all[at + Swarm.AGE] * all[at + Swarm.AGEING]);
    }

    private float aspect(Effect effect) {
        Frames frames = effect.appearance().frames();
        return frames.height(image(effect)) / frames.width(image(effect));
    }

    /** Writes the one instance that stands for an effect, and adds its grid of frames to the poses. */
    void writeEffect(Floats out, Effect effect, Matrix4fc offset, int tint, Floats poses) {
        Frames frames = effect.appearance().frames();
        float width = frames.width(image(effect));
        float height = frames.height(image(effect));
        Batch3d.write(out, offset, tint, effects.size(), poses.size() / 4);
        effects.add(effect);
        poses.add(frames.left(0, width)).add(frames.top(0, height)).add(width).add(height);
        poses.add((float) frames.columns()).add(0).add(0).add(0);
    }

    /** Adds the particles of the effect that an instance stands for, and returns how they are blended. */
    BlendMode writeParticles(float[] instances, int start, Floats out) {
        Effect effect = effects.get((int) instances[start + EFFECT]);
        Appearance look = effect.appearance();
        BlendMode blend = Objects.requireNonNullElse(look.blend(), BlendMode.ALPHA);
        Swarm swarm = effect.swarm();
        float[] all = swarm.values();
        int[] sorted = blend == BlendMode.ALPHA || blend == BlendMode.REPLACE ? order.of(swarm, back) : null;
        int tint = 0;
        for (int channel = 0; channel < 4; channel++) {
            tint = tint << 8 | Math.round(255 * instances[start + TINT + channel]);
        }
        float aspect = aspect(effect);
        for (int i = 0; i < swarm.count(); i++) {
            int index = sorted == null ? i : sorted[i];
            int at = index * Swarm.STRIDE_3D;
            float age = all[at + Swarm.AGE];
            float life = age * all[at + Swarm.AGEING];
            turn(all, at, look, aspect);
            transform.setTranslation(
                    all[at + Swarm.X] + instances[start + 3],
                    all[at + Swarm.Y] + instances[start + 7],
                    all[at + Swarm.Z] + instances[start + 11]);
            Batch3d.write(
                    out,
                    transform,
                    Tints.multiply(Tints.multiply(look.color(life), swarm.colors()[index]), tint),
                    -1 - look.frames().at(life, age, all[at + Swarm.PICK]),
                    (int) instances[start + FRAMES]);
        }
        return blend;
    }

    private void turn(float[] all, int at, Appearance look, float aspect) {
        double clockwise = Math.toRadians(all[at + Swarm.ROTATION] + all[at + Swarm.SPIN] * all[at + Swarm.AGE]);
        if (look.facesMotion()) {
            point.set(all[at + Swarm.VELOCITY_X], all[at + Swarm.VELOCITY_Y], all[at + Swarm.VELOCITY_Z]);
            clockwise -= point.lengthSquared() > 0 ? Math.atan2(point.dot(up), point.dot(right)) : 0;
        }
        float width = width(all, at, look);
        float cos = clockwise == 0 ? width : width * (float) Math.cos(clockwise);
        float sin = clockwise == 0 ? 0 : width * (float) Math.sin(clockwise);
        right.mul(cos, across).fma(-sin, up);
        up.mul(cos * aspect, upwards).fma(sin * aspect, right);
        transform.m00(across.x).m01(across.y).m02(across.z);
        transform.m10(upwards.x).m11(upwards.y).m12(upwards.z);
    }
}
