package dev.rille.runtime.physics.internal;

import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.error.internal.Check;
import dev.rille.runtime.handle.internal.HandlePool;
import dev.rille.runtime.physics.Bodies;
import dev.rille.runtime.physics.BodyShape;
import dev.rille.runtime.physics.BodyType;
import java.util.function.Consumer;

/** The half of {@link BodyStore} that reads and changes {@link BodySettings}. */
abstract class BodySettingStore implements Bodies {
    final HandlePool<RigidBody> pool;

    BodySettingStore(HandlePool<RigidBody> pool) {
        this.pool = pool;
    }

    private BodySettings settings(long body) {
        return pool.get(body).settings;
    }

    private void change(long body, Consumer<BodySettings> edit) {
        BodySettings settings = settings(body).copy();
        edit.accept(settings);
        pool.get(body).setSettings(settings);
    }

    @Override
    public void setType(long body, BodyType type) {
        if (type == BodyType.DYNAMIC && shape(body) == BodyShape.CHAIN) {
            throw new ArgumentException("type", "a chain has no mass, so it cannot be dynamic");
        }
        if (type != BodyType.STATIC && shape(body) == BodyShape.TILEMAP) {
            throw new ArgumentException("type", "a tile map's body is always static");
        }
        // Box2D aborts on a mouse joint whose body has no mass.
        pool.get(body).breakJoints(joint -> type != BodyType.DYNAMIC && joint.kind == Joint.Kind.MOUSE);

        change(body, settings -> settings.type = type);
    }

    @Override
    public BodyType type(long body) {
        return settings(body).type;
    }

    @Override
    public void setRestitution(long body, float restitution) {
        change(body, settings -> settings.restitution = Units.restitution(restitution));
    }

    @Override
    public float restitution(long body) {
        return settings(body).restitution;
    }

    @Override
    public void setFriction(long body, float atRest, float sliding) {
        change(body, settings -> {
            settings.restFriction = Units.friction("static", atRest);
            settings.slidingFriction = Units.friction("dynamic", sliding);
        });
    }

    @Override
    public float restFriction(long body) {
        return settings(body).restFriction;
    }

    @Override
    public float slidingFriction(long body) {
        return settings(body).slidingFriction;
    }

    @Override
    public void setDamping(long body, float linear, float angular) {
        change(body, settings -> {
            settings.linearDamping = Check.level("linear", linear, 0, 1000);
            settings.angularDamping = Check.level("angular", angular, 0, 1000);
        });
    }

    @Override
    public float linearDamping(long body) {
        return settings(body).linearDamping;
    }

    @Override
    public float angularDamping(long body) {
        return settings(body).angularDamping;
    }

    @Override
    public void setGravityScale(long body, float scale) {
        change(body, settings -> settings.gravityScale = Check.range("scale", scale, -1000, 1000));
    }

    @Override
    public float gravityScale(long body) {
        return settings(body).gravityScale;
    }

    @Override
    public void setFixedRotation(long body, boolean fixed) {
        change(body, settings -> settings.fixedRotation = fixed);
    }

    @Override
    public boolean isFixedRotation(long body) {
        return settings(body).fixedRotation;
    }

    @Override
    public void setSensor(long body, boolean sensor) {
        change(body, settings -> settings.sensor = sensor);
    }

    @Override
    public boolean isSensor(long body) {
        return settings(body).sensor;
    }

    @Override
    public void setOneWay(long body, boolean oneWay) {
        change(body, settings -> settings.oneWay = oneWay);
    }

    @Override
    public boolean isOneWay(long body) {
        return settings(body).oneWay;
    }

    @Override
    public void setBullet(long body, boolean bullet) {
        change(body, settings -> settings.bullet = bullet);
    }

    @Override
    public boolean isBullet(long body) {
        return settings(body).bullet;
    }

    @Override
    public void setLayers(long body, int layers, int mask) {
        change(body, settings -> {
            settings.layers = Units.layers("layers", layers);
            settings.mask = Units.layers("mask", mask);
        });
    }

    @Override
    public int layers(long body) {
        return settings(body).layers;
    }

    @Override
    public int mask(long body) {
        return settings(body).mask;
    }
}
