package dev.rille.runtime.audio.internal;

import dev.rille.loader.LoadException;
import dev.rille.runtime.asset.internal.AssetLibrary;
import dev.rille.runtime.audio.AudioQueues;
import dev.rille.runtime.audio.Bus;
import dev.rille.runtime.audio.BusEffects;
import dev.rille.runtime.audio.Volumes;
import dev.rille.runtime.audio.internal.device.AudioDevice;
import dev.rille.runtime.audio.internal.device.AudioOutput;
import dev.rille.runtime.camera.Cameras;
import dev.rille.runtime.frame.CommandType;
import dev.rille.runtime.frame.Phase;
import dev.rille.runtime.frame.internal.AudioCommandCodec;
import dev.rille.runtime.frame.internal.CommandBuffer;
import dev.rille.runtime.frame.internal.CommandCursor;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.handle.internal.HandleBits;
import dev.rille.runtime.handle.internal.HandleRegistry;
import dev.rille.runtime.handle.internal.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The audio phase. Voices, tracks and queues hold the truth, and a device, when there is one, follows them. */
public final class Mixer implements Subject, AutoCloseable {
    private final SoundStore sounds;
    private final MusicStore music;
    private final AudioQueueStore queues;
    private final BusVolumes volumes;
    private final BusEffectSettings effects;
    private final CommandCursor commands;
    private final Cameras cameras;
    private final Consumer<LoadException> faults;
    private @Nullable AudioOutput output;
    private @Nullable Speakers speakers;

    public Mixer(HandleRegistry handles, AssetLibrary library, CommandBuffer commands, Cameras cameras) {
        sounds = new SoundStore(handles, library, commands);
        music = new MusicStore(handles, library, commands);
        queues = new AudioQueueStore(handles, commands);
        volumes = new BusVolumes(commands);
        effects = new BusEffectSettings(commands);
        this.commands = commands.read(Phase.AUDIO);
        this.cameras = cameras;
        this.faults = library::report;
        sounds.files.onDiscard(samples -> Optional.ofNullable(speakers).ifPresent(device -> device.discard(samples)));
        music.files.onDiscard(decoder -> Optional.ofNullable(speakers).ifPresent(device -> device.discard(decoder)));
    }

    public SoundStore sounds() {
        return sounds;
    }

    public MusicStore music() {
        return music;
    }

    public Volumes volumes() {
        return volumes;
    }

    public AudioQueues queues() {
        return queues;
    }

    public BusEffects effects() {
        return effects;
    }

    /** Silences what has just been destroyed. */
    @Override
    public void endRun() {
        drain(0);
    }

    /** A failed reload needs nothing put back, because its commands are dropped. */
    @Override
    public Runnable saveForRestart() {
        List<Runnable> undo = new ArrayList<>();
        for (Bus bus : Bus.values()) {
            float level = volumes.get(bus);
            undo.add(() -> volumes.set(bus, level));
        }
        undo.add(effects.save());
        return () -> undo.forEach(Runnable::run);
    }

    /** Plays on an output from now on, and closes it in the end. */
    public void connect(AudioOutput opened) {
        output = opened;
        playOn(opened.device());
    }

    @SuppressWarnings("ReferenceEquality")
    private void playOn(@Nullable AudioDevice device) {
        if (speakers != null && speakers.device != device) {
            speakers.close();
            speakers = null;
        }
        if (speakers == null && device != null) {
            speakers = new Speakers(device, sounds.voices, queues.all);
        }
    }

    /** Stops the device, which would otherwise play on between frames, or lets it go on. */
    public void setPaused(boolean paused) {
        if (speakers != null) {
            speakers.device.setPaused(paused);
        }
    }

    public void drain(double dt) {
        if (output != null) {
            output.update();
            playOn(output.device());
        }
        drain(dt, speakers);
    }

    /** Moves sounds and music on as if there were no device. */
    public void drainSilently(double dt) {
        drain(dt, null);
    }

    private void drain(double dt, @Nullable Speakers speakers) {
        sounds.voices.dropReleased();
        for (commands.rewind(); commands.next(); ) {
            apply(commands);
        }
        sounds.voices.hearFrom(cameras);
        if (speakers != null) {
            speakers.play(music.tracks, volumes, effects, dt);
        }
        sounds.voices.advance(dt);
        queues.advance(dt);
        effects.advance(dt);
        for (int i = 0; i < music.tracks.size(); i++) {
            advance(music.tracks.get(i), dt, speakers);
        }
    }

    private void apply(CommandCursor command) {
        if (command.type() == CommandType.SET_VOLUME) {
            AudioCommandCodec.readVolume(command, volumes);
        } else if (BusEffectSettings.takes(command.type())) {
            AudioCommandCodec.readBusEffect(command, effects);
        } else if (HandleBits.kindCode(command.handle()) == HandleKind.AUDIO_QUEUE.code()) {
            AudioCommandCodec.readQueue(command, queues);
        } else if (HandleBits.kindCode(command.handle()) == HandleKind.MUSIC.code()) {
            Track track = music.pool.pinned(command.handle());
            track.transport.apply(command, track.length());
        } else {
            AudioCommandCodec.readSound(command, sounds.voices);
        }
    }

    private void advance(Track track, double dt, @Nullable Speakers speakers) {
        // A source on a device that has just gone says that it has played everything.
        if (track.transport.playing
                && (speakers == null || !speakers.device.isConnected() || !speakers.advance(track, faults))) {
            track.transport.advance(dt * track.transport.pitch, track.length());
        }
        track.transport.advanceFades(dt);
    }

    @Override
    public void close() {
        playOn(null);
        if (output != null) {
            output.close();
        }
    }
}
