package dev.rille.runtime.physics.internal;

import dev.rille.runtime.color.Palette;
import dev.rille.runtime.physics.BodyShape;
import dev.rille.runtime.shape.Shapes;
import org.joml.Vector2f;
import org.jspecify.annotations.Nullable;

/** Draws bodies: filled in a game's colour, or as outlines that are coloured by what moves each body. */
final class BodyPainter {
    private final Shapes shapes;
    private final Units units;
    private final float[] corners = new float[2 * PointLists.MAX_POLYGON_CORNERS];
    private final Vector2f centre = new Vector2f();

    BodyPainter(Shapes shapes, Units units) {
        this.shapes = shapes;
        this.units = units;
    }

    /** A fixture that only senses is no part of what the player sees. */
    void fill(RigidBody body, long color) {
        for (int i = 0; i < body.parts.size(); i++) {
            if (!body.parts.get(i).overrides.sensor()) {
                fill(body.parts.get(i), color);
            }
        }
    }

    void fill(Part part, long color) {
        Outline outline = part.outline;
        int count = outline.points.length / 2;
        switch (outline.shape) {
            case CIRCLE -> {
                part.centre(centre).mul(units.pixelsPerMetre);
                shapes.drawCircle(centre.x, centre.y, outline.radius, color);
            }
            case POLYGON, CAPSULE -> shapes.drawPolygon(part.vertices(corners), count, color);
            case CHAIN -> shapes.drawPolyline(part.vertices(), count, 2, outline.closed, color);
            case TILEMAP -> edges(part.body.terrain, 2, color);
        }
    }

    private void edges(@Nullable Terrain terrain, float thickness, long color) {
        if (terrain != null) {
            terrain.forEachShownEdge((x1, y1, x2, y2, twoSided) -> shapes.drawLine(x1, y1, x2, y2, thickness, color));
        }
    }

    void outline(RigidBody body) {
        for (int i = 0; i < body.parts.size(); i++) {
            outline(body.parts.get(i));
        }
    }

    private void outline(Part part) {
        Palette color = part.settings.sensor
                ? Palette.YELLOW
                : switch (part.settings.type) {
                    case STATIC -> Palette.GREEN;
                    case KINEMATIC -> Palette.SKYBLUE;
                    case DYNAMIC -> part.body.body.isAwake() ? Palette.PINK : Palette.GRAY;
                };
        if (part.outline.shape == BodyShape.TILEMAP) {
            edges(part.body.terrain, 1, color.color());
            return;
        }
        float[] vertices = part.vertices();
        shapes.drawPolyline(vertices, vertices.length / 2, 1, part.outline.closed, color.color());
        if (part.outline.shape == BodyShape.CIRCLE) {
            part.centre(centre).mul(units.pixelsPerMetre);
            shapes.drawLine(centre.x, centre.y, vertices[0], vertices[1], 1, color.color());
        }
    }

    void outline(Joint joint) {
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
