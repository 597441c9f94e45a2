package dev.rille.runtime.canvas3d.internal;

import dev.rille.runtime.camera.internal.Camera;
import dev.rille.runtime.camera.internal.CameraStore;
import dev.rille.runtime.draw2d.internal.CanvasScene;
import dev.rille.runtime.frame.internal.CommandBuffer;
import dev.rille.runtime.frame.internal.CommandCursor;
import dev.rille.runtime.frame.internal.Diverted3d;

/** The 3D commands for one canvas, with the camera and the look of their time. Later frames use it again. */
public final class CanvasView implements CanvasScene {
    private final int number;
    private final CommandBuffer buffer;
    private final CameraStore cameras;
    private final Diverted3d commands;
    private final Camera camera = new Camera();
    private final ViewLook look;
    private long canvas;
    /** 0 for the active one. */
    private long liveCamera;

    private boolean hasBackground;
    private int background;

    CanvasView(int number, CommandBuffer buffer, CameraStore cameras, ViewLook look) {
        this.number = number;
        this.buffer = buffer;
        this.cameras = cameras;
        this.look = look;
        commands = new Diverted3d(buffer);
    }

    void begin(long target, long through) {
        canvas = target;
        liveCamera = through;
        hasBackground = false;
        takeSettings();
        buffer.in2d().beginCanvas3d(number);
        commands.start();
    }

    private void takeSettings() {
        Camera live = cameras.find(liveCamera == 0 ? cameras.active() : liveCamera);
        if (live != null) {
            camera.copyFrom(live);
        }
        look.take();
    }

    @Override
    public void setBackground(int color) {
        hasBackground = true;
        background = color;
    }

    @Override
    public void end() {
        takeSettings();
        commands.stop();
        buffer.in2d().endCanvas3d(number);
    }

    public long canvas() {
        return canvas;
    }

    public Camera camera() {
        return camera;
    }

    public ViewLook look() {
        return look;
    }

    /** Without one, the view is drawn over what the canvas holds. */
    public boolean hasBackground() {
        return hasBackground;
    }

    public int background() {
        return background;
    }

    public CommandCursor commands() {
        return commands.commands();
    }
}
