package dev.rille.runtime.pick;

import org.joml.Vector3fc;

/**
 * What a capsule met in a move. Where it met nothing, the model is 0 and the normal is 0, 0, 0.
 *
 * @param ground the model that it stands on after the move
 * @param wall the last model that stopped or turned its level motion
 * @param ceiling the model that stopped its rise
 * @param stuck whether it began in models that it could not be pushed out of
 */
public record CapsuleMove(
        long ground, Vector3fc groundNormal, long wall, Vector3fc wallNormal, long ceiling, boolean stuck) {
    /** Tells whether it stands on something after the move. */
    public boolean isGrounded() {
        return ground != 0;
    }
}
