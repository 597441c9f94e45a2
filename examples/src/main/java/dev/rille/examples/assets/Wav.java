package dev.rille.examples.assets;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** Encodes a signal as 16-bit mono WAV, faded to silence at both ends and peaking at -6 dBFS. */
final class Wav {
    private static final int SAMPLE_RATE = 44_100;
    private static final int HEADER_BYTES = 44;
    private static final short PCM = 1;
    private static final short CHANNELS = 1;
    private static final double PEAK = 0.5 * Short.MAX_VALUE;

    private Wav() {}

    static byte[] encode(double seconds, DoubleUnaryOperator signal) {
        double[] samples = new double[(int) Math.round(seconds * SAMPLE_RATE)];
        Arrays.setAll(samples, index -> {
            double time = (double) index / SAMPLE_RATE;
            return signal.applyAsDouble(time) * Fields.ramp(0, 0.002, time) * Fields.ramp(seconds, 0.7 * seconds, time);
        });
        double gain = PEAK / Arrays.stream(samples).map(Math::abs).max().orElseThrow();

        int dataBytes = samples.length * Short.BYTES;
        ByteBuffer file = ByteBuffer.allocate(HEADER_BYTES + dataBytes).order(ByteOrder.LITTLE_ENDIAN);
        file.put("RIFF".getBytes(US_ASCII)).putInt(file.capacity() - 8).put("WAVE".getBytes(US_ASCII));
        file.put("fmt ".getBytes(US_ASCII)).putInt(16).putShort(PCM).putShort(CHANNELS);
        file.putInt(SAMPLE_RATE).putInt(SAMPLE_RATE * Short.BYTES);
        file.putShort((short) Short.BYTES).putShort((short) Short.SIZE);
        file.put("data".getBytes(US_ASCII)).putInt(dataBytes);
        for (double sample : samples) {
            file.putShort((short) Math.round(sample * gain));
        }
        return file.array();
    }
}
