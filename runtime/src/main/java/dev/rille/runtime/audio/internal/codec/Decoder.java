package dev.rille.runtime.audio.internal.codec;

import dev.rille.loader.LoadException;
import dev.rille.runtime.asset.internal.FileFormat;
import java.util.Optional;

/** A sound file that is decoded piece by piece. Its methods throw {@link LoadException} where the file is damaged. */
public abstract class Decoder {
    public static final int LOWEST_RATE = 1000;
    public static final int HIGHEST_RATE = 768_000;

    final EncodedFile file;
    int channels;
    int rate;
    long frames;

    Decoder(EncodedFile file) {
        this.file = file;
    }

    /** Tells the format by the content. */
    public static Decoder open(EncodedFile file) {
        long start = afterTags(file, 0);
        if (file.has(start, "OggS")) {
            return new VorbisDecoder(file, start);
        }
        if (file.has(start, "fLaC")) {
            return new FlacDecoder(file, start);
        }
        if (file.has(start, "RIFF") && file.has(start + 8, "WAVE")) {
            return new WavHeader(file, start).openDecoder();
        }
        // An MP3 has no signature, and the search for its frames could find some inside another format.
        Optional<String> refusal = file.formatAt(start)
                .filter(FileFormat::isCertain)
                .flatMap(format -> format.refusalAs(FileFormat.Kind.SOUND));
        if (refusal.isPresent()) {
            throw file.fault(refusal.get());
        }
        return new Mp3Decoder(file, start, file.size());
    }

    /** A sound of no length. */
    public static Decoder empty() {
        Decoder empty = new Decoder(new EncodedFile("", new byte[0])) {
            @Override
            int decode(long first, int count, float[] stereo, int offset) {
                return 0;
            }
        };
        empty.setFormat(1, LOWEST_RATE);
        return empty;
    }

    /** ID3 tags are skipped by their size, since cover art can look like sound. */
    static long afterTags(EncodedFile file, long from) {
        long start = from;
        while (file.has(start, "ID3")) {
            long size = 0;
            for (int i = 6; i < 10; i++) {
                size = size << 7 | (file.at(start + i) & 127);
            }
            start += size + ((file.at(start + 5) & 16) == 0 ? 10 : 20);
        }
        return start;
    }

    final void setFormat(int channelCount, long sampleRate) {
        if (channelCount < 1 || channelCount > 2 || sampleRate < LOWEST_RATE || sampleRate > HIGHEST_RATE) {
            throw file.fault("it has " + channelCount + " channels at " + sampleRate + " Hz; mono or stereo from "
                    + LOWEST_RATE + " to " + HIGHEST_RATE + " Hz is supported, so " + FileFormat.Kind.SOUND.advice());
        }
        channels = channelCount;
        rate = (int) sampleRate;
    }

    public final int rate() {
        return rate;
    }

    public final long frames() {
        return frames;
    }

    /** Writes frames, from any frame on, as left and right pairs. They must lie within the file. */
    public final void read(long first, int count, float[] stereo, int offset) {
        try {
            for (int done = 0; done < count; ) {
                int decoded = decode(first + done, count - done, stereo, offset + 2 * done);
                if (decoded <= 0) {
                    throw file.fault("the sound is cut short or damaged at " + (first + done) / rate + " s");
                }
                done += decoded;
            }
        } catch (IndexOutOfBoundsException e) {
            throw file.fault("the sound is damaged near " + first / rate + " s");
        }
    }

    /** Writes up to {@code count} frames, mono to both sides, and returns how many. */
    abstract int decode(long first, int count, float[] stereo, int offset);
}
