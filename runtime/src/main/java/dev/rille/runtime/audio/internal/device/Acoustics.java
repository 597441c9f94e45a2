package dev.rille.runtime.audio.internal.device;

/**
 * A reverb, in terms that any device can follow.
 *
 * @param decay the seconds in which the tail falls by 60 dB
 * @param trebleDecay the same for high tones, as a part of the decay
 * @param delay the seconds until the first echo
 */
public record Acoustics(float decay, float trebleDecay, float delay) {}
