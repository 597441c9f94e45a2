package dev.rille.runtime.physics.internal;

import dev.rille.runtime.color.Palette;
import dev.rille.runtime.physics.BodyShape;
import dev.rille.runtime.shape.Shapes;
import org.joml.Vector2f;

/** Outlines, coloured by what moves each body. */
final class DebugDrawing {

    private DebugDrawing() {}

    static void body(Shapes shapes, RigidBody body, Units units) {
        Palette color = body.settings.sensor
                ? Palette.YELLOW
                : switch (body.settings.type) {
                    case STATIC -> Palette.GREEN;
                    case KINEMATIC -> Palette.SKYBLUE;
                    case DYNAMIC -> body.body.isAwake() ? Palette.PINK : Palette.GRAY;
                };
        float[] vertices = body.vertices();
        shapes.drawPolyline(vertices, vertices.length / 2, 1, body.outline.closed, color.color());
        if (body.outline.shape == BodyShape.CIRCLE) {
            Vector2f centre = units.toPixels(body.body.position(), new Vector2f());
            shapes.drawLine(centre.x, centre.y, vertices[0], vertices[1], 1, color.color());
        }
    }

    static void joint(Shapes shapes, Joint joint, Units units) {
        // A failed reload brings back the handle of a mouse joint that it ended, but not the joint.
        if (joint.released) {
            return;
        }
        Vector2f a = units.toPixels(joint.inSolver.firstAnchor(), new Vector2f());
        Vector2f b = units.toPixels(joint.inSolver.secondAnchor(), new Vector2f());
        shapes.drawLine(a.x, a.y, b.x, b.y, 1, Palette.ORANGE.color());
        shapes.drawCircle(a.x, a.y, 3, Palette.ORANGE.color());
        shapes.drawCircle(b.x, b.y, 3, Palette.ORANGE.color());
    }
}
