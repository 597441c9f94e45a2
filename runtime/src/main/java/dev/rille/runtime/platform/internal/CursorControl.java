package dev.rille.runtime.platform.internal;

import dev.rille.runtime.platform.CursorMode;
import dev.rille.runtime.platform.CursorShape;
import dev.rille.runtime.texture.internal.Image;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What the game has asked of the pointer. The same picture again costs the device nothing, so a game may set it in every frame. */
public final class CursorControl {
    private final Consumer<Consumer<WindowDevice>> device;
    private CursorMode mode = CursorMode.NORMAL;
    private CursorShape shape = CursorShape.ARROW;
    private @Nullable CursorImage image;

    CursorControl(Consumer<Consumer<WindowDevice>> device) {
        this.device = device;
    }

    CursorMode mode() {
        return mode;
    }

    /** The shape, which shows unless there is an image. */
    public CursorShape shape() {
        return shape;
    }

    public @Nullable CursorImage image() {
        return image;
    }

    void setMode(CursorMode changed) {
        mode = changed;
        device.accept(window -> window.setCursorMode(changed));
    }

    void setShape(CursorShape changed) {
        if (changed != shape || image != null) {
            shape = changed;
            image = null;
            device.accept(window -> window.setCursor(changed));
        }
    }

    void setImage(Image pixels, int hotX, int hotY, int scale) {
        if (image == null || !image.matches(pixels, hotX, hotY, scale)) {
            show(new CursorImage(pixels, hotX, hotY, scale));
        }
    }

    private void show(CursorImage changed) {
        image = changed;
        device.accept(window -> window.setCursor(changed));
    }

    /** Returns what puts the picture back. */
    Runnable savePicture() {
        CursorShape savedShape = shape;
        CursorImage savedImage = image;
        return savedImage == null ? () -> setShape(savedShape) : () -> show(savedImage);
    }
}
