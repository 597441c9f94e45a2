package dev.rille.runtime.model.internal.data;

import java.util.List;

/** An animation. */
public record Clip(String name, List<Channel> channels, float duration) {
    public Clip(String name, List<Channel> channels) {
        this(name, channels, (float)
                channels.stream().mapToDouble(Channel::end).max().orElse(0));
    }
}
