package dev.rille.runtime.desktop.internal.box2d;

import com.badlogic.gdx.physics.box2d.Fixture;
import dev.rille.runtime.physics.internal.solver.SolverShape;
import org.joml.Vector2fc;

record Box2dShape(Fixture fixture) implements SolverShape {
    @Override
    public void setSurface(float friction, float restitution, boolean sensor) {
        fixture.setRestitution(restitution);
        fixture.setFriction(friction);
        fixture.setSensor(sensor);
    }

    @Override
    public void refilter() {
        fixture.refilter();
    }

    @Override
    public boolean contains(Vector2fc point) {
        return fixture.testPoint(point.x(), point.y());
    }

    @Override
    public void destroy() {
        fixture.getBody().destroyFixture(fixture);
    }
}
