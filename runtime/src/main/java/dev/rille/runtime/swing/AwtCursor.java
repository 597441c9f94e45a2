package dev.rille.runtime.swing;

import dev.rille.runtime.platform.CursorShape;
import dev.rille.runtime.platform.internal.CursorControl;
import dev.rille.runtime.platform.internal.CursorImage;
import java.awt.Component;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.Point;
import java.awt.Toolkit;
import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import javax.swing.SwingUtilities;

/** Gives a component the game's cursor. Until the game sets one, the component keeps its own. */
final class AwtCursor {
    private final Component component;
    private Object shown = CursorShape.ARROW;

    AwtCursor(Component component) {
        this.component = component;
    }

    /** Call it on the game's thread. */
    void follow(CursorControl cursor) {
        CursorImage image = cursor.image();
        CursorShape shape = cursor.shape();
        Object wanted = image == null ? shape : image;
        if (!wanted.equals(shown)) {
            shown = wanted;
            SwingUtilities.invokeLater(() -> component.setCursor(image == null ? standard(shape) : custom(image)));
        }
    }

    private static Cursor standard(CursorShape shape) {
        return Cursor.getPredefinedCursor(
                switch (shape) {
                    case ARROW, NOT_ALLOWED -> Cursor.DEFAULT_CURSOR;
                    case TEXT -> Cursor.TEXT_CURSOR;
                    case CROSSHAIR -> Cursor.CROSSHAIR_CURSOR;
                    case HAND -> Cursor.HAND_CURSOR;
                    case RESIZE_EW -> Cursor.E_RESIZE_CURSOR;
                    case RESIZE_NS -> Cursor.N_RESIZE_CURSOR;
                    case RESIZE_NWSE -> Cursor.SE_RESIZE_CURSOR;
                    case RESIZE_NESW -> Cursor.NE_RESIZE_CURSOR;
                    case MOVE -> Cursor.MOVE_CURSOR;
                });
    }

    private static Cursor custom(CursorImage image) {
        // AWT stretches a cursor to the system's size, so a smaller one is padded.
        Dimension best = Toolkit.getDefaultToolkit().getBestCursorSize(image.width(), image.height());
        BufferedImage picture = new BufferedImage(
                Math.max(best.width, image.width()),
                Math.max(best.height, image.height()),
                BufferedImage.TYPE_INT_ARGB);
        ByteBuffer rgba = ByteBuffer.wrap(image.rgba());
        for (int i = 0; rgba.hasRemaining(); i++) {
            picture.setRGB(i % image.width(), i / image.width(), Integer.rotateRight(rgba.getInt(), 8));
        }
        Point hotSpot = new Point(
                image.hotX() * best.width / picture.getWidth(), image.hotY() * best.height / picture.getHeight());
        return best.width == 0
                ? Cursor.getDefaultCursor()
                : Toolkit.getDefaultToolkit().createCustomCursor(picture, hotSpot, "game");
    }
}
