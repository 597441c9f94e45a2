package dev.rille.runtime.render.internal;

import static org.lwjgl.opengl.GL33C.*;

import dev.rille.runtime.geometry.internal.Floats;
import dev.rille.runtime.texture.internal.Image;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

/** What a game has set one uniform to: an image, or else numbers, which are fitted to the type that the shader gives it. */
final class Uniform {
    private static final int UNKNOWN = -1;

    final String name;
    final Floats numbers = new Floats();

    @Nullable
    Image image;

    private int type = UNKNOWN;

    Uniform(String name) {
        this.name = name;
    }

    void forgetProgram() {
        type = UNKNOWN;
    }

    void upload(ShaderProgram program) {
        type = type == UNKNOWN ? program.typeOf(name) : type;
        int width = width();
        if (width == 0 || numbers.size() == 0) {
            return;
        }
        int count = Math.max(1, numbers.size() / width);
        boolean whole = type == GL_UNSIGNED_INT || type == GL_INT || (type >= GL_INT_VEC2 && type <= GL_INT_VEC4);
        try (MemoryStack stack = MemoryStack.stackPush()) {
            long values = stack.ncalloc(Float.BYTES, count * width, Float.BYTES);
            for (int i = 0; i < Math.min(numbers.size(), count * width); i++) {
                MemoryUtil.memPutInt(
                        values + 4L * i, whole ? (int) numbers.get(i) : Float.floatToRawIntBits(numbers.get(i)));
            }
            upload(program.uniform(name), count, values);
        }
    }

    private int width() {
        return switch (type) {
            case GL_FLOAT, GL_BOOL, GL_INT, GL_UNSIGNED_INT -> 1;
            case GL_FLOAT_VEC2, GL_BOOL_VEC2, GL_INT_VEC2 -> 2;
            case GL_FLOAT_VEC3, GL_BOOL_VEC3, GL_INT_VEC3 -> 3;
            case GL_FLOAT_VEC4, GL_BOOL_VEC4, GL_INT_VEC4, GL_FLOAT_MAT2 -> 4;
            case GL_FLOAT_MAT3 -> 9;
            case GL_FLOAT_MAT4 -> 16;
            default -> 0;
        };
    }

    private void upload(int location, int count, long values) {
        switch (type) {
            case GL_FLOAT, GL_BOOL -> nglUniform1fv(location, count, values);
            case GL_FLOAT_VEC2, GL_BOOL_VEC2 -> nglUniform2fv(location, count, values);
            case GL_FLOAT_VEC3, GL_BOOL_VEC3 -> nglUniform3fv(location, count, values);
            case GL_FLOAT_VEC4, GL_BOOL_VEC4 -> nglUniform4fv(location, count, values);
            case GL_FLOAT_MAT2 -> nglUniformMatrix2fv(location, count, false, values);
            case GL_FLOAT_MAT3 -> nglUniformMatrix3fv(location, count, false, values);
            case GL_FLOAT_MAT4 -> nglUniformMatrix4fv(location, count, false, values);
            case GL_INT -> nglUniform1iv(location, count, values);
            case GL_INT_VEC2 -> nglUniform2iv(location, count, values);
            case GL_INT_VEC3 -> nglUniform3iv(location, count, values);
            case GL_INT_VEC4 -> nglUniform4iv(location, count, values);
            default -> nglUniform1uiv(location, count, values);
        }
    }
}
