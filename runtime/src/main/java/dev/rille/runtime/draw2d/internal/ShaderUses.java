package dev.rille.runtime.draw2d.internal;

import dev.rille.runtime.error.GameException;
import dev.rille.runtime.frame.internal.CommandBuffer;
import dev.rille.runtime.geometry.internal.Floats;
import dev.rille.runtime.texture.internal.Image;
import dev.rille.runtime.texture.internal.TextureStore;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The values that shaders had at this frame's 3D draws, which are not carried out in the order of their calls. Draws
 * share a use, and so can share a draw call, until a value changes. Uses count from 0.
 */
public final class ShaderUses {
    private static final int MAX_USES = 20_000;
    private static final int MAX_NUMBERS = 4_000_000;

    private final CommandBuffer commands;
    private final TextureStore textures;
    private final List<Shader> shaders = new ArrayList<>();
    private final Floats numbers = new Floats();
    /** For each use, its first value. Its values are in the order of its shader's uniforms. */
    private int[] firstValues = new int[16];
    /** For each value, its first number and its texture. */
    private int[] firstNumbers = new int[16];

    private long[] valueTextures = new long[16];
    private int values;
    private long frame;

    ShaderUses(CommandBuffer commands, TextureStore textures) {
        this.commands = commands;
        this.textures = textures;
    }

    /** Returns the use that has a shader's present values. */
    int current(Shader shader) {
        if (frame != commands.drains()) {
            frame = commands.drains();
            shaders.clear();
            numbers.clear();
            values = 0;
        }
        if (shader.frameOfUse != frame) {
            shader.use = add(shader);
            shader.frameOfUse = frame;
        }
        return shader.use;
    }

    private int add(Shader shader) {
        int use = shaders.size();
        if (use == MAX_USES || numbers.size() + values > MAX_NUMBERS) {
            throw new GameException("shaders' values change between 3D draws more than " + MAX_USES
                    + " times in one frame, or have more than " + MAX_NUMBERS + " numbers in all");
        }
        if (use + 1 == firstValues.length) {
            firstValues = Arrays.copyOf(firstValues, 2 * firstValues.length);
        }
        for (int i = 0; i < shader.uniformsInOrder.size(); i++) {
            addValue(shader.uniformsInOrder.get(i).last());
        }
        shaders.add(shader);
        firstValues[use + 1] = values;
        return use;
    }

    private void addValue(UniformHistory.Value value) {
        if (values + 1 == firstNumbers.length) {
            firstNumbers = Arrays.copyOf(firstNumbers, 2 * firstNumbers.length);
            valueTextures = Arrays.copyOf(valueTextures, firstNumbers.length);
        }
        valueTextures[values] = textures.find(value.texture) == null ? 0 : value.texture;
        if (valueTextures[values] != 0) {
            textures.pin(value.texture);
        }
        int at = numbers.size();
        System.arraycopy(value.numbers.array(), 0, numbers.reserve(value.numbers.size()), at, value.numbers.size());
        firstNumbers[++values] = numbers.size();
    }

    public Shader shader(int use) {
        return shaders.get(use);
    }

    /** The number of uniforms that had been set by then. */
    public int uniformCount(int use) {
        return firstValues[use + 1] - firstValues[use];
    }

    public String name(int use, int uniform) {
        return shaders.get(use).uniformsInOrder.get(uniform).name;
    }

    public @Nullable Image image(int use, int uniform) {
        long texture = valueTextures[firstValues[use] + uniform];
        return texture == 0 ? null : textures.pinned(texture);
    }

    /** Replaces the numbers of {@code out}. */
    public void numbers(int use, int uniform, Floats out) {
        int value = firstValues[use] + uniform;
        int length = firstNumbers[value + 1] - firstNumbers[value];
        out.clear();
        System.arraycopy(numbers.array(), firstNumbers[value], out.reserve(length), 0, length);
    }
}
