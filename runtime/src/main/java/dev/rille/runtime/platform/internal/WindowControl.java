package dev.rille.runtime.platform.internal;

import dev.rille.runtime.error.internal.Check;
import dev.rille.runtime.error.internal.Owner;
import dev.rille.runtime.event.EventBus;
import dev.rille.runtime.handle.internal.Subject;
import dev.rille.runtime.input.internal.GamepadMappings;
import dev.rille.runtime.input.internal.InputState;
import dev.rille.runtime.platform.CursorMode;
import dev.rille.runtime.platform.CursorShape;
import dev.rille.runtime.platform.Monitor;
import dev.rille.runtime.platform.Scaling;
import dev.rille.runtime.platform.Screenshot;
import dev.rille.runtime.platform.Window;
import dev.rille.runtime.platform.WindowFlag;
import dev.rille.runtime.platform.WindowSettings;
import dev.rille.runtime.texture.internal.Image;
import dev.rille.runtime.texture.internal.TextureStore;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.joml.Vector2i;
import org.joml.Vector2ic;
import org.jspecify.annotations.Nullable;

/** What the game has asked of the window. */
public final class WindowControl implements Window, Subject {
    private final Owner owner = new Owner();
    private final ScreenSize screen;
    private final VirtualScreen gameScreen;
    private final TextureStore textures;
    private final WindowEvents events;
    private final BooleanSupplier gameRunning;
    /** What waits for the window to open. */
    private final List<Consumer<WindowDevice>> waiting = new ArrayList<>();

    private final PixelRequests pixelRequests = new PixelRequests();
    private final CursorControl cursor = new CursorControl(this::apply);
    private final Vector2i aspectRatio = new Vector2i();
    private final Vector2i position = new Vector2i();
    private @Nullable WindowDevice window;
    private boolean opened;
    private String title = "";
    private String clipboard = "";
    /** Null until the game chooses, and the window's flag counts. */
    private @Nullable Boolean chosenVsync;

    private boolean vsyncFlag;
    private boolean fullscreen;
    private boolean sizedByGame;

    public WindowControl(
            VirtualScreen gameScreen,
            TextureStore textures,
            EventBus events,
            DroppedFiles drops,
            BooleanSupplier gameRunning) {
        this.gameRunning = gameRunning;
        this.gameScreen = gameScreen;
        screen = gameScreen.window();
        this.textures = textures;
        this.events = new WindowEvents(screen, events, drops);
    }

    /** Takes the window on the display, or null if there is to be none. */
    public void open(@Nullable WindowDevice onDisplay, WindowSettings settings) {
        window = onDisplay;
        opened = true;
        title = title.isEmpty() ? settings.title() : title;
        fullscreen |= settings.has(WindowFlag.FULLSCREEN_MODE);
        vsyncFlag = settings.has(WindowFlag.VSYNC_HINT);
        List.copyOf(waiting).forEach(this::apply);
        waiting.clear();
        events.settleSize();
    }

    private void apply(Consumer<WindowDevice> change) {
        if (window != null) {
            change.accept(window);
        } else if (!opened) {
            waiting.add(change);
        }
    }

    /** Emits what the frame's input says of the window, and returns false if it is to close. */
    public boolean announce(InputState input) {
        return events.announce(input);
    }

    /** Takes what the window is like now as known to the game, so that no event announces it. */
    public void settle(InputState input) {
        events.settle(input);
    }

    public PixelRequests pixelRequests() {
        return pixelRequests;
    }

    @Override
    public Runnable saveForReload() {
        Runnable restoreScreen = gameScreen.saveState();
        Runnable restoreCursor = cursor.savePicture();
        Boolean savedVsync = chosenVsync;
        Vector2i savedRatio = new Vector2i(aspectRatio);
        return () -> {
            restoreScreen.run();
            restoreCursor.run();
            chooseVsync(savedVsync);
            constrain(savedRatio.x, savedRatio.y);
        };
    }

    /** Also puts the cursor's mode and the exit key back. */
    @Override
    public Runnable saveForRestart() {
        CursorMode savedMode = cursor.mode();
        int savedKey = events.exitKey();
        Runnable restoreTheRest = saveForReload();
        return () -> {
            restoreTheRest.run();
            setCursorMode(savedMode);
            events.setExitKey(savedKey);
        };
    }

    /** Takes back the title and the size that the game has set. A size that the user has chosen stays. */
    public void restart(WindowSettings settings) {
        setTitle(settings.title());
        if (sizedByGame) {
            setSize(settings.width(), settings.height());
        }
        sizedByGame = false;
    }

    @Override
    public String title() {
        owner.check();
        return title;
    }

    @Override
    public void setTitle(String changed) {
        owner.check();
        title = changed;
        apply(device -> device.setTitle(changed));
    }

