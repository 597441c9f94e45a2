package dev.rille.runtime.platform.internal;

import dev.rille.runtime.error.internal.Check;
import dev.rille.runtime.error.internal.Owner;
import dev.rille.runtime.input.internal.PointerMapping;
import dev.rille.runtime.platform.Scaling;
import dev.rille.runtime.platform.Screen;
import dev.rille.runtime.platform.Window;
import org.joml.Vector2f;
import org.jspecify.annotations.Nullable;

/**
 * The screen as the game sees it: the whole window, or a virtual size whose picture is centred in the window. The
 * picture's place is in the device's pixels.
 */
public final class VirtualScreen implements Screen, PointerMapping {
    private final Owner owner = new Owner();
    private final ScreenSize window;
    private @Nullable Size virtual;

    private record Size(int width, int height, Scaling scaling) {}

    public VirtualScreen(ScreenSize window) {
        this.window = window;
    }

    void set(int width, int height, Scaling scaling) {
        owner.check();
        Check.range("width", width, 1, Window.MAX_VIRTUAL_SIZE);
        Check.range("height", height, 1, Window.MAX_VIRTUAL_SIZE);
        virtual = new Size(width, height, scaling);
    }

    void remove() {
        owner.check();
        virtual = null;
    }

    Runnable saveState() {
        Size saved = virtual;
        return () -> virtual = saved;
    }

    public ScreenSize window() {
        return window;
    }

    public boolean isVirtual() {
        return virtual != null;
    }

    @Override
    public int width() {
        owner.check();
        return virtual == null ? window.width() : virtual.width;
    }

    @Override
    public int height() {
        owner.check();
        return virtual == null ? window.height() : virtual.height;
    }

    /** The width that the game's picture is drawn at, before it is scaled. */
    public int drawnWidth() {
        return virtual == null ? window.deviceWidth() : virtual.width;
    }

    public int drawnHeight() {
        return virtual == null ? window.deviceHeight() : virtual.height;
    }

    private double scale() {
        double fitted =
                Math.min((double) window.deviceWidth() / drawnWidth(), (double) window.deviceHeight() / drawnHeight());
        return virtual != null && virtual.scaling == Scaling.WHOLE && fitted > 1 ? Math.floor(fitted) : fitted;
    }

    public int scaledWidth() {
        return (int) Math.max(1, Math.round(drawnWidth() * scale()));
    }

    public int scaledHeight() {
        return (int) Math.max(1, Math.round(drawnHeight() * scale()));
    }

    /** The width of the bar at the left. */
    public int left() {
        return (window.deviceWidth() - scaledWidth()) / 2;
    }

    /** The height of the bar at the top. */
    public int top() {
        return (window.deviceHeight() - scaledHeight()) / 2;
    }

    @Override
    public float fromWindowX(float x) {
        return virtual == null ? x : across(x, left());
    }

    @Override
    public float fromWindowY(float y) {
        return virtual == null ? y : down(y, top());
    }

    @Override
    public Vector2f scaleMovement(Vector2f moved) {
        return virtual == null ? moved : moved.set(across(moved.x, 0), down(moved.y, 0));
    }

    private float across(double x, int bar) {
        return (float) ((x * window.deviceWidth() / window.width() - bar) * drawnWidth() / scaledWidth());
    }

    private float down(double y, int bar) {
        return (float) ((y * window.deviceHeight() / window.height() - bar) * drawnHeight() / scaledHeight());
    }
}
