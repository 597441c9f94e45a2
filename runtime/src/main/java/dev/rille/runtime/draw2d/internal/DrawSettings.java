package dev.rille.runtime.draw2d.internal;

import dev.rille.runtime.draw2d.BlendMode;
import dev.rille.runtime.frame.internal.State2dSink;
import org.joml.Matrix3x2f;
import org.joml.Vector4f;

/** The settings that one stretch of draws hands on to the next. */
final class DrawSettings {
    final Matrix3x2f transform = new Matrix3x2f();
    /** A negative width means no clipping. */
    final Vector4f scissor = new Vector4f(-1);

    BlendMode blendMode = BlendMode.ALPHA;
    long shader;
    boolean smoothShapes;

    void set(DrawSettings other) {
        transform.set(other.transform);
        scissor.set(other.scissor);
        blendMode = other.blendMode;
        shader = other.shader;
        smoothShapes = other.smoothShapes;
    }

    /** Appends the commands that lead from other settings to these. */
    void appendChangesFrom(DrawSettings other, State2dSink sink) {
        if (!transform.equals(other.transform)) {
            appendTransform(sink);
        }
        if (!scissor.equals(other.scissor)) {
            appendScissor(sink);
        }
        if (blendMode != other.blendMode) {
            appendBlendMode(sink);
        }
        if (shader != other.shader) {
            sink.setShader(shader);
        }
        if (smoothShapes != other.smoothShapes) {
            sink.setSmoothShapes(smoothShapes);
        }
    }

    void appendTransform(State2dSink sink) {
        Matrix3x2f m = transform;
        sink.setTransform(m.m00, m.m01, m.m10, m.m11, m.m20, m.m21);
    }

    void appendScissor(State2dSink sink) {
        sink.setScissor(scissor.x, scissor.y, scissor.z, scissor.w);
    }

    @SuppressWarnings("EnumOrdinal") // The number never outlives a frame.
    void appendBlendMode(State2dSink sink) {
        sink.setBlendMode(blendMode.ordinal());
    }
}
