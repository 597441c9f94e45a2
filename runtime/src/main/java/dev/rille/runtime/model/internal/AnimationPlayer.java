package dev.rille.runtime.model.internal;

import dev.rille.runtime.error.internal.Check;
import dev.rille.runtime.frame.Time;
import dev.rille.runtime.model.Animations;
import dev.rille.runtime.model.internal.data.Clip;
import java.util.List;
import org.joml.Matrix4f;
import org.joml.Vector3f;

public final class AnimationPlayer implements Animations {
    private final ModelStore models;
    private final Time time;

    public AnimationPlayer(ModelStore models, Time time) {
        this.models = models;
        this.time = time;
    }

    /** A model with no clips ignores any, so that a game goes on with a stand-in. */
    static int playable(Model model, int clip) {
        int count = model.data().clips().size();
        return count == 0 ? -1 : (int) Check.range("clip", clip, -1, count - 1);
    }

    static float timeOfFrame(Model model, int clip, double frame) {
        Check.range("frame", frame, -1e15, 1e15);
        return clip < 0
                ? 0
                : Playback.wrap(
                        frame / FRAMES_PER_SECOND,
                        model.data().clips().get(clip).duration());
    }

    private Clip clip(long handle, int index) {
        Model model = models.get(handle);
        return playable(model, index) < 0
                ? new Clip("", List.of(), 0)
                : model.data().clips().get(index);
    }

    @Override
    public int count(long model) {
        return models.get(model).data().clips().size();
    }

    @Override
    public int find(long model, String name) {
        List<String> names =
                models.get(model).data().clips().stream().map(Clip::name).toList();
        if (!names.isEmpty() && !names.contains(name)) {
            throw NodeNames.unknown("clip", name, names);
        }
        return names.indexOf(name);
    }

    @Override
    public String name(long model, int clip) {
        return clip(model, clip).name();
    }

    @Override
    public double duration(long model, int clip) {
        return clip(model, clip).duration();
    }

    @Override
    public int frameCount(long model, int clip) {
        return (int) Math.max(1, Math.ceil(duration(model, clip) * FRAMES_PER_SECOND - 1e-3));
    }

    private void start(Model model, Playback playback) {
        model.playing = playback;
        model.heldByDraw = false;
    }

    @Override
    public void pose(long handle, int clip, double frame) {
        Model model = models.get(handle);
        int known = playable(model, clip);
        start(model, new Playback(known, 0, timeOfFrame(model, known, frame), 0, false));
        model.fadeLength = 0;
    }

    @Override
    public void play(long handle, int clip, double speed, boolean loop, double fade) {
        Check.range("speed", speed, -1000, 1000);
        float fadeLength = Check.level("fade", fade, 0, 3600);
        Model model = models.get(handle);
        int known = playable(model, clip);
        double now = time.elapsed();
        boolean goesOn = known == model.playing.clip() && (model.playing.speed() == 0 || isPlaying(handle));
        if (!goesOn) {
            model.fading = model.playing;
            model.fadeStart = now;
            model.fadeLength = fadeLength;
        }
        start(
                model,
                new Playback(known, now, goesOn ? time(handle) : speed < 0 ? duration(handle, known) : 0, speed, loop));
    }

    @Override
    public void seek(long handle, double seconds) {
        Check.range("time", seconds, -1e12, 1e12);
        Model model = models.get(handle);
        start(
                model,
                new Playback(
                        model.playing.clip(), time.elapsed(), seconds, model.playing.speed(), model.playing.loop()));
    }

    @Override
    public double time(long model) {
        return models.get(model).playing.time(models.get(model).data(), time.elapsed());
    }

    @Override
    public boolean isPlaying(long model) {
        return models.get(model).playing.isPlaying(models.get(model).data(), time.elapsed());
    }

    @Override
    public List<String> jointNames(long model) {
        return NodeNames.of(models.get(model).data());
    }

    @Override
    public void jointTransform(long handle, String name, Vector3f position, Vector3f rotation, Vector3f scale) {
        Model model = models.get(handle);
        Matrix4f world = model.placement(new Matrix4f());
        if (!model.isStandIn()) {
            world.mul(models.pose(model).node(NodeNames.require(name, model.data())));
        }
        world.getTranslation(position);
        world.getScale(scale);
        scale.x *= world.determinant3x3() < 0 ? -1 : 1;
        world.scale(1 / scale.x, 1 / scale.y, 1 / scale.z);
        // Straight up or down, X and Z turn about the same axis, and X takes all of it.
        boolean locked = Math.abs(world.m02()) > 0.999999f;
        rotation.set(
                Math.toDegrees(locked ? Math.atan2(-world.m21(), world.m11()) : Math.atan2(world.m12(), world.m22())),
                Math.toDegrees(Math.atan2(-world.m02(), Math.hypot(world.m00(), world.m01()))),
                locked ? 0 : Math.toDegrees(Math.atan2(world.m01(), world.m00())));
        if (!rotation.isFinite()) {
            rotation.zero();
        }
    }
}
