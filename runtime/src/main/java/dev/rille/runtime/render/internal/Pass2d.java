package dev.rille.runtime.render.internal;

import dev.rille.runtime.frame.CommandType;
import dev.rille.runtime.frame.internal.CommandCursor;
import dev.rille.runtime.geometry.internal.Floats;
import dev.rille.runtime.platform.internal.ScreenSize;
import dev.rille.runtime.render.internal.device.GraphicsDevice;
import dev.rille.runtime.texture.internal.Image;
import java.util.EnumSet;
import java.util.Set;

/** Drains 2D commands into the batch. */
final class Pass2d {
    private static final Set<CommandType> SETTINGS = EnumSet.of(
            CommandType.SET_TRANSFORM,
            CommandType.SET_SCISSOR,
            CommandType.SET_BLEND_MODE,
            CommandType.SET_CANVAS,
            CommandType.SET_SHADER,
            CommandType.NAME_UNIFORM,
            CommandType.SET_UNIFORM);

    private final Drawables drawables;
    private final Batch2d batch;
    private final State2d state;
    private final ShapePainter shapes;
    private final PathPainter paths;
    private final TextPainter text;
    private final Floats points = new Floats();

    Pass2d(
            GraphicsDevice device,
            Drawables drawables,
            ScreenSize screen,
            FrameTarget frame,
            GpuCache<Image, GpuTexture> textures) {
        this.drawables = drawables;
        batch = new Batch2d(device, textures);
        state = new State2d(device, drawables, screen, frame, batch, textures);
        shapes = new ShapePainter(batch, state);
        paths = new PathPainter(batch);
        GlyphAtlas atlas = new GlyphAtlas(device, batch);
        drawables.fonts().typefaces().onDiscard(atlas::discard);
        text = new TextPainter(batch, atlas, state);
    }

    /** Returns the number of draw calls. */
    int drain(CommandCursor commands) {
        state.compileShaders();
        state.reset();
        commands.rewind();
        while (commands.next()) {
            draw(commands);
        }
        state.reset();
        return batch.takeDrawCalls();
    }

    void drainOffScreen(CommandCursor commands, Runnable prepare) {
        boolean lasts = false;
        for (commands.rewind(); !lasts && commands.next(); ) {
            lasts = commands.type() == CommandType.SET_CANVAS || commands.type() == CommandType.SET_UNIFORM;
        }
        if (!lasts) {
            return;
        }
        prepare.run();
        state.compileShaders();
        state.reset();
        for (commands.rewind(); commands.next(); ) {
            if (state.isOnCanvas() || SETTINGS.contains(commands.type())) {
                draw(commands);
            }
        }
        state.reset();
        batch.takeDrawCalls();
    }

    private void draw(CommandCursor c) {
        switch (c.type()) {
            case DRAW_TEXTURE -> whole(drawables.textures().pinned(c.handle()), c);
            case DRAW_SPRITE2D -> whole(drawables.sprites2d().pinned(c.handle()), c);
            case DRAW_TEXTURE_PART -> part(drawables.textures().pinned(c.handle()), c);
            case DRAW_SPRITE2D_PART -> part(drawables.sprites2d().pinned(c.handle()), c);
            case DRAW_TEXT -> text.paint(drawables.fonts().pinnedLayout(c.handle(), c.number(2), c.number(3)), c);
            case DRAW_RECTANGLE ->
                shapes.rectangle(
                        c.number(0), c.number(1), c.number(0) + c.number(2), c.number(1) + c.number(3), c.color());
            case DRAW_CIRCLE -> shapes.circle(c.number(0), c.number(1), c.number(2), c.color());
            case SET_TRANSFORM ->
                batch.transform.set(c.number(0), c.number(1), c.number(2), c.number(3), c.number(4), c.number(5));
            default -> drawRarer(c);
        }
    }

    private void drawRarer(CommandCursor c) {
        switch (c.type()) {
            case DRAW_TRIANGLE ->
                shapes.triangle(
                        c.number(0), c.number(1), c.number(2), c.number(3), c.number(4), c.number(5), c.color());
            case DRAW_ROUNDED_RECTANGLE ->
                shapes.roundedRectangle(
                        c.number(0), c.number(1), c.number(2), c.number(3), c.number(4), c.number(5), c.color());
            case DRAW_ARC ->
                shapes.arc(
                        c.number(0),
                        c.number(1),
                        c.number(2),
                        c.number(3),
                        c.number(4),
                        c.number(5),
                        c.number(6),
                        c.color());
            case DRAW_GRADIENT ->
                shapes.gradient(
                        c.number(0),
                        c.number(1),
                        c.number(0) + c.number(2),
                        c.number(1) + c.number(3),
                        c.color(),
                        (int) c.handle(),
                        c.number(4) != 0);
            case DRAW_LINE -> shapes.line(c.number(0), c.number(1), c.number(2), c.number(3), c.number(4), c.color());
            case DRAW_POLYGON -> paths.polygon(c.moreNumbers(points), c.color());
            case DRAW_POLYLINE -> paths.polyline(c.moreNumbers(points), c.number(0), c.number(1) != 0, c.color());
            default -> state.apply(c);
        }
    }

    private void whole(Image image, CommandCursor c) {
        quad(
                image,
                PartBounds.NONE,
                c.color(),
                c.number(0),
                c.number(1),
                0,
                0,
                image.width() * c.number(2),
                image.height() * c.number(2),
                c.number(3),
                0,
                0,
                1,
                1);
    }

    /** A negative width or height of the source flips it in place. */
    private void part(Image image, CommandCursor c) {
        float left = c.number(0) - Math.min(0, c.number(2));
        float top = c.number(1) - Math.min(0, c.number(3));
        quad(
                image,
                PartBounds.of(image, c.number(0), c.number(1), Math.abs(c.number(2)), Math.abs(c.number(3))),
                c.color(),
                c.number(4),
                c.number(5),
                c.number(8),
                c.number(9),
                c.number(6),
                c.number(7),
                c.number(10),
                left / image.width(),
                top / image.height(),
                (left + c.number(2)) / image.width(),
                (top + c.number(3)) / image.height());
    }

    private void quad(
            Image image,
            long bounds,
            int tint,
            float x,
            float y,
            float originX,
            float originY,
            float width,
            float height,
            float rotation,
            float u0,
            float v0,
            float u1,
            float v1) {
        if (state.isTarget(image)) {
            return;
        }
        batch.useImage(image);
        batch.quad(Batch2d.IMAGE, tint).confine(bounds);
        if (rotation == 0) {
            batch.rectangle(x - originX, y - originY, x - originX + width, y - originY + height, u0, v0, u1, v1);
            return;
        }
        float cos = (float) Math.cos(Math.toRadians(rotation));
        float sin = (float) Math.sin(Math.toRadians(rotation));
        float left = x - originX * cos + originY * sin;
        float top = y - originX * sin - originY * cos;
        batch.vertex(left, top, u0, v0)
                .vertex(left + width * cos, top + width * sin, u1, v0)
                .vertex(left + width * cos - height * sin, top + width * sin + height * cos, u1, v1)
                .vertex(left - height * sin, top + height * cos, u0, v1);
    }
}
