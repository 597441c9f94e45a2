package dev.rille.examples.assets;

import static dev.rille.examples.assets.Shapes.ball;
import static dev.rille.examples.assets.Shapes.pillow;
import static dev.rille.examples.assets.Shapes.ring;
import static dev.rille.examples.assets.Shapes.squircle;
import static dev.rille.examples.assets.Shapes.tessellate;
import static dev.rille.examples.assets.Shapes.tube;
import static java.lang.StrictMath.PI;

import java.util.List;

/** A chunky astronaut, two units tall, standing on y = 0 and facing +z. */
final class Astronaut {
    static final Vec3 HIPS = new Vec3(0, 0.44, 0);

    private static final int LEFT = 1;
    private static final int RIGHT = -1;
    private static final double HELMET_RADIUS = 0.5;

    private static final Material SUIT = Material.smooth("suit", Palette.WHITE);
    private static final Material JOINT = Material.smooth("joint", Palette.DUSK);
    private static final Material VISOR = Material.smooth("visor", Palette.INDIGO);
    private static final Material CORAL = Material.smooth("coral", Palette.CORAL);
    private static final Material GOLD = Material.smooth("gold", Palette.GOLD);
    private static final Material TEAL = Material.smooth("teal", Palette.TEAL);
    private static final Material GLOW = Material.smooth("glow", Palette.MINT);

    private Astronaut() {}

    static Node model() {
        Node body = new Node("body", HIPS);
        body.add(SUIT, pillow(0.75, 0.9, 20).scaled(0.35, 0.33, 0.29).at(0, 0.23, 0));
        body.add(CORAL, ring(0.25, 0.06, 20).at(0, 0.52, 0));
        body.add(JOINT, pillow(0.4, 0.9, 20).scaled(0.36, 0.045, 0.3).at(0, 0.08, 0));
        body.add(GOLD, pillow(0.5, 0.5, 12).scaled(0.07, 0.055, 0.03).at(0, 0.08, 0.295));
        addChestPanel(body);
        addBackpack(body);
        body.children.addAll(List.of(
                head(), arm("leftArm", LEFT), arm("rightArm", RIGHT), leg("leftLeg", LEFT), leg("rightLeg", RIGHT)));
        return body;
    }

    private static void addChestPanel(Node body) {
        body.add(VISOR, pillow(0.4, 0.4, 12).scaled(0.17, 0.08, 0.06).at(0, 0.3, 0.255));
        Mesh button = ball(0.035, 8).scaled(1, 1, 0.6).at(0, 0.3, 0.315);
        body.add(CORAL, button.at(-0.095, 0, 0));
        body.add(GOLD, button);
        body.add(TEAL, button.at(0.095, 0, 0));
    }

    private static void addBackpack(Node body) {
        body.add(JOINT, pillow(0.4, 0.4, 12).scaled(0.27, 0.24, 0.12).at(0, 0.29, -0.3));
        for (int side : List.of(LEFT, RIGHT)) {
            body.add(TEAL, pillow(0.6, 1, 12).scaled(0.115, 0.24, 0.115).at(side * 0.125, 0.28, -0.45));
            body.add(GOLD, ring(0.108, 0.025, 12).at(side * 0.125, 0.28, -0.45));
        }
    }

    private static Node head() {
        Node head = new Node("head", new Vec3(0, 0.52, 0));
        head.add(SUIT, onHelmet(ball(HELMET_RADIUS, 32)));
        for (int side : List.of(LEFT, RIGHT)) {
            Mesh pod = pillow(0.55, 1, 16).scaled(0.16, 0.07, 0.16).rotated(Vec3.Z, PI / 2);
            head.add(CORAL, onHelmet(pod.at(side * 0.48, -0.02, 0)));
        }
        Mesh mast = tube(along -> new Vec3(0.51 + 0.05 * along, 0.1 + 0.36 * along, 0), 0.016, 1);
        head.add(JOINT, onHelmet(mast));
        head.add(GOLD, onHelmet(ball(0.06, 12).at(0.565, 0.5, 0)));
        addFace(head);
        return head;
    }

