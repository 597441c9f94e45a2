package dev.rille.runtime.audio.internal.codec.vorbis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Which floor and residue each channel has, and which channels are coded as a magnitude and an angle. */
final class Mapping {
    private final List<Channel> channels;
    private final List<Coupling> couplings = new ArrayList<>();
    private final List<Submap> submaps = new ArrayList<>();
    private final List<Floor> floorOfChannel = new ArrayList<>();

    private record Coupling(Channel magnitude, Channel angle) {}

    private record Submap(Floor floor, Residue residue, List<Channel> channels) {}

    Mapping(Bits bits, List<Channel> channels, List<Floor> floors, List<Residue> residues) {
        this.channels = channels;
        Bits.require(bits.read(16) == 0, "a mapping is of an unknown kind");
        int submapCount = bits.flag() ? bits.read(4) + 1 : 1;
        int width = Bits.width(channels.size() - 1);
        for (int steps = bits.flag() ? bits.read(8) + 1 : 0; steps > 0; steps--) {
            couplings.add(0, new Coupling(bits.choose(width, channels), bits.choose(width, channels)));
        }
        Bits.require(bits.read(2) == 0, "a mapping is of an unknown kind");
        int[] submapOf = new int[channels.size()];
        Arrays.setAll(submapOf, channel -> submapCount > 1 ? bits.read(4) : 0);
        while (submaps.size() < submapCount) {
            bits.read(8);
            submaps.add(new Submap(bits.choose(8, floors), bits.choose(8, residues), new ArrayList<>()));
        }
        for (int channel = 0; channel < submapOf.length; channel++) {
            Submap submap = Bits.item(submaps, submapOf[channel]);
            submap.channels.add(channels.get(channel));
            floorOfChannel.add(submap.floor);
        }
    }

    /** Leaves a spectrum in each channel. */
    void read(Bits bits, int length) {
        for (int i = 0; i < channels.size(); i++) {
            Channel channel = channels.get(i);
            channel.sounds = floorOfChannel.get(i).read(bits, channel.floorHeights);
            channel.wanted = channel.sounds;
            Arrays.fill(channel.spectrum, 0, length, 0);
        }
        for (Coupling pair : couplings) {
            pair.magnitude.wanted |= pair.angle.wanted;
            pair.angle.wanted = pair.magnitude.wanted;
        }
        for (Submap submap : submaps) {
            if (!submap.channels.isEmpty()) {
                submap.residue.read(bits, submap.channels, length);
            }
        }
        for (Coupling pair : couplings) {
            uncouple(pair.magnitude.spectrum, pair.angle.spectrum, length);
        }
        for (int i = 0; i < channels.size(); i++) {
            Channel channel = channels.get(i);
            if (channel.sounds) {
                floorOfChannel.get(i).apply(channel.floorHeights, channel.spectrum, length);
            } else {
                Arrays.fill(channel.spectrum, 0, length, 0);
            }
        }
    }

    private static void uncouple(float[] magnitudes, float[] angles, int length) {
        for (int i = 0; i < length; i++) {
            float magnitude = magnitudes[i];
            float turned = magnitude > 0 ? angles[i] : -angles[i];
            if (angles[i] > 0) {
                angles[i] = magnitude - turned;
            } else {
                angles[i] = magnitude;
                magnitudes[i] = magnitude + turned;
            }
        }
    }
}
