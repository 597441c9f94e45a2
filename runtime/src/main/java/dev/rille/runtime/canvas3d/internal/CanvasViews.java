package dev.rille.runtime.canvas3d.internal;

import dev.rille.runtime.camera.internal.CameraStore;
import dev.rille.runtime.canvas3d.Canvases3d;
import dev.rille.runtime.draw2d.internal.DrawStateCommands;
import dev.rille.runtime.error.GameException;
import dev.rille.runtime.frame.internal.CommandBuffer;
import java.util.ArrayList;
import java.util.List;

/** The views of one frame. Only the 2D commands lead to them, so a view is dropped when those are. */
public final class CanvasViews implements Canvases3d {
    private static final int MAX_VIEWS = 1024;

    private final CommandBuffer commands;
    private final DrawStateCommands drawState;
    private final CameraStore cameras;
    private final ViewLook.Live look;
    private final List<CanvasView> views = new ArrayList<>();
    private int count;
    /** The frame that {@link #count} is about. */
    private long frame;

    public CanvasViews(CommandBuffer commands, DrawStateCommands drawState, CameraStore cameras, ViewLook.Live look) {
        this.commands = commands;
        this.drawState = drawState;
        this.cameras = cameras;
        this.look = look;
    }

    @Override
    public void begin(long canvas, long camera) {
        cameras.get(camera == 0 ? cameras.active() : camera);
        count = isEmpty() ? 0 : count;
        frame = commands.drains();
        if (count == MAX_VIEWS) {
            throw new GameException("3D is drawn into canvases more than " + MAX_VIEWS + " times in one frame");
        }
        if (count == views.size()) {
            views.add(new CanvasView(count, commands, cameras, new ViewLook(look)));
        }
        CanvasView view = views.get(count);
        drawState.beginCanvas(canvas, view);
        count++;
        view.begin(canvas, camera);
    }

    @Override
    public void end() {
        drawState.endCanvas3d();
    }

    public boolean isEmpty() {
        return count == 0 || frame != commands.drains();
    }

    public CanvasView get(int number) {
        return views.get(number);
    }
}