    @Override
    public void setSize(int width, int height) {
        owner.check();
        WindowSettings size = WindowSettings.DEFAULT.withSize(width, height);
        sizedByGame |= gameRunning.getAsBoolean();
        if (window == null) {
            screen.set(size.width(), size.height());
        }
        apply(device -> device.setSize(width, height));
    }

    @Override
    public ScreenSize size() {
        owner.check();
        return screen;
    }

    @Override
    public void setVirtualSize(int width, int height, Scaling scaling) {
        gameScreen.set(width, height, scaling);
    }

    @Override
    public void removeVirtualSize() {
        gameScreen.remove();
    }

    @Override
    public void setMinimumSize(int width, int height) {
        owner.check();
        WindowSettings size = WindowSettings.DEFAULT.withSize(width, height);
        apply(device -> device.setMinimumSize(size.width(), size.height()));
    }

    @Override
    public void setAspectRatio(int width, int height) {
        owner.check();
        WindowSettings size = WindowSettings.DEFAULT.withSize(width, height);
        constrain(size.width(), size.height());
    }

    @Override
    public void removeAspectRatio() {
        owner.check();
        constrain(0, 0);
    }

    private void constrain(int width, int height) {
        if (!aspectRatio.equals(width, height)) {
            aspectRatio.set(width, height);
            apply(device -> device.setAspectRatio(width, height));
        }
    }

    @Override
    public boolean isVsyncEnabled() {
        owner.check();
        return chosenVsync == null ? vsyncFlag : chosenVsync;
    }

    @Override
    public void setVsync(boolean enabled) {
        owner.check();
        chooseVsync(enabled);
    }

    private void chooseVsync(@Nullable Boolean choice) {
        if (!Objects.equals(choice, chosenVsync)) {
            chosenVsync = choice;
            apply(device -> device.setVsync(isVsyncEnabled()));
        }
    }

    @Override
    public Vector2ic position() {
        owner.check();
        return window == null ? new Vector2i(position) : window.position();
    }

    @Override
    public void setPosition(int x, int y) {
        owner.check();
        position.set((int) Check.range("x", x, -32768, 32767), (int) Check.range("y", y, -32768, 32767));
        apply(device -> device.setPosition(x, y));
    }

    @Override
    public void setIcon(long texture) {
        Image image = textures.withPixels(texture);
        Check.range("texture", Math.max(image.width(), image.height()), 1, 1024);
        // The texture may be gone before the window opens.
        byte[] pixels = new byte[image.pixels().capacity()];
        image.pixels().get(0, pixels);
        apply(device -> device.setIcon(new Image(image.width(), image.height(), pixels)));
    }

    @Override
    public boolean isFullscreen() {
        owner.check();
        return fullscreen;
    }

    @Override
    public void setFullscreen(boolean changed, int monitor) {
        owner.check();
        Check.range(
                "monitor",
                monitor,
                0,
                window == null ? 15 : Math.max(0, monitors().size() - 1));
        fullscreen = changed;
        apply(device -> device.setFullscreen(changed, monitor));
    }

    @Override
    public List<Monitor> monitors() {
        owner.check();
        return window == null ? List.of() : window.monitors();
    }

    @Override
    public int currentMonitor() {
        owner.check();
        return window == null ? 0 : window.currentMonitor();
    }

    @Override
    public float pixelDensity() {
        return (float) screen.deviceHeight() / screen.height();
    }

    @Override
    public CursorMode cursorMode() {
        owner.check();
        return cursor.mode();
    }

    @Override
    public void setCursorMode(CursorMode mode) {
        owner.check();
        cursor.setMode(mode);
    }

    public CursorControl cursor() {
        return cursor;
    }

    @Override
    public Optional<CursorShape> cursorShape() {
        owner.check();
        return cursor.image() == null ? Optional.of(cursor.shape()) : Optional.empty();
    }

    @Override
    public void setCursor(CursorShape shape) {
        owner.check();
        cursor.setShape(shape);
    }

    @Override
    public void setCursor(long texture, int hotX, int hotY, int scale) {
        cursor.setImage(textures.withPixels(texture), hotX, hotY, scale);
    }

    @Override
    public String keyLabel(int code) {
        owner.check();
        return KeyLabels.of(code, window);
    }

    public void setGamepadMappings(GamepadMappings mappings) {
        apply(device -> device.setGamepadMappings(mappings));
    }

    @Override
    public String clipboard() {
        owner.check();
        return window == null ? clipboard : window.clipboard();
    }

    @Override
    public void setClipboard(String text) {
        owner.check();
        clipboard = text;
        apply(device -> device.setClipboard(text));
    }

    @Override
    public int exitKey() {
        owner.check();
        return events.exitKey();
    }

    @Override
    public void setExitKey(int code) {
        owner.check();
        events.setExitKey(code);
    }

    @Override
    public void refuseClose() {
        owner.check();
        events.refuseClose();
    }

    @Override
    public void onDrawn(Consumer<Screenshot> receiver) {
        owner.check();
        pixelRequests.add(receiver);
    }
}
