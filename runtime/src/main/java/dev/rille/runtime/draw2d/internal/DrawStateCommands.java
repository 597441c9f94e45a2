package dev.rille.runtime.draw2d.internal;

import dev.rille.runtime.draw2d.BlendMode;
import dev.rille.runtime.draw2d.DrawState;
import dev.rille.runtime.draw2d.internal.DrawScopes.Kind;
import dev.rille.runtime.draw2d.internal.DrawScopes.Scope;
import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.error.GameException;
import dev.rille.runtime.error.internal.Owner;
import dev.rille.runtime.frame.Phase;
import dev.rille.runtime.frame.internal.CommandBuffer;
import dev.rille.runtime.frame.internal.MaskUse;
import dev.rille.runtime.handle.internal.Subject;
import dev.rille.runtime.log.Log;
import dev.rille.runtime.texture.internal.TextureStore;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.joml.Matrix3x2f;
import org.joml.Matrix3x2fc;
import org.jspecify.annotations.Nullable;

/** Keeps the stacks here, so that each command carries a whole setting. */
public final class DrawStateCommands implements DrawState, Subject {
    public static final int MAX_MASKS = 16;

    private static final int MAX_DEPTH = 1024;
    private static final int MAX_SORTINGS = 16;
    private static final int UNTRANSFORMED = Integer.MAX_VALUE;

    private final Owner owner = new Owner();
    private final CommandBuffer commands;
    private final TextureStore textures;
    private final ShaderStore shaders;
    private final Log log;
    private final DrawSettings settings = new DrawSettings();
    private final DrawScopes scopes = new DrawScopes();
    /** These lists keep their objects for use again. */
    private final List<Matrix3x2f> savedTransforms = new ArrayList<>();

    private final List<SortedDraws> sortings = new ArrayList<>();
    private int openSortings;
    private int openMasks;
    private int depth;
    /** The depth at which the current canvas began. No transform below it can be restored. */
    private int baseDepth;
    /** The least depth at which the transform was changed. */
    private int transformedDepth = UNTRANSFORMED;

    private long canvas;
    /** Null unless the current canvas takes 3D. */
    private @Nullable CanvasScene scene;

    private int openScenes;
    private int mask;
    private MaskUse maskUse = MaskUse.APPLIED;
    private boolean smoothedShapesAtFrameStart;
    private boolean warnedOfOpenMask;
    private boolean warnedOf3d;

    public DrawStateCommands(CommandBuffer commands, TextureStore textures, ShaderStore shaders, Log log) {
        this.log = log;
        this.commands = commands;
        this.textures = textures;
        this.shaders = shaders;
    }

    /** Lets through the draws of any sorting or 3D canvas that was not ended. Call it before the drain. */
    public void finish() {
        // After an error, the frame has no commands.
        if (maskUse != MaskUse.APPLIED
                && !warnedOfOpenMask
                && commands.read(Phase.DRAW_2D).next()) {
            warnedOfOpenMask = true;
            log.warn("begin_mask has no use_mask, so nothing that is drawn after it shows");
        }
        while (openSortings > 0 || openScenes > 0) {
            closeScope();
        }
    }

    public void reset() {
        commands.stopHolding();
        shaders.uniforms.stopRecording();
        scopes.clear();
        openSortings = 0;
        openMasks = 0;
        openScenes = 0;
        scene = null;
        depth = 0;
        baseDepth = 0;
        transformedDepth = UNTRANSFORMED;
        canvas = 0;
        mask = 0;
        maskUse = MaskUse.APPLIED;
        settings.transform.identity();
        settings.scissor.set(-1);
        settings.blendMode = BlendMode.ALPHA;
        settings.shader = 0;
        smoothedShapesAtFrameStart = settings.smoothShapes;
    }

    @Override
    public void push() {
        owner.check();
        if (depth == MAX_DEPTH) {
            throw new GameException("transforms are saved more than " + MAX_DEPTH + " deep; is a pop missing?");
        }
        if (depth == savedTransforms.size()) {
            savedTransforms.add(new Matrix3x2f());
        }
        savedTransforms.get(depth++).set(settings.transform);
    }

