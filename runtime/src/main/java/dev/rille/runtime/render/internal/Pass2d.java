package dev.rille.runtime.render.internal;

import dev.rille.runtime.frame.internal.CommandCursor;
import dev.rille.runtime.platform.internal.ScreenSize;
import dev.rille.runtime.texture.internal.Image;

/** Drains 2D commands into the batch. */
final class Pass2d {
    /** The most by which a circle's polygon may fall short of it, in pixels. */
    private static final double CIRCLE_TOLERANCE = 0.1;

    private static final int MAX_CIRCLE_QUADS = 256;

    private final Drawables drawables;
    private final ScreenSize screen;
    private final Batch2d batch;
    private final TextPainter text;

    Pass2d(Drawables drawables, ScreenSize screen, GpuCache<Image, GpuTexture> textures) {
        this.drawables = drawables;
        this.screen = screen;
        batch = new Batch2d(textures);
        GlyphAtlas atlas = new GlyphAtlas(batch);
        drawables.fonts().typefaces().onDiscard(atlas::discard);
        text = new TextPainter(batch, atlas, screen);
    }

    /** Returns the number of draw calls. */
    int drain(CommandCursor commands) {
        batch.begin(screen.width(), screen.height());
        commands.rewind();
        while (commands.next()) {
            draw(commands);
        }
        batch.flush();
        return batch.drawCalls();
    }

    private void draw(CommandCursor command) {
        float x = command.number(0);
        float y = command.number(1);
        switch (command.type()) {
            case DRAW_TEXTURE -> image(drawables.textures().pinned(command.handle()), x, y, command);
            case DRAW_SPRITE2D -> image(drawables.sprites2d().pinned(command.handle()), x, y, command);
            case DRAW_TEXT ->
                text.paint(
                        drawables.fonts().pinned(command.handle()),
                        command.text(),
                        x,
                        y,
                        command.number(2),
                        command.number(3),
                        command.color());
            case DRAW_RECTANGLE -> rectangle(x, y, x + command.number(2), y + command.number(3), command.color());
            case DRAW_CIRCLE -> circle(x, y, command.number(2), command.color());
            case DRAW_TRIANGLE ->
                batch.quad(Batch2d.PLAIN, command.color())
                        .vertex(x, y)
                        .vertex(x, y)
                        .vertex(command.number(2), command.number(3))
                        .vertex(command.number(4), command.number(5));
            default -> throw new IllegalStateException(command.type() + " is not a 2D command");
        }
    }

    private void image(Image image, float x, float y, CommandCursor command) {
        float scale = command.number(2);
        float rotation = command.number(3);
        float cos = rotation == 0 ? scale : scale * (float) Math.cos(Math.toRadians(rotation));
        float sin = rotation == 0 ? 0 : scale * (float) Math.sin(Math.toRadians(rotation));
        float rightX = image.width() * cos;
        float rightY = image.width() * sin;
        float downX = -image.height() * sin;
        float downY = image.height() * cos;
        batch.useImage(image);
        batch.quad(Batch2d.IMAGE, command.color())
                .vertex(x, y, 0, 0)
                .vertex(x + rightX, y + rightY, 1, 0)
                .vertex(x + rightX + downX, y + rightY + downY, 1, 1)
                .vertex(x + downX, y + downY, 0, 1);
    }

    private void rectangle(float left, float top, float right, float bottom, int color) {
        batch.quad(Batch2d.PLAIN, color)
                .vertex(left, top)
                .vertex(right, top)
                .vertex(right, bottom)
                .vertex(left, bottom);
    }

    /** Each quad is two slices of the pie. */
    private void circle(float x, float y, float radius, int color) {
        if (!(radius > 0)) {
            return;
        }
        double widestSlice = Math.sqrt(8 * CIRCLE_TOLERANCE / radius);
        int quads = (int) Math.max(4, Math.min(MAX_CIRCLE_QUADS, Math.ceil(Math.PI / widestSlice)));
        double cos = Math.cos(Math.PI / quads);
        double sin = Math.sin(Math.PI / quads);
        double dx = radius;
        double dy = 0;
        for (int quad = 0; quad < quads; quad++) {
            batch.quad(Batch2d.PLAIN, color).vertex(x, y).vertex(x + (float) dx, y + (float) dy);
            for (int slice = 0; slice < 2; slice++) {
                double turned = dx * cos - dy * sin;
                dy = dx * sin + dy * cos;
                dx = turned;
                batch.vertex(x + (float) dx, y + (float) dy);
            }
        }
    }
}
