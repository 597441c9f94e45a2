package dev.rille.runtime.light.internal;

import static java.util.Objects.requireNonNull;

import dev.rille.runtime.color.internal.ColorStore;
import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.error.internal.Check;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.handle.internal.HandleBits;
import dev.rille.runtime.handle.internal.HandlePool;
import dev.rille.runtime.handle.internal.HandleRegistry;
import dev.rille.runtime.handle.internal.Subject;
import dev.rille.runtime.light.Lighting;
import dev.rille.runtime.light.Lights;
import dev.rille.runtime.light.ShadowSettings;
import java.util.function.Consumer;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;

public final class LightStore implements Lights, Subject {
    private static final double LARGEST = 1e12;

    private final HandlePool<Light> pool;
    private final ColorStore colors;
    private final Lighting lighting;
    private ShadowSettings settings = ShadowSettings.DEFAULT;
    private boolean shadowsEnabled;
    private @Nullable LightsSnapshot shown;

    public LightStore(HandleRegistry handles, ColorStore colors, Lighting lighting) {
        this.colors = colors;
        this.lighting = lighting;
        pool = handles.newPool(HandleKind.LIGHT);
    }

    public void copyTo(LightsSnapshot snapshot) {
        snapshot.settings = settings;
        snapshot.shadowsEnabled = shadowsEnabled;
        snapshot.count = 0;
        pool.forEach(snapshot.adder);
    }

    /** Answers the renderer from a snapshot, or with null from the present state. */
    public void show(@Nullable LightsSnapshot snapshot) {
        shown = snapshot;
    }

    /** Lights that are switched off count too, so that switching one needs no other shader. */
    public boolean hasLocalLights() {
        return (shown == null ? pool.count() : shown.count) > 0 && lighting.isEnabled();
    }

    public void forEach(Consumer<Light> action) {
        if (shown == null) {
            pool.forEach(action);
        } else {
            shown.forEach(action);
        }
    }

    public boolean sunCastsShadows() {
        return (shown == null ? shadowsEnabled : shown.shadowsEnabled) && lighting.isEnabled();
    }

    public ShadowSettings shadowSettings() {
        return shown == null ? settings : shown.settings;
    }

    @Override
    public long createPoint(float x, float y, float z, long color, float intensity, float range) {
        return add(setUp(new Light(false), x, y, z, color, intensity, range));
    }

    @Override
    public long createSpot(
            float x, float y, float z, float dx, float dy, float dz, long color, float intensity, float range) {
        Light light = setUp(new Light(true), x, y, z, color, intensity, range);
        turn(light, dx, dy, dz);
        return add(light);
    }

    private long add(Light light) {
        long handle = pool.add(light);
        lighting.setEnabled(true);
        return handle;
    }

    private Light setUp(Light light, float x, float y, float z, long color, float intensity, float range) {
        pool.checkThread();
        move(light, x, y, z);
        light.setColor(colors.packed(color));
        light.intensity = checkedIntensity(intensity);
        light.range = checkedRange(range);
        return light;
    }

    private static void move(Light light, float x, float y, float z) {
        light.position.set(
                Check.range("x", x, -LARGEST, LARGEST),
                Check.range("y", y, -LARGEST, LARGEST),
                Check.range("z", z, -LARGEST, LARGEST));
    }

    private static void turn(Light light, double x, double y, double z) {
        double length = Math.sqrt(x * x + y * y + z * z);
        if (length == 0 || !Double.isFinite(length)) {
            throw new ArgumentException("direction", "must be finite and not 0, 0, 0");
        }
        light.direction.set(x / length, y / length, z / length);
    }

    private static float checkedIntensity(float intensity) {
        return Check.level("intensity", intensity, 0, LARGEST);
    }

    private static float checkedRange(float range) {
        return range == Float.POSITIVE_INFINITY ? 0 : Check.range("range", range, 0, LARGEST);
    }

    private Light spot(long handle) {
        Light light = pool.get(handle);
        if (!light.spot) {
            throw new ArgumentException("light", "must be a spot light, got a point light");
        }
        return light;
    }

    @Override
    public void destroy(long light) {
        pool.destroy(light);
    }

    @Override
    public void setPosition(long light, float x, float y, float z) {
        move(pool.get(light), x, y, z);
    }

    @Override
    public Vector3f position(long light, Vector3f out) {
        return out.set(pool.get(light).position);
    }

    @Override
    public void setDirection(long light, float x, float y, float z) {
        turn(spot(light), x, y, z);
    }

    @Override
    public Vector3f direction(long light, Vector3f out) {
        return out.set(spot(light).direction);
    }

    @Override
    public void setColor(long light, long color) {
        pool.get(light).setColor(colors.packed(color));
    }

    @Override
    public long color(long light) {
        return HandleBits.colorValue(pool.get(light).color());
    }

    @Override
    public void setIntensity(long light, float intensity) {
        pool.get(light).intensity = checkedIntensity(intensity);
    }

    @Override
    public float intensity(long light) {
        return pool.get(light).intensity;
    }

    @Override
    public void setRange(long light, float range) {
        pool.get(light).range = checkedRange(range);
    }

    @Override
    public float range(long light) {
        return pool.get(light).range;
    }

    @Override
    public void setCone(long light, float inner, float outer) {
        Light spot = spot(light);
        Check.range("outer", outer, 0.1f, 90);
        if (inner > outer) {
            throw new ArgumentException("inner", "must not be more than the outer angle");
        }
        spot.setCone(Check.range("inner", inner, 0, outer), outer);
    }

    @Override
    public float innerAngle(long light) {
        return spot(light).inner;
    }

    @Override
    public float outerAngle(long light) {
        return spot(light).outer;
    }

    @Override
    public void setEnabled(long light, boolean enabled) {
        pool.get(light).enabled = enabled;
    }

    @Override
    public boolean isEnabled(long light) {
        return pool.get(light).enabled;
    }

    @Override
    public void setShadows(long light, boolean casts) {
        (casts ? spot(light) : pool.get(light)).shadows = casts;
    }

    @Override
    public boolean hasShadows(long light) {
        return pool.get(light).shadows;
    }

    @Override
    public void enableShadows(ShadowSettings settings) {
        lighting.setEnabled(true);
        this.settings = requireNonNull(settings, "settings");
        shadowsEnabled = true;
    }

    @Override
    public void disableShadows() {
        pool.checkThread();
        shadowsEnabled = false;
    }

    @Override
    public boolean areShadowsEnabled() {
        pool.checkThread();
        return shadowsEnabled;
    }

    @Override
    public Runnable saveForReload() {
        ShadowSettings savedSettings = settings;
        boolean savedEnabled = shadowsEnabled;
        return () -> {
            settings = savedSettings;
            shadowsEnabled = savedEnabled;
        };
    }
}
