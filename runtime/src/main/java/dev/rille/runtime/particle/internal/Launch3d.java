package dev.rille.runtime.particle.internal;

import org.joml.Vector3f;

/** Gives a new 3D particle its place and its velocity. */
final class Launch3d {
    private final Dice dice;
    private final Vector3f offset = new Vector3f();
    private final Vector3f direction = new Vector3f();
    private final Vector3f first = new Vector3f();
    private final Vector3f second = new Vector3f();

    Launch3d(Dice dice) {
        this.dice = dice;
    }

    void launch(float[] all, int at, Behaviour how) {
        place(how);
        if (!how.outward) {
            scatter(direction.set(how.axis), how.spreadCosine);
        } else if (offset.normalize(direction).isFinite()) {
            scatter(direction, how.spreadCosine);
        } else {
            // From the very centre, any way leads out.
            scatter(direction.set(0, 1, 0), -1);
        }
        direction.mul(how.speed.pick(dice));
        all[at + Swarm.X] = all[at + Swarm.CENTRE_X] + offset.x;
        all[at + Swarm.Y] = all[at + Swarm.CENTRE_Y] + offset.y;
        all[at + Swarm.Z] = all[at + Swarm.CENTRE_Z] + offset.z;
        all[at + Swarm.VELOCITY_X] = direction.x;
        all[at + Swarm.VELOCITY_Y] = direction.y;
        all[at + Swarm.VELOCITY_Z] = direction.z;
    }

    private void place(Behaviour how) {
        float share = dice.next();
        switch (how.shape) {
            case POINT -> offset.zero();
            case LINE -> offset.set(how.width, how.height, how.length).mul(share - 0.5f);
            case BOX ->
                offset.set(how.width, how.height, how.length).mul(share - 0.5f, dice.next() - 0.5f, dice.next() - 0.5f);
            case CIRCLE, RING -> {
                double angle = 2 * Math.PI * dice.next();
                offset.set(Math.cos(angle), 0, Math.sin(angle)).mul((float) how.radius(share));
            }
            case SPHERE -> scatter(offset.set(0, 1, 0), -1).mul(how.outerRadius * (float) Math.cbrt(share));
        }
    }

    /** Turns a direction into one that is spread evenly over a cone around it. It takes the cosine of half the cone's angle. */
    private Vector3f scatter(Vector3f axis, float leastCosine) {
        float cosine = 1 - (1 - leastCosine) * dice.next();
        double sine = Math.sqrt(Math.max(0, 1 - cosine * cosine));
        double angle = 2 * Math.PI * dice.next();
        boolean steep = Math.abs(axis.y) > 0.5f;
        axis.cross(steep ? 1 : 0, steep ? 0 : 1, 0, first).normalize().cross(axis, second);
        return axis.mul(cosine)
                .fma((float) (sine * Math.cos(angle)), first)
                .fma((float) (sine * Math.sin(angle)), second);
    }
}
