package dev.rille.runtime.audio.internal.codec;

/** What the chunks of a WAV file say about its sound. */
final class WavHeader {
    static final int INTEGERS = 1;
    static final int MS_ADPCM = 2;
    static final int FLOATS = 3;
    static final int A_LAW = 6;
    static final int MU_LAW = 7;
    static final int IMA_ADPCM = 0x11;
    private static final int MP3 = 0x55;
    private static final int EXTENSIBLE = 0xFFFE;

    final int encoding;
    final int channels;
    final long rate;
    final int blockBytes;
    final int bits;

    /** Where the encoding's own settings lie in the file. */
    final long settings;

    final long settingsBytes;
    final long data;
    final long dataBytes;

    /** The length in frames that a compressed file states, or 0. */
    final long statedFrames;

    private final EncodedFile file;
    private final long start;

    WavHeader(EncodedFile file, long start) {
        this.file = file;
        this.start = start;
        long format = requiredChunk("fmt ");
        data = requiredChunk("data");
        boolean extensible = file.littleEndian(format, 2) == EXTENSIBLE;
        encoding = (int) file.littleEndian(extensible ? format + 24 : format, 2);
        channels = (int) file.littleEndian(format + 2, 2);
        rate = file.littleEndian(format + 4, 4);
        blockBytes = (int) file.littleEndian(format + 12, 2);
        bits = (int) file.littleEndian(format + 14, 2);
        settings = format + (extensible ? 40 : 18);
        settingsBytes = format + file.littleEndian(format - 4, 4) - settings;
        // A program that writes to a pipe cannot know the length, and leaves a huge one.
        long declared = file.littleEndian(data - 4, 4);
        if (declared > file.size() - data + 8 && declared < 0x7F000000L) {
            throw file.fault("the file is cut short");
        }
        dataBytes = Math.min(declared, file.size() - data);
        long fact = chunk("fact", data);
        statedFrames = fact < 0 ? 0 : file.littleEndian(fact, 4);
    }

    private long chunk(String name, long end) {
        for (long at = start + 12; at + 8 <= end && file.has(start + 8, "WAVE"); ) {
            if (file.has(at, name)) {
                return at + 8;
            }
            long size = file.littleEndian(at + 4, 4);
            at += 8 + size + (size & 1);
        }
        return -1;
    }

    private long requiredChunk(String name) {
        long found = chunk(name, file.size());
        if (found < 0) {
            throw file.fault("not a WAV file, or a damaged one: it has no '" + name.strip() + "' chunk");
        }
        return found;
    }

    Decoder openDecoder() {
        return switch (encoding) {
            case INTEGERS, FLOATS, A_LAW, MU_LAW -> new WavDecoder(file, this);
            case MS_ADPCM -> new MsAdpcmDecoder(file, this);
            case IMA_ADPCM -> new ImaAdpcmDecoder(file, this);
            case MP3 -> new Mp3Decoder(file, Decoder.afterTags(file, data), data + dataBytes);
            default -> throw file.unsupported("a WAV file in " + encodingName());
        };
    }

    private String encodingName() {
        return switch (encoding) {
            case 0x0A, 0x160, 0x161, 0x162, 0x163 -> "WMA";
            case 0x10, 0x17 -> "OKI ADPCM";
            case 0x14, 0x42 -> "G.723";
            case 0x20 -> "Yamaha ADPCM";
            case 0x22 -> "TrueSpeech";
            case 0x31, 0x32 -> "GSM 6.10";
            case 0x38 -> "NMS ADPCM";
            case 0x40 -> "G.721 ADPCM";
            case 0x45, 0x64 -> "G.726 ADPCM";
            case 0x50 -> "MP2 (MPEG layer I or II)";
            case 0x57, 0x58 -> "AMR";
            case 0x65, 0x28F -> "G.722 ADPCM";
            case 0x69 -> "Xbox ADPCM";
            case 0x92, 0x2000 -> "AC-3";
            case 0xFF, 0x1600, 0x1602, 0x1610, 0x706D, 0xA106 -> "AAC";
            case 0x165, 0x166 -> "XMA";
            case 0x200 -> "Creative ADPCM";
            case 0x270 -> "ATRAC3";
            case 0x2001 -> "DTS";
            case 0x5346 -> "Flash ADPCM";
            case 0x566F, 0x674F, 0x6750, 0x6751, 0x676F, 0x6770, 0x6771 -> "Vorbis";
            case 0x704F -> "Opus";
            case 0xA109 -> "Speex";
            case 0xF1AC -> "FLAC";
            default -> String.format("the encoding 0x%04X", encoding);
        };
    }
}
