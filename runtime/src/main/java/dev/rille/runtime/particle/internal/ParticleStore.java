package dev.rille.runtime.particle.internal;

import dev.rille.runtime.frame.internal.CommandBuffer;
import dev.rille.runtime.frame.internal.FrameClock;
import dev.rille.runtime.handle.internal.HandleRegistry;
import dev.rille.runtime.handle.internal.Subject;
import dev.rille.runtime.particle.Particles;
import dev.rille.runtime.texture.internal.TextureStore;

public final class ParticleStore implements Particles, Subject {
    public ParticleStore(HandleRegistry handles, CommandBuffer commands, TextureStore textures, FrameClock time) {}
    /** Called once a frame, after the modules' update. */
    public void advance() {}
}
