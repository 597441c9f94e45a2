package dev.rille.runtime.model;

import java.util.List;
import org.joml.Vector3f;

/** The clips of models, counted from 0, and their playing in the game's time. */
public interface Animations {
    /** The rate at which clips are divided into frames. */
    int FRAMES_PER_SECOND = 60;

    /** Counts a model's clips. */
    int count(long model);

    /** Finds a clip by its name. A model with no clips, such as a stand-in, gives -1 for any name. */
    int find(long model, String name);

    /** A clip's name, which may be empty. */
    String name(long model, int clip);

    /** A clip's length in seconds. */
    double duration(long model, int clip);

    /** The frames before a clip wraps. */
    int frameCount(long model, int clip);

    /** Holds the model in a frame of a clip. A clip of -1 is the rest pose. */
    void pose(long model, int clip, double frame);

    /**
     * Plays a clip from its start, or goes on with it if it is playing already.
     *
     * @param speed 1 is as made, and below 0 is backwards
     * @param fade the seconds over which the clip before gives way
     */
    void play(long model, int clip, double speed, boolean loop, double fade);

    /** Moves the playing clip to a time in seconds. */
    void seek(long model, double time);

    /** The seconds into the clip that the model is at. */
    double time(long model);

    /** Tells whether a clip is playing. One that does not loop holds its last pose when it ends. */
    boolean isPlaying(long model);

    /** The names of a model's joints and nodes, parents first. */
    List<String> jointNames(long model);

    /** Writes the world transform of a named joint or node, as last posed, in the form that models are placed in. */
    void jointTransform(long model, String name, Vector3f position, Vector3f rotation, Vector3f scale);
}
