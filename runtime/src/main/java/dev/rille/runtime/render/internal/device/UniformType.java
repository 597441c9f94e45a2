package dev.rille.runtime.render.internal.device;

/** The types of uniform that take numbers. Booleans count as floats, of which 0 is false. */
public enum UniformType {
    FLOAT(1),
    VEC2(2),
    VEC3(3),
    VEC4(4),
    INT(1),
    IVEC2(2),
    IVEC3(3),
    IVEC4(4),
    UINT(1),
    MAT2(4),
    MAT3(9),
    MAT4(16);

    private final int numbers;

    UniformType(int numbers) {
        this.numbers = numbers;
    }

    /** How many numbers make one value. */
    public int numbers() {
        return numbers;
    }
}
