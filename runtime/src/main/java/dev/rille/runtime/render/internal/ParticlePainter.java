package dev.rille.runtime.render.internal;

import dev.rille.runtime.color.internal.Tints;
import dev.rille.runtime.draw2d.BlendMode;
import dev.rille.runtime.particle.internal.Appearance;
import dev.rille.runtime.particle.internal.Dot;
import dev.rille.runtime.particle.internal.Effect;
import dev.rille.runtime.particle.internal.Frames;
import dev.rille.runtime.particle.internal.ParticleStore;
import dev.rille.runtime.particle.internal.Swarm;
import dev.rille.runtime.texture.internal.Image;
import org.joml.Matrix3x2f;
import org.jspecify.annotations.Nullable;

/** Paints an effect's particles as quads in 2D, the oldest first. */
final class ParticlePainter {
    /** A power of two. The corner of a particle that is 1,000 pixels wide is then at most half a pixel off. */
    private static final int ANGLES = 4096;

    private final ParticleStore particles;
    private final Batch2d batch;
    private final State2d state;
    private float[] sines = {};
    private @Nullable Image dot;

    // The frame of the image that the next quad shows.
    private int frame;
    private long bounds;
    private float u0;
    private float v0;
    private float u1;
    private float v1;

    ParticlePainter(ParticleStore particles, Batch2d batch, State2d state) {
        this.particles = particles;
        this.batch = batch;
        this.state = state;
    }

    void paint(long handle, float x, float y, int tint) {
        Effect effect = particles.pinned(handle);
        Image texture = effect.image();
        Image image = texture == null ? dot() : texture;
        if (effect.swarm().count() == 0 || state.isTarget(image)) {
            return;
        }
        makeSines();
        BlendMode outer = state.blendMode();
        BlendMode own = effect.appearance().blend();
        state.setBlend(own == null ? outer : own);
        batch.useImage(image);
        float naturalSize =
                texture == null ? Dot.SIZE : effect.appearance().frames().width(image);
        paintAll(effect.swarm(), effect.appearance(), image, naturalSize, x, y, tint);
        state.setBlend(outer);
    }

    /** Most games have no particles, so this and the sines are made on first use. */
    private Image dot() {
        if (dot == null) {
            dot = Dot.create();
        }
        return dot;
    }

    private void makeSines() {
        if (sines.length == 0) {
            sines = new float[ANGLES];
            for (int i = 0; i < ANGLES; i++) {
                sines[i] = (float) Math.sin(2 * Math.PI * i / ANGLES);
            }
        }
    }

    private void paintAll(Swarm swarm, Appearance look, Image image, float naturalSize, float x, float y, int tint) {
        float[] all = swarm.values();
        int[] colors = swarm.colors();
        Frames frames = look.frames();
        float aspect = frames.height(image) / frames.width(image);
        showFrame(frames, image, frames.at(0, 0, 0));
        for (int i = 0, count = swarm.count(); i < count; i++) {
            int at = i * Swarm.STRIDE;
            float age = all[at + Swarm.AGE];
            float life = age * all[at + Swarm.AGEING];
            int shown = frames.isSingle() ? frame : frames.at(life, age, all[at + Swarm.PICK]);
            if (shown != frame) {
                showFrame(frames, image, shown);
            }
            float size = all[at + Swarm.SIZE];
            float halfWidth = (size < 0 ? naturalSize : size) * look.scale(life) / 2;
            int color = Tints.multiply(Tints.multiply(look.color(life), colors[i]), tint);
            paintOne(all, at, look.facesMotion(), x, y, halfWidth, aspect, color);
        }
    }

    private void showFrame(Frames frames, Image image, int shown) {
        float width = frames.width(image);
        float height = frames.height(image);
        float left = frames.left(shown, width);
        float top = frames.top(shown, height);
        frame = shown;
        bounds = PartBounds.of(image, left, top, width, height);
        u0 = left / image.width();
        v0 = top / image.height();
        u1 = (left + width) / image.width();
        v1 = (top + height) / image.height();
    }

    private void paintOne(
            float[] all, int at, boolean facesMotion, float x, float y, float halfWidth, float aspect, int color) {
        float degrees = all[at + Swarm.ROTATION] + all[at + Swarm.SPIN] * all[at + Swarm.AGE];
        // The bias makes the cast round to the nearest, also for negative angles.
        int angle = (int) (long) (degrees * (ANGLES / 360.0) + (0x1p40 + 0.5));
        float sin = sines[angle & (ANGLES - 1)];
        float cos = sines[(angle + ANGLES / 4) & (ANGLES - 1)];
        float vx = all[at + Swarm.VELOCITY_X];
        float vy = all[at + Swarm.VELOCITY_Y];
        if (facesMotion && vx * vx + vy * vy > 0) {
            float toUnit = 1 / (float) Math.sqrt(vx * vx + vy * vy);
            float turned = (cos * vx - sin * vy) * toUnit;
            sin = (sin * vx + cos * vy) * toUnit;
            cos = turned;
        }
        quad(x + all[at + Swarm.X], y + all[at + Swarm.Y], cos * halfWidth, sin * halfWidth, aspect, color);
    }

    /** Takes the centre, and the way from there to the middle of the right side. It transforms those, not each corner. */
    private void quad(float x, float y, float rightX, float rightY, float aspect, int color) {
        Matrix3x2f m = batch.transform;
        float cx = m.m00 * x + m.m10 * y + m.m20;
        float cy = m.m01 * x + m.m11 * y + m.m21;
        float ax = m.m00 * rightX + m.m10 * rightY;
        float ay = m.m01 * rightX + m.m11 * rightY;
        float bx = (m.m10 * rightX - m.m00 * rightY) * aspect;
        float by = (m.m11 * rightX - m.m01 * rightY) * aspect;
        batch.quad(Batch2d.IMAGE, color).confine(bounds);
        batch.placedVertex(cx - ax - bx, cy - ay - by, u0, v0)
                .placedVertex(cx + ax - bx, cy + ay - by, u1, v0)
                .placedVertex(cx + ax + bx, cy + ay + by, u1, v1)
                .placedVertex(cx - ax + bx, cy - ay + by, u0, v1);
    }
}
