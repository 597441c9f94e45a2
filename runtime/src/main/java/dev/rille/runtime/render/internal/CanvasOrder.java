package dev.rille.runtime.render.internal;

import dev.rille.runtime.frame.CommandType;
import dev.rille.runtime.frame.internal.CommandCursor;
import dev.rille.runtime.frame.internal.Draw2dCommandCodec;
import dev.rille.runtime.texture.internal.Image;
import dev.rille.runtime.texture.internal.TextureStore;

/** Looks through a frame's 2D commands for the canvases that they draw into, and when. */
final class CanvasOrder {
    private final TextureStore store;
    private final GpuCache<Image, GpuTexture> textures;
    private final CommandCursor commands;

    CanvasOrder(TextureStore store, GpuCache<Image, GpuTexture> textures, CommandCursor commands) {
        this.store = store;
        this.textures = textures;
        this.commands = commands;
    }

    /** Tells whether all canvases are finished before anything is painted on the screen. */
    boolean areCanvasesFirst() {
        boolean onCanvas = false;
        boolean painted = false;
        for (commands.rewind(); commands.next(); ) {
            if (commands.type() == CommandType.SET_CANVAS) {
                onCanvas = commands.handle() != 0;
            } else if (!onCanvas && !painted) {
                painted = Draw2dCommandCodec.paints(commands.type());
            }
            if (onCanvas && painted) {
                return false;
            }
        }
        return true;
    }

    /** Returns a number that rises whenever one of those canvases is sampled. */
    long samplings() {
        long sum = 0;
        for (commands.rewind(); commands.next(); ) {
            if (commands.type() == CommandType.SET_CANVAS && commands.handle() != 0) {
                sum += textures.get(store.pinned(commands.handle())).bindings();
            }
        }
        return sum;
    }
}
