package dev.rille.runtime.render.internal;

import dev.rille.runtime.geometry.internal.Floats;
import dev.rille.runtime.render.internal.device.UniformType;
import dev.rille.runtime.texture.internal.Image;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What a game has set one uniform to: an image, or else numbers, which are fitted to the type that the shader gives it. */
final class Uniform {
    final String name;
    final Floats numbers = new Floats();

    @Nullable
    Image image;

    private final float[] padded = new float[UniformType.MAT4.numbers()];
    private boolean typeKnown;
    private @Nullable UniformType type;

    Uniform(String name) {
        this.name = name;
    }

    /** Returns what gives it its present value again. */
    Runnable save() {
        float[] savedNumbers = numbers.toArray();
        Image savedImage = image;
        return () -> set(savedImage, savedNumbers, savedNumbers.length);
    }

    void set(@Nullable Image image, float[] values, int length) {
        this.image = image;
        numbers.clear();
        System.arraycopy(values, 0, numbers.reserve(length), 0, length);
    }

    /** The program keeps what it was given last, so this gives it zeros. */
    void unset() {
        set(null, new float[numbers.size()], numbers.size());
    }

    void forgetProgram() {
        typeKnown = false;
    }

    void upload(ShaderProgram program) {
        if (!typeKnown) {
            typeKnown = true;
            type = program.typeOf(name);
        }
        if (type == null || numbers.size() == 0) {
            return;
        }
        if (numbers.size() >= type.numbers()) {
            program.set(name, type, numbers.array(), numbers.size() / type.numbers());
        } else {
            Arrays.fill(padded, 0);
            System.arraycopy(numbers.array(), 0, padded, 0, numbers.size());
            program.set(name, type, padded, 1);
        }
    }
}
