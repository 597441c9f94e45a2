package dev.rille.runtime.audio;

import dev.rille.runtime.error.ArgumentException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** How raw bytes hold samples. The low byte comes first, as in a WAV file. */
public enum SampleFormat {
    INT16(2),
    /** Silence is 128. */
    UINT8(1),
    FLOAT32(4);

    private final int size;

    SampleFormat(int size) {
        this.size = size;
    }

    /** Returns the remaining bytes as samples from -1 to 1, for a sound or a queue. The buffer is left as it is. */
    public float[] decode(ByteBuffer bytes) {
        if (bytes.remaining() % size != 0) {
            throw new ArgumentException(
                    "bytes", "the length must be a multiple of " + size + ", got " + bytes.remaining());
        }
        ByteBuffer in = bytes.slice().order(ByteOrder.LITTLE_ENDIAN);
        float[] samples = new float[in.remaining() / size];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = switch (this) {
                case INT16 -> in.getShort() / 32768f;
                case UINT8 -> (Byte.toUnsignedInt(in.get()) - 128) / 128f;
                case FLOAT32 -> in.getFloat();
            };
        }
        return samples;
    }
}
