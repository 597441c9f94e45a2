package dev.rille.runtime.platform.internal;

import dev.rille.runtime.platform.Screenshot;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Those who wait for the pixels of the frame that is being drawn. */
public final class PixelRequests {
    private final List<Consumer<Screenshot>> receivers = new ArrayList<>();

    void add(Consumer<Screenshot> receiver) {
        receivers.add(receiver);
    }

    public boolean isEmpty() {
        return receivers.isEmpty();
    }

    public void serve(Supplier<Optional<Screenshot>> pixels) {
        if (!receivers.isEmpty()) {
            List<Consumer<Screenshot>> served = List.copyOf(receivers);
            receivers.clear();
            pixels.get().ifPresent(frame -> served.forEach(receiver -> receiver.accept(frame)));
        }
    }
}
