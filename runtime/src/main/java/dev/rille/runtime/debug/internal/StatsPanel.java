package dev.rille.runtime.debug.internal;

import dev.rille.runtime.color.Colors;
import dev.rille.runtime.debug.DebugOverlay;
import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.error.internal.Check;
import dev.rille.runtime.error.internal.Owner;
import dev.rille.runtime.frame.Commands;
import dev.rille.runtime.frame.Time;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.handle.Handles;
import dev.rille.runtime.handle.internal.Subject;
import dev.rille.runtime.input.ButtonState;
import dev.rille.runtime.input.Input;
import dev.rille.runtime.shape.Shapes;
import dev.rille.runtime.text.Fonts;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.joml.Vector2f;
import org.joml.Vector3f;

public final class StatsPanel implements DebugOverlay, Subject {
    private static final long BACKGROUND = Colors.rgba(12, 12, 24, 200);
    private static final long INK = Colors.rgba(170, 255, 190, 255);
    /** Figures that changed every frame could not be read. */
    private static final double REFRESH_SECONDS = 0.25;

    private final Owner owner = new Owner();
    private final FrameCosts costs = new FrameCosts();
    private final Handles handles;
    private final Time time;
    private boolean shown;
    private int key;
    private float x = 8;
    private float y = 8;
    private long font = Fonts.DEFAULT;
    private float size = 16;
    private String text = "";
    private double refreshedAt = Double.NEGATIVE_INFINITY;

    public StatsPanel(Handles handles, Time time, int key) {
        this.handles = handles;
        this.time = time;
        this.key = key;
    }

    @Override
    public boolean isShown() {
        owner.check();
        return shown;
    }

    @Override
    public void setShown(boolean shown) {
        owner.check();
        this.shown = shown;
    }

    @Override
    public void place(float x, float y, long font, float size) {
        if (!handles.isValid(font, HandleKind.FONT)) {
            throw new ArgumentException("font", handles.whyInvalid(font, HandleKind.FONT));
        }
        this.size = Check.range("size", size, 1, 512);
        this.x = x;
        this.y = y;
        this.font = font;
    }

    @Override
    public void setKey(int code) {
        owner.check();
        key = code;
    }

    @Override
    public FrameCosts stats() {
        owner.check();
        return costs;
    }

    /** Returns what puts the settings back. Whether the panel is shown is left to the user. */
    @Override
    public Runnable saveForRestart() {
        int savedKey = key;
        Vector3f place = new Vector3f(x, y, size);
        long savedFont = font;
        return () -> {
            key = savedKey;
            place(place.x, place.y, handles.isValid(savedFont) ? savedFont : Fonts.DEFAULT, place.z);
        };
    }

    public boolean isKey(int code) {
        return code == key;
    }

    public void followKey(Input input) {
        shown ^= input.key(key) == ButtonState.PRESSED;
    }

    /** Draws the panel if it is shown. */
    public void draw(Commands commands, Shapes shapes, Fonts fonts) {
        if (!shown) {
            return;
        }
        if (time.clock() - refreshedAt >= REFRESH_SECONDS || time.frame() <= 2) {
            refreshedAt = time.clock();
            text = describe();
        }
        long usable = handles.isValid(font) ? font : Fonts.DEFAULT;
        float margin = size / 2;
        commands.overlay(() -> {
            Vector2f extent = fonts.measure(usable, text, size, 0, 0, new Vector2f());
            shapes.drawRectangle(x, y, extent.x + size, extent.y + size, BACKGROUND);
            fonts.draw(usable, text, x + margin, y + margin, size, 0, INK);
        });
    }

    private String describe() {
        String figures = String.format(
                Locale.ROOT,
                "%.0f FPS\nscript %.2f ms\ndrain %.2f ms\ndraw calls %d\ncommands %d",
                time.fps(),
                costs.scriptTime() * 1000,
                costs.drainTime() * 1000,
                costs.drawCalls(),
                costs.commands());
        return figures
                + Arrays.stream(HandleKind.values())
                        .filter(kind -> handles.count(kind) > 0)
                        .map(kind -> "\n" + kind.label() + " " + handles.count(kind))
                        .collect(Collectors.joining());
    }
}
