package dev.rille.lua.internal.profile;

import static java.util.Objects.requireNonNull;

import dev.rille.lua.internal.engine.vm.Frame;
import dev.rille.lua.internal.engine.vm.Sampler;
import java.util.*;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What functions have cost lately, for the overlay. Older time fades, so that the figures hold still enough to read. */
final class RecentCosts implements Sampler {
    private static final int LENGTH = 5;
    private static final double KEPT_SHARE = 0.5;
    private static final double NEGLIGIBLE_MICROS = 50;

    private final Rows rows = new Rows();
    private final Map<Row, Double> self = new HashMap<>();
    private double frames;

    @Override
    public void sample(Frame frame, long weight) {
        self.merge(rows.of(requireNonNull(frame.proto())), (double) weight, Double::sum);
    }

    void countFrame() {
        frames++;
    }

    /** Returns the name, the place and the milliseconds in a frame of the costliest, and lets the past fade. */
    List<List<String>> take() {
        List<List<String>> costliest = self.entrySet().stream()
                .sorted(Map.Entry.<Row, Double>comparingByValue().reversed())
                .limit(LENGTH)
                .map(each -> List.of(
                        each.getKey().name,
                        each.getKey().place().substring(each.getKey().file.lastIndexOf('/') + 1),
                        String.format(Locale.ROOT, "%.2f", each.getValue() / 1e3 / frames)))
                .toList();
        self.replaceAll((row, time) -> time * KEPT_SHARE);
        self.values().removeIf(time -> time < NEGLIGIBLE_MICROS);
        frames *= KEPT_SHARE;
        return costliest;
    }
}
