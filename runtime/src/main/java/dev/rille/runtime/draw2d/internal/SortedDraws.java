package dev.rille.runtime.draw2d.internal;

import dev.rille.runtime.error.GameException;
import dev.rille.runtime.frame.internal.CommandBuffer;
import dev.rille.runtime.frame.internal.HeldCommands;
import java.util.ArrayList;
import java.util.List;

/** Draws that are held back in groups, and then appended by layer and y. Each group keeps the settings that it was drawn with. */
final class SortedDraws {
    private static final int MAX_GROUPS = 1_000_000;

    private final CommandBuffer commands;
    private final UniformLog uniforms;
    private final HeldCommands held;
    /** In call order, and kept for use again. A group ends where the next starts. */
    private final List<Group> groups = new ArrayList<>();

    private int count;
    private int[] order = {};
    private int[] merged = {};

    private static final class Group {
        final DrawSettings settings = new DrawSettings();
        int start;
        int uniformTime;
        double layer;
        double y;

        boolean isBefore(Group other) {
            return layer < other.layer || (layer == other.layer && y < other.y);
        }
    }

    SortedDraws(CommandBuffer commands, UniformLog uniforms) {
        this.uniforms = uniforms;
        this.commands = commands;
        held = new HeldCommands(commands);
    }

    void begin(DrawSettings current) {
        held.start();
        count = 0;
        // What comes before the first order is often set-up, such as filling a canvas.
        add(Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY, current);
    }

    void startGroup(double layer, double y, DrawSettings current) {
        if (count > MAX_GROUPS) {
            throw new GameException("the draw order is set more than " + MAX_GROUPS + " times in one sorting");
        }
        add(layer, y, current);
    }

    private void add(double layer, double y, DrawSettings current) {
        if (count == groups.size()) {
            groups.add(new Group());
        }
        Group group = groups.get(count++);
        group.settings.set(current);
        group.start = held.position();
        group.uniformTime = uniforms.time();
        group.layer = layer;
        group.y = y;
    }

    void end(DrawSettings current) {
        if (!held.stop()) {
            return;
        }
        sort();
        int sorted = count;
        add(0, 0, current);
        Group reached = groups.get(0);
        for (int i = 0; i < sorted; i++) {
            Group group = groups.get(order[i]);
            appendChanges(reached, group);
            reached = groups.get(order[i] + 1);
            held.release(group.start, reached.start);
        }
        appendChanges(reached, groups.get(sorted));
    }

    private void appendChanges(Group from, Group to) {
        uniforms.appendChanges(from.uniformTime, to.uniformTime);
        to.settings.appendChangesFrom(from.settings, commands.in2d());
    }

    /** A merge sort, because the JDK's stable sort makes garbage. */
    private void sort() {
        if (order.length < count) {
            order = new int[2 * count];
            merged = new int[2 * count];
        }
        for (int i = 0; i < count; i++) {
            order[i] = i;
        }
        for (int run = 1; run < count; run *= 2) {
            for (int start = 0; start < count; start += 2 * run) {
                merge(start, Math.min(start + run, count), Math.min(start + 2 * run, count));
            }
            int[] spare = order;
            order = merged;
            merged = spare;
        }
    }

    private void merge(int start, int middle, int end) {
        int left = start;
        int right = middle;
        for (int at = start; at < end; at++) {
            boolean takesRight =
                    left == middle || (right < end && groups.get(order[right]).isBefore(groups.get(order[left])));
            merged[at] = takesRight ? order[right++] : order[left++];
        }
    }
}
