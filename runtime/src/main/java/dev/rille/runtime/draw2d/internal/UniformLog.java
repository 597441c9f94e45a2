package dev.rille.runtime.draw2d.internal;

import dev.rille.runtime.error.GameException;
import dev.rille.runtime.frame.internal.CommandBuffer;
import dev.rille.runtime.texture.internal.TextureStore;
import java.util.ArrayList;
import java.util.List;

/** Sets uniforms, and remembers their values, so that a sorted draw gets those that were set when it was called. */
final class UniformLog {
    private static final int MAX_CHANGED = 256;

    private final CommandBuffer commands;
    private final TextureStore textures;
    private final List<UniformHistory> changed = new ArrayList<>();
    private boolean recording;
    private int time;

    UniformLog(CommandBuffer commands, TextureStore textures) {
        this.commands = commands;
        this.textures = textures;
    }

    /** Counts the changes since the recording began. */
    int time() {
        return time;
    }

    void startRecording() {
        recording = true;
    }

    void stopRecording() {
        for (int i = 0; i < changed.size(); i++) {
            changed.get(i).keepOnlyLast();
        }
        changed.clear();
        recording = false;
        time = 0;
    }

    void set(UniformHistory uniform, long texture, float[] numbers) {
        if (recording && !uniform.hasChanged()) {
            if (changed.size() == MAX_CHANGED) {
                throw new GameException("more than " + MAX_CHANGED + " different uniforms are set in one sorting");
            }
            changed.add(uniform);
        }
        UniformHistory.Value value = recording ? uniform.add(++time) : uniform.last();
        value.set(texture, numbers);
        append(uniform, value);
    }

    /** Appends the commands that take the uniforms from one time to another. */
    void appendChanges(int from, int to) {
        for (int i = 0; from != to && i < changed.size(); i++) {
            UniformHistory uniform = changed.get(i);
            if (uniform.at(from) != uniform.at(to)) {
                append(uniform, uniform.at(to));
            }
        }
    }

    private void append(UniformHistory uniform, UniformHistory.Value value) {
        boolean isLive = value.texture != 0 && textures.find(value.texture) != null;
        if (isLive) {
            textures.pin(value.texture);
        }
        // A texture from before the recording may be gone, and one from within it is pinned.
        boolean isGone = !isLive && value.since == 0;
        commands.in2d().nameUniform(uniform.shader, uniform.name);
        commands.in2d().setUniform(isGone ? 0 : value.texture, value.numbers.array(), value.numbers.size());
    }
}
