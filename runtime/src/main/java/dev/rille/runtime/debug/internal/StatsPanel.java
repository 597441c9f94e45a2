package dev.rille.runtime.debug.internal;

import dev.rille.runtime.debug.DebugOverlay;
import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.error.internal.Check;
import dev.rille.runtime.error.internal.Owner;
import dev.rille.runtime.event.EventBus;
import dev.rille.runtime.frame.Commands;
import dev.rille.runtime.frame.internal.FrameClock;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.handle.Handles;
import dev.rille.runtime.handle.internal.Subject;
import dev.rille.runtime.input.ButtonState;
import dev.rille.runtime.input.Input;
import dev.rille.runtime.platform.Screen;
import dev.rille.runtime.shape.Shapes;
import dev.rille.runtime.text.Fonts;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;

public final class StatsPanel implements DebugOverlay, Subject {
    /** A module's profiler emits this. Its payload lists functions, each as its name, place and milliseconds. */
    private static final String FUNCTIONS_EVENT = "internal.costliest_functions";

    private static final int USUAL_FPS = 60;
    /** Figures that changed every frame could not be read. */
    private static final double REFRESH_SECONDS = 0.25;

    private final Owner owner = new Owner();
    private final FrameCosts costs = new FrameCosts();
    private final Handles handles;
    private final FrameClock time;
    private final Surface surface;
    private final Runnable painter = this::paint;
    private boolean shown;
    private int key;
    private float x = 8;
    private float y = 8;
    private long font = Fonts.DEFAULT;
    private float size = 16;
    private List<?> functions = List.of();
    private @Nullable FrameGraph graph;
    private @Nullable PanelLayout layout;
    private double refreshedAt = Double.NEGATIVE_INFINITY;

    /** What the panel is drawn with, and the window that it must fit. */
    public record Surface(Commands commands, Shapes shapes, Fonts fonts, Screen window) {}

    public StatsPanel(Handles handles, FrameClock time, EventBus events, Surface surface, int key) {
        this.handles = handles;
        this.time = time;
        this.surface = surface;
        this.key = key;
        events.on(FUNCTIONS_EVENT, payload -> {
            functions = payload instanceof List<?> list ? list : List.of();
            layout = null;
        });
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
        layout = null;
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

    /** Follows the key, and adds a frame to the graph. */
    public void update(Input input) {
        shown ^= input.key(key) == ButtonState.PRESSED;
        if (shown) {
            graph().add(costs.scriptTime(), costs.drainTime(), time.realDt());
        } else {
            graph = null;
        }
    }

    private FrameGraph graph() {
        if (graph == null) {
            graph = new FrameGraph();
        }
        return graph;
    }

    /** Draws the panel if it is shown. */
    public void draw() {
        if (!shown) {
            return;
        }
        long usable = handles.isValid(font) ? font : Fonts.DEFAULT;
        if (layout == null
                || layout.font != usable
                || time.clock() - refreshedAt >= REFRESH_SECONDS
                || time.frame() <= 2) {
            refreshedAt = time.clock();
            layout = new PanelLayout(
                    new PanelLayout.Figures(time.fps(), budget(), costs, counts(), functions),
                    surface.fonts(),
                    usable,
                    size,
                    surface.window().width() - x,
                    surface.window().height() - y);
        }
        surface.commands().overlay(painter);
    }

    private double budget() {
        return 1.0 / (time.targetFps() > 0 ? time.targetFps() : USUAL_FPS);
    }

    private List<Map.Entry<String, Integer>> counts() {
        return Stream.concat(
                        Stream.of(Map.entry("draw calls", costs.drawCalls()), Map.entry("commands", costs.commands())),
                        Arrays.stream(HandleKind.values())
                                .filter(kind -> handles.count(kind) > 0)
                                .map(kind -> Map.entry(kind.label(), handles.count(kind))))
                .toList();
    }

    private void paint() {
        Objects.requireNonNull(layout).draw(surface.shapes(), x, y, graph());
    }
}
