package dev.rille.runtime.model.internal.data;

/** Names a pose: a moment of one clip, partly blended with a moment of another. A clip of -1 is the rest pose. */
public final class PoseKey {
    public int clip = -1;
    public float time;
    public int fadingClip = -1;
    public float fadingTime;
    /** The share of the other clip. */
    public float fadingShare;

    public PoseKey set(int clip, float time, int fadingClip, float fadingTime, float fadingShare) {
        this.clip = clip;
        this.time = time;
        this.fadingClip = fadingClip;
        this.fadingTime = fadingTime;
        this.fadingShare = fadingShare;
        return this;
    }

    public PoseKey set(PoseKey other) {
        return set(other.clip, other.time, other.fadingClip, other.fadingTime, other.fadingShare);
    }

    public boolean isSame(PoseKey other) {
        return clip == other.clip
                && time == other.time
                && fadingClip == other.fadingClip
                && fadingTime == other.fadingTime
                && fadingShare == other.fadingShare;
    }

    boolean isRest() {
        return clip < 0 && fadingShare == 0;
    }
}
