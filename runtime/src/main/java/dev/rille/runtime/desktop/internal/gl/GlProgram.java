package dev.rille.runtime.desktop.internal.gl;

import static org.lwjgl.opengl.GL33C.*;

import dev.rille.runtime.render.internal.device.Program;
import dev.rille.runtime.render.internal.device.ShaderException;
import dev.rille.runtime.render.internal.device.UniformType;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

final class GlProgram implements Program {
    private final int id = glCreateProgram();

    GlProgram(String vertex, String fragment, List<String> attributes) throws ShaderException {
        attach(GL_VERTEX_SHADER, vertex);
        attach(GL_FRAGMENT_SHADER, fragment);
        for (int location = 0; location < attributes.size(); location++) {
            glBindAttribLocation(id, location, attributes.get(location));
        }
        glLinkProgram(id);
        if (glGetProgrami(id, GL_LINK_STATUS) == GL_FALSE) {
            throw refused(glGetProgramInfoLog(id), false);
        }
    }

    private void attach(int stage, String source) throws ShaderException {
        int shader = glCreateShader(stage);
        glShaderSource(shader, source);
        glCompileShader(shader);
        glAttachShader(id, shader);
        glDeleteShader(shader);
        if (glGetShaderi(shader, GL_COMPILE_STATUS) == GL_FALSE) {
            throw refused(glGetShaderInfoLog(shader), stage == GL_VERTEX_SHADER);
        }
    }

    private ShaderException refused(String log, boolean inVertexShader) {
        delete();
        return new ShaderException(log, inVertexShader);
    }

    @Override
    public void use() {
        glUseProgram(id);
    }

    @Override
    public int location(String uniform) {
        return glGetUniformLocation(id, uniform);
    }

    @Override
    public @Nullable UniformType typeOf(String uniform) {
        int index = glGetUniformIndices(id, uniform);
        if (index == GL_INVALID_INDEX) {
            return null;
        }
        return switch (glGetActiveUniformsi(id, index, GL_UNIFORM_TYPE)) {
            case GL_FLOAT, GL_BOOL -> UniformType.FLOAT;
            case GL_FLOAT_VEC2, GL_BOOL_VEC2 -> UniformType.VEC2;
            case GL_FLOAT_VEC3, GL_BOOL_VEC3 -> UniformType.VEC3;
            case GL_FLOAT_VEC4, GL_BOOL_VEC4 -> UniformType.VEC4;
            case GL_INT -> UniformType.INT;
            case GL_INT_VEC2 -> UniformType.IVEC2;
            case GL_INT_VEC3 -> UniformType.IVEC3;
            case GL_INT_VEC4 -> UniformType.IVEC4;
            case GL_UNSIGNED_INT -> UniformType.UINT;
            case GL_FLOAT_MAT2 -> UniformType.MAT2;
            case GL_FLOAT_MAT3 -> UniformType.MAT3;
            case GL_FLOAT_MAT4 -> UniformType.MAT4;
            default -> null;
        };
    }

    @Override
    public void setInt(int location, int value) {
        glUniform1i(location, value);
    }

    @Override
    public void setFloat(int location, float value) {
        glUniform1f(location, value);
    }

    @Override
    public void setVec2(int location, float x, float y) {
        glUniform2f(location, x, y);
    }

    @Override
    public void setVec3(int location, float x, float y, float z) {
        glUniform3f(location, x, y, z);
    }

    @Override
    public void setVec4(int location, float x, float y, float z, float w) {
        glUniform4f(location, x, y, z, w);
    }

    @Override
    public void set(int location, UniformType type, float[] values, int elements) {
        boolean whole =
                switch (type) {
                    case INT, IVEC2, IVEC3, IVEC4, UINT -> true;
                    case FLOAT, VEC2, VEC3, VEC4, MAT2, MAT3, MAT4 -> false;
                };
        int count = elements * type.numbers();
        try (MemoryStack stack = MemoryStack.stackPush()) {
            long words = stack.nmalloc(Float.BYTES, count * Float.BYTES);
            for (int i = 0; i < count; i++) {
                MemoryUtil.memPutInt(words + 4L * i, whole ? (int) values[i] : Float.floatToRawIntBits(values[i]));
            }
            upload(location, type, elements, words);
        }
    }

    private static void upload(int location, UniformType type, int elements, long words) {
        switch (type) {
            case FLOAT -> nglUniform1fv(location, elements, words);
            case VEC2 -> nglUniform2fv(location, elements, words);
            case VEC3 -> nglUniform3fv(location, elements, words);
            case VEC4 -> nglUniform4fv(location, elements, words);
            case INT -> nglUniform1iv(location, elements, words);
            case IVEC2 -> nglUniform2iv(location, elements, words);
            case IVEC3 -> nglUniform3iv(location, elements, words);
            case IVEC4 -> nglUniform4iv(location, elements, words);
            case UINT -> nglUniform1uiv(location, elements, words);
            case MAT2 -> nglUniformMatrix2fv(location, elements, false, words);
            case MAT3 -> nglUniformMatrix3fv(location, elements, false, words);
            case MAT4 -> nglUniformMatrix4fv(location, elements, false, words);
        }
    }

    @Override
    public void delete() {
        glDeleteProgram(id);
    }
}