    private static void addFace(Node head) {
        head.add(
                VISOR,
                onFace(tessellate(32, 6, (u, v) -> visorOutline(u).times(1 - v)).at(0, 0, 0.012)));
        head.add(GOLD, onFace(tube(Astronaut::visorOutline, 0.03, 32).at(0, 0, 0.012)));
        for (int side : List.of(LEFT, RIGHT)) {
            head.add(GLOW, onFace(decal(0.052, 0.08).at(side * 0.16, 0.015, 0)));
            head.add(CORAL, onFace(decal(0.052, 0.03).at(side * 0.26, -0.105, 0)));
            head.add(GLOW, onFace(ball(0.015, 6).at(0, 0, 0.015).map(smile(0.5 + side * 0.5)::plus)));
        }
        head.add(GLOW, onFace(tube(Astronaut::smile, 0.015, 8).at(0, 0, 0.015)));
        // The glint is modelled because matte lighting would never produce one.
        head.add(SUIT, onFace(decal(0.06, 0.02).rotated(Vec3.Z, 0.55).at(-0.265, 0.18, 0)));
    }

    private static Vec3 visorOutline(double turn) {
        Vec3 point = squircle(turn, 0.8);
        return new Vec3(0.42 * point.x(), 0.3 * point.y(), 0);
    }

    private static Vec3 smile(double along) {
        return squircle(0.57 + 0.36 * along, 1).times(0.07).plus(new Vec3(0, -0.06, 0));
    }

    private static Mesh decal(double halfWidth, double halfHeight) {
        Mesh disc = tessellate(16, 2, (u, v) -> squircle(u, 1).times(1 - v));
        return disc.scaled(halfWidth, halfHeight, 1).at(0, 0, 0.02);
    }

    /** Bends a shape drawn in the xy plane around the front of the helmet, with z as the height above it. */
    private static Mesh onFace(Mesh shape) {
        return onHelmet(shape.map(point -> Vec3.Z
                .times(HELMET_RADIUS + point.z())
                .rotated(Vec3.X, 0.04 - point.y() / HELMET_RADIUS)
                .rotated(Vec3.Y, point.x() / HELMET_RADIUS)));
    }

    private static Mesh onHelmet(Mesh shape) {
        return shape.scaled(1.14, 1.04, 1.04).at(0, 0.48, 0);
    }

    private static Node arm(String name, int side) {
        Node arm = new Node(name, new Vec3(side * 0.31, 0.39, 0));
        double spread = side * 0.55;
        arm.add(
                SUIT,
                pillow(0.7, 1, 12).scaled(0.115, 0.23, 0.115).at(0, -0.14, 0).rotated(Vec3.Z, spread));
        arm.add(GOLD, ring(0.098, 0.032, 12).at(0, -0.31, 0).rotated(Vec3.Z, spread));
        arm.add(CORAL, ball(0.125, 16).at(0, -0.41, 0).rotated(Vec3.Z, spread));
        arm.add(CORAL, ball(0.055, 8).at(-side * 0.075, -0.39, 0.09).rotated(Vec3.Z, spread));
        return arm;
    }

    private static Node leg(String name, int side) {
        Node leg = new Node(name, new Vec3(side * 0.17, 0, 0));
        double floor = -HIPS.y();
        leg.add(SUIT, pillow(0.7, 1, 12).scaled(0.135, 0.21, 0.135).at(0, -0.1, 0));
        leg.add(CORAL, pillow(0.8, 0.85, 16).scaled(0.152, 0.115, 0.2).at(0, floor + 0.12, 0.04));
        leg.add(JOINT, pillow(0.4, 0.85, 16).scaled(0.16, 0.036, 0.21).at(0, floor + 0.036, 0.04));
        return leg;
    }
}
