package dev.rille.runtime.testing;

import dev.rille.loader.Mount;
import dev.rille.runtime.audio.Music;
import dev.rille.runtime.audio.Sounds;
import dev.rille.runtime.audio.Volumes;
import dev.rille.runtime.camera.Cameras;
import dev.rille.runtime.camera.Projection;
import dev.rille.runtime.color.Colors;
import dev.rille.runtime.draw2d.Cameras2d;
import dev.rille.runtime.draw2d.DrawState;
import dev.rille.runtime.draw2d.Shaders;
import dev.rille.runtime.event.EventBus;
import dev.rille.runtime.frame.Time;
import dev.rille.runtime.handle.Handles;
import dev.rille.runtime.host.Devices;
import dev.rille.runtime.host.HostConfig;
import dev.rille.runtime.light.Lighting;
import dev.rille.runtime.model.Animations;
import dev.rille.runtime.model.Models;
import dev.rille.runtime.module.GameModule;
import dev.rille.runtime.module.Services;
import dev.rille.runtime.physics.Bodies;
import dev.rille.runtime.physics.Joints;
import dev.rille.runtime.physics.Physics;
import dev.rille.runtime.pick.Picker;
import dev.rille.runtime.platform.Screenshot;
import dev.rille.runtime.shape.Shapes;
import dev.rille.runtime.sprite.Sprites2d;
import dev.rille.runtime.sprite.Sprites3d;
import dev.rille.runtime.text.Fonts;
import dev.rille.runtime.texture.Textures;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** Drives a host through the Java API. A call between two ticks belongs to the next frame. */
public abstract class RuntimeTest extends HostedTest {
    /** In place of a colour or a tint: white. */
    protected static final long PLAIN = 0;

    protected static final Vector3fc ZERO = new Vector3f();
    protected static final Vector3fc ONE = new Vector3f(1);
    protected static final Vector3fc UP = new Vector3f(0, 1, 0);

    protected Animations animations;
    protected Bodies bodies;
    protected Cameras cameras;
    protected Cameras2d cameras2d;
    protected Colors colors;
    protected DrawState drawState;
    protected EventBus events;
    protected Fonts fonts;
    protected Handles handles;
    protected Joints joints;
    protected Lighting lighting;
    protected Models models;
    protected Music music;
    protected Physics physics;
    protected Picker picker;
    protected Shaders shaders;
    protected Shapes shapes;
    protected Sounds sounds;
    protected Sprites2d sprites2d;
    protected Sprites3d sprites3d;
    protected Textures textures;
    protected Time time;
    protected Volumes volumes;

    protected Runnable onFixedUpdate = () -> {};
    protected Runnable onUpdate = () -> {};
    protected Runnable onDraw = () -> {};

    private final class Hooks implements GameModule {
        @Override
        public String name() {
            return "test";
        }

        @Override
        public void fixedUpdate(double dt) {
            onFixedUpdate.run();
        }

        @Override
        public void update(double dt) {
            onUpdate.run();
        }

        @Override
        public void draw(double alpha) {
            onDraw.run();
        }
    }

    /** Starts a host, which has no devices unless the test has asked for them. */
    protected void start() {
        host = TestHosts.open(new HostConfig(config).mount(Mount.folder(folder)).module(new Hooks()));
        host.start();
        Services all = host.services();
        animations = all.animations();
        bodies = all.physics().bodies();
        cameras = all.cameras();
        cameras2d = all.cameras2d();
        colors = all.colors();
        drawState = all.drawState();
        events = all.events();
        fonts = all.fonts();
        handles = all.handles();
        joints = all.physics().joints();
        lighting = all.lighting();
        models = all.models();
        music = all.music();
        physics = all.physics();
        picker = all.picker();
        shaders = all.shaders();
        shapes = all.shapes();
        sounds = all.sounds();
        sprites2d = all.sprites2d();
        sprites3d = all.sprites3d();
        textures = all.textures();
        time = all.time();
        volumes = all.volumes();
    }

    protected void startHeadless() {
        TestHosts.needGraphics();
        config.devices(Devices.HEADLESS);
        start();
    }

    /** Ticks until that many frames have run since the start. */
    protected void tickTo(int frame) {
        tick(frame - (int) time.frame());
    }

    /** Runs a frame, and returns its picture. */
    protected Screenshot drawn() {
        tick(1);
        return host.screenshot();
    }

    /** Replaces a file, and ticks until the host has logged that it took or refused it. */
    protected void edit(String path, byte[] bytes) {
        int before = logged.size();
        write(path, bytes);
        tickUntil(() -> logged.size() > before);
    }

    /** Looks along -z and shows 50 pixels to the unit, with the origin at 100, 100. */
    protected void lookFromTheFront() {
        cameras.set(Cameras.DEFAULT, vec(0, 0, 10), ZERO, UP, 4, Projection.ORTHOGRAPHIC);
    }

    /** The box around a model: its least x, y and z, and then its greatest. */
    protected float[] bounds(long model) {
        Vector3f min = new Vector3f();
        Vector3f max = new Vector3f();
        models.bounds(model, min, max);
        return new float[] {min.x, min.y, min.z, max.x, max.y, max.z};
    }

    protected boolean hits(long model, float x, float y) {
        return picker.pickModel(model, x, y, cameras.active()).isPresent();
    }

    protected static Vector3f vec(double x, double y, double z) {
        return new Vector3f((float) x, (float) y, (float) z);
    }

    protected static long rgb(int red, int green, int blue) {
        return Colors.rgba(red, green, blue, 255);
    }

    protected static int[] hundredths(float... values) {
        return IntStream.range(0, values.length)
                .map(i -> Math.round(100 * values[i]))
                .toArray();
    }

    protected static int[] hundredths(Vector3fc... vectors) {
        return Stream.of(vectors)
                .flatMapToInt(v -> IntStream.of(hundredths(v.x(), v.y(), v.z())))
                .toArray();
    }
}
