package dev.rille.runtime.audio.internal.codec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.rille.loader.LoadException;
import dev.rille.runtime.asset.internal.FileFormat;
import dev.rille.runtime.audio.internal.codec.vorbis.Synthesis;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Ogg Vorbis. Positions are the stream's own, which need not start at 0. */
final class VorbisDecoder extends Decoder {
    private static final int IDENTIFICATION_BYTES = 30;

    private final OggPackets packets;
    private final Synthesis synthesis;
    private final int firstPage;

    /** Where the first packet's frames would lie. Those before 0 are not played. */
    private final long origin;

    private final float[] block;
    private long blockStart = Long.MAX_VALUE;
    private int blockFrames;

    VorbisDecoder(EncodedFile file, long start) {
        super(file);
        packets = new OggPackets(file, start, "\1vorbis");
        if (packets.pageCount() == 0) {
            throw file.refusal(start, FileFormat.Kind.SOUND.unsupported("an Ogg file with no Vorbis stream"));
        }
        if (!nextIsHeader(1) || packets.length < IDENTIFICATION_BYTES) {
            throw file.fault("the Vorbis headers are cut short or damaged");
        }
        ByteBuffer identification = ByteBuffer.wrap(packets.packet).order(ByteOrder.LITTLE_ENDIAN);
        setFormat(identification.get(11) & 255, Integer.toUnsignedLong(identification.getInt(12)));
        int blockSizes = identification.get(28);
        if (!nextIsHeader(3) || !nextIsHeader(5)) {
            throw file.fault("the Vorbis headers are cut short or damaged");
        }
        try {
            synthesis = new Synthesis(channels, blockSizes, packets.packet, packets.length);
            firstPage = packets.page() + 1;
            origin = findOrigin();
        } catch (IllegalArgumentException e) {
            throw damaged(e);
        }
        block = new float[2 * synthesis.mostFrames()];
        int last = lastPageUpTo(Long.MAX_VALUE, packets.pageCount());
        frames = last < firstPage ? 0 : Math.max(0, packets.granule(last) - Math.max(0, origin));
    }

    private LoadException damaged(IllegalArgumentException cause) {
        return file.fault("the Vorbis stream cannot be decoded: " + cause.getMessage());
    }

    private boolean nextIsHeader(int kind) {
        return packets.next()
                && packets.length > 6
                && packets.packet[0] == kind
                && new String(packets.packet, 1, 6, ISO_8859_1).equals("vorbis");
    }

    /** The last page's granule cuts off the end, so it says nothing of the start. */
    private long findOrigin() {
        long counted = 0;
        packets.seek(firstPage);
        while (packets.next()) {
            counted += synthesis.skip(packets.packet, packets.length);
            if (packets.endedPage() && counted > 0) {
                return packets.page() == packets.pageCount() - 1 ? 0 : packets.granule(packets.page()) - counted;
            }
        }
        return 0;
    }

    /** The last page before another whose granule is given and at most this, or one before the first. */
    private int lastPageUpTo(long granule, int before) {
        int page = before - 1;
        while (page >= firstPage && (packets.granule(page) < 0 || packets.granule(page) > granule)) {
            page--;
        }
        return page;
    }

    @Override
    int decode(long first, int count, float[] stereo, int offset) {
        long wanted = first + Math.max(0, origin);
        try {
            if (wanted < blockStart || wanted > blockStart + blockFrames) {
                seek(wanted);
            }
            while (wanted >= blockStart + blockFrames) {
                if (!packets.next()) {
                    return 0;
                }
                blockStart += blockFrames;
                blockFrames = 0;
                blockFrames = synthesis.decode(packets.packet, packets.length, block);
            }
        } catch (IllegalArgumentException e) {
            throw damaged(e);
        }
        int from = (int) (wanted - blockStart);
        int taken = Math.min(count, blockFrames - from);
        for (int i = 0; i < 2 * taken; i++) {
            stereo[offset + i] = Samples.playable(block[2 * from + i]);
        }
        return taken;
    }

    /** A block overlaps the one before, so decoding starts with the last packet of an earlier page. */
    private void seek(long wanted) {
        int anchor = lastPageUpTo(wanted, packets.pageCount());
        synthesis.restart();
        blockFrames = 0;
        blockStart = anchor < firstPage ? origin : packets.granule(anchor);
        packets.seek(Math.max(firstPage, lastPageUpTo(Long.MAX_VALUE, anchor)));
        while (anchor >= firstPage && packets.next()) {
            if (packets.page() >= anchor && packets.endedPage()) {
                synthesis.decode(packets.packet, packets.length, block);
                return;
            }
        }
    }
}
