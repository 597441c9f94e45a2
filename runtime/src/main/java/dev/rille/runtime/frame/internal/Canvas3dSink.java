package dev.rille.runtime.frame.internal;

/** Takes the commands that give a 3D view its place among the 2D commands. Each carries the view's number in the frame. */
public interface Canvas3dSink {
    void beginCanvas3d(int view);

    void endCanvas3d(int view);
}
