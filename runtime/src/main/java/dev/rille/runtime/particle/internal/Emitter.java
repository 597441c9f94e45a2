package dev.rille.runtime.particle.internal;

/**
 * Decides when and where the particles of one effect are born. Each is born at its own moment within the frame, on the
 * emitter's way through that frame, so that neither a low frame rate nor a fast emitter makes clumps.
 */
final class Emitter {
    /** Keeps rounding from moving a birth into the next frame. */
    private static final double TOLERANCE = 1e-9;

    /** Bounds the work of one frame if nearly all particles are dead on arrival. */
    private static final int MOST_TRIES = 2_000_000;

    private enum Cause {
        RATE,
        SPACING,
        BURST,
        CALL
    }

    private final Births births = new Births();
    private final long seed;

    /** How many particles each cause has been due so far. */
    private final long[] serials = new long[Cause.values().length];

    float x;
    float y;
    float z;
    private float lastX;
    private float lastY;
    private float lastZ;
    private boolean placed;
    private boolean running = true;
    private boolean begun;

    /** The seconds since the start. */
    private double clock;

    // How far the next particle, or the next burst, has come, from 0 to 1.
    private double rateShare;
    private double spacingShare;
    private double burstShare;

    // The frame that is being emitted.
    private double span;
    private double frameDt;
    private int tries;

    Emitter(long seed) {
        this.seed = seed;
    }

    Emitter copy() {
        Emitter copy = new Emitter(seed);
        System.arraycopy(serials, 0, copy.serials, 0, serials.length);
        copy.x = x;
        copy.y = y;
        copy.z = z;
        copy.lastX = lastX;
        copy.lastY = lastY;
        copy.lastZ = lastZ;
        copy.placed = placed;
        copy.running = running;
        copy.begun = begun;
        copy.clock = clock;
        copy.rateShare = rateShare;
        copy.spacingShare = spacingShare;
        copy.burstShare = burstShare;
        return copy;
    }

    /** The first position is always a jump, or there would be a trail from 0, 0. */
    void moveTo(float toX, float toY, float toZ, boolean jump) {
        x = toX;
        y = toY;
        z = toZ;
        if (jump || !placed || !begun) {
            lastX = x;
            lastY = y;
            lastZ = z;
        }
        placed = true;
    }

    void start(Behaviour how) {
        if (!isEmitting(how)) {
            running = true;
            begun = false;
            clock = 0;
            burstShare = 0;
            lastX = x;
            lastY = y;
            lastZ = z;
        }
    }

    void stop() {
        running = false;
    }

    boolean isEmitting(Behaviour how) {
        boolean goesOn = how.rate > 0 || how.spacing > 0 || (how.burst > 0 && how.burstInterval > 0);
        return running && ((!begun && how.burst > 0) || (goesOn && clock + TOLERANCE < how.duration));
    }

    @SuppressWarnings("EnumOrdinal")
    private long nextKey(Cause cause) {
        return Dice.key(Dice.key(seed, cause.ordinal()), serials[cause.ordinal()]++);
    }

    void emit(Swarm swarm, Behaviour how, int count, float atX, float atY, float atZ) {
        for (int i = Math.min(count, how.max); i > 0; i--) {
            if (!births.add(swarm, how, nextKey(Cause.CALL), atX, atY, atZ, 0)) {
                return;
            }
        }
    }

    /** Adds the particles that were due in the last {@code dt} seconds. */
    void advance(Swarm swarm, Behaviour how, double dt) {
        frameDt = dt;
        span = begun ? dt : dt + how.prewarm;
        if (running && span > 0) {
            tries = MOST_TRIES;
            double active = Math.max(0, Math.min(span, how.duration - clock));
            if (!begun) {
                bear(swarm, how, Cause.BURST, how.burst, 0);
            }
            if (how.burst > 0 && how.burstInterval > 0) {
                // A burst that is due just as the duration ends would begin one period too many.
                double bursting = Math.max(0, Math.min(span, how.duration - clock - how.burstInterval * 1e-6));
                burstShare = repeat(swarm, how, Cause.BURST, burstShare, 1 / how.burstInterval, bursting);
            }
            rateShare = repeat(swarm, how, Cause.RATE, rateShare, how.rate, active);
            if (how.spacing > 0 && dt > 0) {
                double distance = Math.sqrt((double) (x - lastX) * (x - lastX)
                        + (double) (y - lastY) * (y - lastY)
                        + (double) (z - lastZ) * (z - lastZ));
                spacingShare = repeat(swarm, how, Cause.SPACING, spacingShare, distance / how.spacing / dt, active);
            }
            begun = true;
            clock += span;
        }
        lastX = x;
        lastY = y;
        lastZ = z;
    }

    /** Emits at even times through the first {@code active} seconds of the frame. Returns the share of the next one. */
    @SuppressWarnings("EnumOrdinal")
    private double repeat(Swarm swarm, Behaviour how, Cause cause, double share, double perSecond, double active) {
        double frequency = Math.min(perSecond, 1e12);
        double progress = share + frequency * active;
        long due = (long) (progress + TOLERANCE);
        int each = cause == Cause.BURST ? how.burst : 1;
        long serial = serials[cause.ordinal()];
        // Those that would have died by now cost nothing, however long the frame was.
        long dead = (long) Math.max(0, Math.min((double) due, share + frequency * (span - how.lifetime.most())));
        serials[cause.ordinal()] += dead * each;
        for (long i = dead + 1; i <= due; i++) {
            if (!bear(swarm, how, cause, each, Math.min(span, (i - share) / frequency))) {
                break;
            }
        }
        serials[cause.ordinal()] = serial + due * each;
        return progress - due < 1 ? Math.max(0, progress - due) : 0;
    }

    /** Adds particles that were born some seconds into the frame. Returns false once no more can follow. */
    private boolean bear(Swarm swarm, Behaviour how, Cause cause, int count, double moment) {
        double age = span - moment;
        float back = frameDt > 0 ? (float) Math.min(1, age / frameDt) : 0;
        float atX = x + (lastX - x) * back;
        float atY = y + (lastY - y) * back;
        float atZ = z + (lastZ - z) * back;
        for (int i = 0; i < count; i++) {
            if (--tries < 0 || !births.add(swarm, how, nextKey(cause), atX, atY, atZ, (float) age)) {
                return false;
            }
        }
        return true;
    }
}
