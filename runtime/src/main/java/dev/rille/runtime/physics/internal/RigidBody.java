package dev.rille.runtime.physics.internal;

import com.badlogic.gdx.physics.box2d.Body;
import com.badlogic.gdx.physics.box2d.BodyDef;
import dev.rille.runtime.handle.internal.Resource;
import dev.rille.runtime.shape.Shapes;

/**
 * A Box2D body, with the shape that it was made from.
 *
 * @param round whether it is a circle, whose diameter is the width
 */
record RigidBody(Body body, boolean round, float width, float height, float mass) implements Resource {
    void draw(Shapes shapes, long color) {
        float x = body.getPosition().x * Units.PIXELS_PER_METRE;
        float y = body.getPosition().y * Units.PIXELS_PER_METRE;
        if (round) {
            shapes.drawCircle(x, y, width / 2, color);
            return;
        }
        float cos = (float) Math.cos(body.getAngle());
        float sin = (float) Math.sin(body.getAngle());
        // The two diagonals, from the centre to a corner.
        float ax = (width * cos - height * sin) / 2;
        float ay = (width * sin + height * cos) / 2;
        float bx = (width * cos + height * sin) / 2;
        float by = (width * sin - height * cos) / 2;
        shapes.drawTriangle(x + ax, y + ay, x + bx, y + by, x - ax, y - ay, color);
        shapes.drawTriangle(x + ax, y + ay, x - ax, y - ay, x - bx, y - by, color);
    }

    @Override
    public Runnable saveState() {
        BodyDef.BodyType type = body.getType();
        com.badlogic.gdx.math.Vector2 position = body.getPosition().cpy();
        com.badlogic.gdx.math.Vector2 velocity = body.getLinearVelocity().cpy();
        float angle = body.getAngle();
        float spin = body.getAngularVelocity();
        float restitution = body.getFixtureList().first().getRestitution();
        return () -> {
            body.setType(type);
            // Moving a body, even to where it is, would disturb the world.
            if (!position.equals(body.getPosition()) || angle != body.getAngle()) {
                body.setTransform(position, angle);
            }
            if (!velocity.equals(body.getLinearVelocity()) || spin != body.getAngularVelocity()) {
                body.setLinearVelocity(velocity);
                body.setAngularVelocity(spin);
            }
            body.getFixtureList().first().setRestitution(restitution);
        };
    }

    @Override
    public void release() {
        body.getWorld().destroyBody(body);
    }
}
