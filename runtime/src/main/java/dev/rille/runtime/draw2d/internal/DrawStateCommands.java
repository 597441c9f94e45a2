package dev.rille.runtime.draw2d.internal;

import dev.rille.runtime.draw2d.BlendMode;
import dev.rille.runtime.draw2d.DrawState;
import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.error.GameException;
import dev.rille.runtime.error.internal.Owner;
import dev.rille.runtime.frame.internal.CommandBuffer;
import dev.rille.runtime.handle.internal.Subject;
import dev.rille.runtime.texture.internal.TextureStore;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix3x2f;
import org.joml.Matrix3x2fc;
import org.joml.Vector4f;
import org.joml.Vector4fc;

/** Keeps the stacks here, so that each command carries a whole setting. */
public final class DrawStateCommands implements DrawState, Subject {
    private static final int MAX_DEPTH = 1024;

    private final Owner owner = new Owner();
    private final CommandBuffer commands;
    private final TextureStore textures;
    private final ShaderStore shaders;
    private final List<Matrix3x2f> stack = new ArrayList<>(List.of(new Matrix3x2f()));
    /** Like the stack of transforms, it keeps its objects for use again. */
    private final List<Target> outerTargets = new ArrayList<>();

    private final Vector4f scissor = new Vector4f(-1);
    private int nesting;
    private int depth;
    private long canvas;

    private static final class Target {
        final Vector4f scissor = new Vector4f();
        long canvas;
        int depth;
    }

    public DrawStateCommands(CommandBuffer commands, TextureStore textures, ShaderStore shaders) {
        this.commands = commands;
        this.textures = textures;
        this.shaders = shaders;
    }

    public void reset() {
        depth = 0;
        canvas = 0;
        stack.get(0).identity();
        nesting = 0;
        scissor.set(-1);
    }

    @Override
    public void push() {
        owner.check();
        if (depth == MAX_DEPTH) {
            throw new GameException("transforms are saved more than " + MAX_DEPTH + " deep; is a pop missing?");
        }
        if (++depth == stack.size()) {
            stack.add(new Matrix3x2f());
        }
        stack.get(depth).set(stack.get(depth - 1));
    }

    @Override
    public void pop() {
        owner.check();
        if (depth <= (nesting == 0 ? 0 : outerTargets.get(nesting - 1).depth + 1)) {
            throw new GameException("there is no transform to go back to");
        }
        depth--;
        appendTransform();
    }

    @Override
    public void transform(Matrix3x2fc change) {
        owner.check();
        stack.get(depth).mul(change);
        appendTransform();
    }

    @Override
    public Matrix3x2fc transform() {
        owner.check();
        return stack.get(depth);
    }

    private void appendTransform() {
        Matrix3x2f m = stack.get(depth);
        commands.in2d().setTransform(m.m00, m.m01, m.m10, m.m11, m.m20, m.m21);
    }

    @Override
    public void beginScissor(float x, float y, float width, float height) {
        owner.check();
        setScissor(scissor.set(x, y, Math.max(0, width), Math.max(0, height)));
    }

    @Override
    public void endScissor() {
        owner.check();
        setScissor(scissor.set(-1));
    }

    private void setScissor(Vector4fc changed) {
        scissor.set(changed);
        commands.in2d().setScissor(scissor.x, scissor.y, scissor.z, scissor.w);
    }

    @Override
    @SuppressWarnings("EnumOrdinal") // The number never outlives a frame.
    public void setBlendMode(BlendMode mode) {
        commands.in2d().setBlendMode(mode.ordinal());
    }

    @Override
    public void beginCanvas(long target) {
        if (!textures.pin(target).isCanvas()) {
            throw new ArgumentException("canvas", "this texture is not a canvas");
        }
        push();
        if (nesting == outerTargets.size()) {
            outerTargets.add(new Target());
        }
        Target outer = outerTargets.get(nesting++);
        outer.canvas = canvas;
        outer.depth = depth - 1;
        outer.scissor.set(scissor);
        stack.get(depth).identity();
        moveTo(target, scissor.set(-1));
    }

    @Override
    public void endCanvas() {
        owner.check();
        if (nesting == 0) {
            throw new GameException("no canvas is being drawn into");
        }
        Target outer = outerTargets.get(--nesting);
        depth = outer.depth;
        moveTo(outer.canvas, outer.scissor);
    }

    private void moveTo(long target, Vector4fc clip) {
        canvas = target;
        commands.in2d().setCanvas(target);
        appendTransform();
        setScissor(clip);
    }

    @Override
    public void clear(long color) {
        if (canvas == 0) {
            commands.clear(color);
        } else {
            commands.in2d().clearCanvas(canvas, commands.rgba(color));
        }
    }

    @Override
    public void setShader(long shader) {
        commands.in2d().setShader(shader == 0 ? 0 : shaders.pin(shader));
    }

    /** The commands that changed the state are dropped with a failed reload, so the state starts anew. */
    @Override
    public Runnable saveForReload() {
        return this::reset;
    }
}