    @Override
    public void pop() {
        owner.check();
        if (depth == baseDepth) {
            throw new GameException("there is no transform to go back to");
        }
        settings.transform.set(savedTransforms.get(--depth));
        transformedDepth = depth < transformedDepth ? UNTRANSFORMED : transformedDepth;
        settings.appendTransform(commands.in2d());
    }

    @Override
    public void transform(Matrix3x2fc change) {
        owner.check();
        settings.transform.mul(change);
        transformedDepth = Math.min(transformedDepth, depth);
        settings.appendTransform(commands.in2d());
    }

    @Override
    public Matrix3x2fc transform() {
        owner.check();
        return settings.transform;
    }

    /** Tells whether a camera or another transform is in effect, even one that changes nothing. */
    public boolean isTransformed() {
        return transformedDepth != UNTRANSFORMED;
    }

    @Override
    public void beginScissor(float x, float y, float width, float height) {
        owner.check();
        settings.scissor.set(x, y, Math.max(0, width), Math.max(0, height));
        settings.appendScissor(commands.in2d());
    }

    @Override
    public void endScissor() {
        owner.check();
        settings.scissor.set(-1);
        settings.appendScissor(commands.in2d());
    }

    @Override
    public void setBlendMode(BlendMode mode) {
        owner.check();
        settings.blendMode = Objects.requireNonNull(mode);
        settings.appendBlendMode(commands.in2d());
    }

    @Override
    public void setShader(long shader) {
        owner.check();
        settings.shader = shader == 0 ? 0 : shaders.pin(shader);
        commands.in2d().setShader(settings.shader);
    }

    @Override
    public void setSmoothShapes(boolean smooth) {
        commands.in2d().setSmoothShapes(smooth);
        settings.smoothShapes = smooth;
    }

    @Override
    public boolean smoothsShapes() {
        owner.check();
        return settings.smoothShapes;
    }

    public boolean smoothedShapesAtFrameStart() {
        return smoothedShapesAtFrameStart;
    }

    @Override
    public void beginCanvas(long target) {
        beginCanvas(target, null);
    }

    /** Begins a canvas whose background and 3D draws go to a scene. With null, it takes only 2D. */
    public void beginCanvas(long target, @Nullable CanvasScene drawn3d) {
        if (!textures.pin(target).isCanvas()) {
            throw new ArgumentException("canvas", "this texture is not a canvas");
        }
        push();
        openScope(Kind.CANVAS);
        baseDepth = depth;
        transformedDepth = UNTRANSFORMED;
        canvas = target;
        scene = drawn3d;
        openScenes += drawn3d == null ? 0 : 1;
        mask = 0;
        maskUse = MaskUse.APPLIED;
        settings.transform.identity();
        settings.scissor.set(-1);
        appendTarget();
    }

    @Override
    public void endCanvas() {
        if (scene != null) {
            throw new GameException("this canvas began with begin_canvas3d, so it ends with end_canvas3d");
        }
        Scope scope = closeScopesInside(Kind.CANVAS, "no canvas is being drawn into");
        if (commands.position3d() > scope.position3d && !warnedOf3d) {
            warnedOf3d = true;
            log.warn("3D that is drawn after begin_canvas does not go into that canvas; use begin_canvas3d");
        }
        closeScope();
    }

    public void endCanvas3d() {
        if (canvas != 0 && scene == null) {
            throw new GameException("this canvas began with begin_canvas, so it ends with end_canvas");
        }
        closeScopesInside(Kind.CANVAS, "no canvas is being drawn into");
        closeScope();
    }

    private void appendTarget() {
        commands.in2d().setCanvas(canvas);
        settings.appendTransform(commands.in2d());
        settings.appendScissor(commands.in2d());
        if (mask != 0) {
            commands.in2d().setMask(mask, maskUse.code());
        }
    }

    @Override
    public void clear(long color) {
        if (canvas == 0) {
            commands.clear(color);
            return;
        }
        if (scene != null) {
            scene.setBackground(commands.rgba(color));
            return;
        }
        checkThatNoMaskIsDrawn();
        commands.in2d().clearCanvas(canvas, commands.rgba(color));
    }

