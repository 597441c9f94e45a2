package dev.rille.runtime.particle.internal;

import dev.rille.runtime.particle.EmitterShape;

/** Gives new particles their random values. */
final class Births {
    private final Dice dice = new Dice();
    private final Launch3d launch3d = new Launch3d(dice);

    /** The last particle's place in the shape, from its centre. */
    private float offsetX;

    private float offsetY;

    /**
     * Adds a particle that was born some seconds ago around a centre, unless it has died since. Returns false if the
     * swarm is full.
     */
    boolean add(Swarm swarm, Behaviour how, long key, float centreX, float centreY, float centreZ, float age) {
        if (!swarm.makeRoom(how.max)) {
            return false;
        }
        dice.seed(key);
        float ageing = 1 / how.lifetime.pick(dice);
        if (age * ageing < Swarm.END_OF_LIFE) {
            int at = swarm.add(how.colors[dice.below(how.colors.length)]);
            float[] all = swarm.values();
            all[at + Swarm.AGE] = age;
            all[at + Swarm.AGEING] = ageing;
            all[at + Swarm.SIZE] = how.size.pick(dice);
            all[at + Swarm.ROTATION] = how.rotation.pick(dice);
            all[at + Swarm.SPIN] = how.spin.pick(dice);
            all[at + Swarm.PICK] = dice.next();
            all[at + Swarm.DRAG] = how.drag.pick(dice);
            all[at + Swarm.RADIAL] = how.radial.pick(dice);
            all[at + Swarm.TANGENTIAL] = how.tangential.pick(dice);
            all[at + Swarm.CENTRE_X] = centreX;
            all[at + Swarm.CENTRE_Y] = centreY;
            if (swarm.is3d()) {
                all[at + Swarm.CENTRE_Z] = centreZ;
                launch3d.launch(all, at, how);
                Motion.move3d(all, at, age, how.gravityX, how.gravityY, how.gravityZ);
            } else {
                launch(all, at, how);
                Motion.move(all, at, age, how.gravityX, how.gravityY);
            }
        }
        return true;
    }

    private void launch(float[] all, int at, Behaviour how) {
        place(how);
        double angle = how.direction.pick(dice) + (how.outward ? outward() : 0);
        float speed = how.speed.pick(dice);
        all[at + Swarm.X] = all[at + Swarm.CENTRE_X] + offsetX;
        all[at + Swarm.Y] = all[at + Swarm.CENTRE_Y] + offsetY;
        all[at + Swarm.VELOCITY_X] = speed * (float) Math.cos(angle);
        all[at + Swarm.VELOCITY_Y] = speed * (float) Math.sin(angle);
    }

    /** From the very centre, any way leads out. */
    private double outward() {
        return offsetX == 0 && offsetY == 0 ? 2 * Math.PI * dice.next() : Math.atan2(offsetY, offsetX);
    }

    private void place(Behaviour how) {
        float a = dice.next();
        float b = dice.next();
        switch (how.shape) {
            case POINT -> setOffset(0, 0);
            case LINE, BOX ->
                setOffset((a - 0.5) * how.width, ((how.shape == EmitterShape.LINE ? a : b) - 0.5) * how.height);
            case CIRCLE, RING, SPHERE -> {
                double radius = how.radius(a);
                setOffset(radius * Math.cos(2 * Math.PI * b), radius * Math.sin(2 * Math.PI * b));
            }
        }
    }

    private void setOffset(double x, double y) {
        offsetX = (float) x;
        offsetY = (float) y;
    }
}
