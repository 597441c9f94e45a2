package dev.rille.runtime.platform.internal;

import dev.rille.runtime.error.internal.Owner;
import dev.rille.runtime.platform.Screen;

/** The window's size in the game's pixels, and in the device's, of which HiDPI has more. */
public final class ScreenSize implements Screen {
    private int width = 1;
    private int height = 1;
    private int deviceWidth = 1;
    private int deviceHeight = 1;
    private int shownWidth = 1;
    private int shownHeight = 1;

    private final Owner owner = new Owner();
    private final int density;

    /** The density is that of a screen with no window. */
    public ScreenSize(int density) {
        this.density = density;
    }

    public void set(int width, int height) {
        set(width, height, width * density, height * density);
    }

    /** A minimised window reports no size, and keeps the last one. */
    public void set(int width, int height, int deviceWidth, int deviceHeight) {
        if (width > 0 && height > 0 && deviceWidth > 0 && deviceHeight > 0) {
            this.width = width;
            this.height = height;
            this.deviceWidth = deviceWidth;
            this.deviceHeight = deviceHeight;
        }
    }

    public void setShown(int width, int height) {
        shownWidth = width;
        shownHeight = height;
    }

    /** The width of the window's own pixels, over which the frame is stretched. */
    public int shownWidth() {
        return shownWidth;
    }

    public int shownHeight() {
        return shownHeight;
    }

    @Override
    public int width() {
        owner.check();
        return width;
    }

    @Override
    public int height() {
        owner.check();
        return height;
    }

    public int deviceWidth() {
        return deviceWidth;
    }

    public int deviceHeight() {
        return deviceHeight;
    }
}
