package dev.rille.runtime.debug.internal;

import dev.rille.runtime.debug.FrameStats;

/** The figures of the last frame, as the host records them. */
public final class FrameCosts implements FrameStats {
    private double scriptTime;
    private double drainTime;
    private int drawCalls;
    private int commands;

    public void record(long scriptNanos, long drainNanos, int drawCalls, int commands) {
        this.scriptTime = scriptNanos * 1e-9;
        this.drainTime = drainNanos * 1e-9;
        this.drawCalls = drawCalls;
        this.commands = commands;
    }

    @Override
    public double scriptTime() {
        return scriptTime;
    }

    @Override
    public double drainTime() {
        return drainTime;
    }

    @Override
    public int drawCalls() {
        return drawCalls;
    }

    @Override
    public int commands() {
        return commands;
    }
}