    @Override
    public void beginMask(boolean inverted) {
        checkThatNoMaskIsDrawn();
        if (openMasks == MAX_MASKS) {
            throw new GameException("masks are nested more than " + MAX_MASKS + " deep; is an end_mask missing?");
        }
        openScope(Kind.MASK);
        mask = ++openMasks;
        maskUse = MaskUse.whileDrawn(inverted);
        commands.in2d().beginMask(mask, inverted);
    }

    private void checkThatNoMaskIsDrawn() {
        owner.check();
        if (maskUse != MaskUse.APPLIED) {
            throw new GameException("a mask is still being drawn; is a use_mask missing?");
        }
    }

    @Override
    public void useMask() {
        owner.check();
        String problem = "no mask is being drawn; is a begin_mask missing?";
        if (maskUse == MaskUse.APPLIED) {
            throw new GameException(problem);
        }
        int outer = closeScopesInside(Kind.MASK, problem).mask;
        if (outer != 0) {
            commands.in2d().intersectMask(outer);
        }
        maskUse = MaskUse.APPLIED;
        commands.in2d().setMask(mask, maskUse.code());
    }

    @Override
    public void endMask() {
        checkThatNoMaskIsDrawn();
        closeScopesInside(Kind.MASK, "there is no mask to end");
        closeScope();
    }

    @Override
    public void beginSorting() {
        owner.check();
        if (openSortings == MAX_SORTINGS) {
            throw new GameException(
                    "sortings are nested more than " + MAX_SORTINGS + " deep; is an end_sorting missing?");
        }
        if (openSortings == sortings.size()) {
            sortings.add(new SortedDraws(commands, shaders.uniforms));
        }
        openScope(Kind.SORTING);
        shaders.uniforms.startRecording();
        sortings.get(openSortings++).begin(settings);
    }

    @Override
    public void setDrawOrder(double layer, double y) {
        owner.check();
        if (openSortings == 0) {
            throw new GameException("draws are not being sorted; is a begin_sorting missing?");
        }
        if (scopes.innermost().kind != Kind.SORTING) {
            throw new GameException("a canvas or a mask has begun since begin_sorting; end it, or sort inside it");
        }
        if (Double.isNaN(layer) || Double.isNaN(y)) {
            throw new ArgumentException(Double.isNaN(layer) ? "layer" : "y", "a number expected, got nan");
        }
        sortings.get(openSortings - 1).startGroup(layer, y, settings);
    }

    @Override
    public void endSorting() {
        closeScopesInside(Kind.SORTING, "draws are not being sorted");
        closeScope();
    }

    private void openScope(Kind kind) {
        Scope scope = scopes.push(kind);
        scope.canvas = canvas;
        scope.scene = scene;
        scope.position3d = commands.position3d();
        scope.scissor.set(settings.scissor);
        scope.baseDepth = baseDepth;
        scope.transformedDepth = transformedDepth;
        scope.mask = mask;
        scope.maskUse = maskUse;
    }

    /** Returns the last scope of a kind on the current target, and ends the masks and sortings that began inside it. */
    private Scope closeScopesInside(Kind kind, String problem) {
        owner.check();
        Scope scope = scopes.last(kind, problem);
        while (scopes.innermost().kind != kind) {
            closeScope();
        }
        return scope;
    }

    private void closeScope() {
        Scope scope = scopes.pop();
        mask = scope.mask;
        maskUse = scope.maskUse;
        switch (scope.kind) {
            case SORTING -> {
                sortings.get(--openSortings).end(settings);
                if (openSortings == 0) {
                    shaders.uniforms.stopRecording();
                }
            }
            case MASK -> {
                openMasks--;
                commands.in2d().setMask(mask, maskUse.code());
            }
            case CANVAS -> {
                CanvasScene ended = scene;
                scene = scope.scene;
                if (ended != null) {
                    openScenes--;
                    ended.end();
                }
                depth = baseDepth - 1;
                baseDepth = scope.baseDepth;
                transformedDepth = scope.transformedDepth;
                canvas = scope.canvas;
                settings.transform.set(savedTransforms.get(depth));
                settings.scissor.set(scope.scissor);
                appendTarget();
            }
        }
    }

    /** The commands that changed the state are dropped with a failed reload, so the state starts anew. */
    @Override
    public Runnable saveForReload() {
        boolean smoothShapes = settings.smoothShapes;
        return () -> {
            settings.smoothShapes = smoothShapes;
            reset();
        };
    }
}
