package dev.rille.runtime.event;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class EventBusTest {
    private final EventBus bus = new EventBus();
    private final List<String> heard = new ArrayList<>();

    @Test
    void listenersHearInOrderAndOnce() {
        Listener first = payload -> heard.add("first " + payload);
        assertThat(bus.on("hit", first)).isTrue();
        assertThat(bus.on("hit", first)).isFalse();
        bus.on("hit", payload -> heard.add("second " + payload));
        bus.on("miss", payload -> heard.add("other"));
        bus.emit("hit", 7);
        assertThat(heard).containsExactly("first 7", "second 7");
    }

    @Test
    void changesDuringAnEventAreSafe() {
        Listener removed = payload -> heard.add("removed");
        Listener added = payload -> heard.add("added");
        bus.on("hit", payload -> {
            bus.off("hit", removed);
            bus.on("hit", added);
        });
        bus.on("hit", removed);
        bus.emit("hit", null);
        assertThat(heard).isEmpty();
        bus.emit("hit", null);
        assertThat(heard).containsExactly("added");
    }

    @Test
    void anEventThatEmitsItselfIsStopped() {
        bus.on("echo", payload -> bus.emit("echo", null));
        assertThatThrownBy(() -> bus.emit("echo", null)).hasMessage("events are nested more than 64 deep at 'echo'");
    }

    @Test
    void aListenerForOneEventIsGoneBeforeItsCall() {
        EventBus events = new EventBus();
        List<Integer> counts = new ArrayList<>();
        Listener listener = payload -> counts.add(events.listenerCount("a"));
        events.once("a", listener);
        events.emit("a", null);
        events.emit("a", null);
        events.on("a", listener);
        events.emit("a", null);
        assertThat(counts).containsExactly(0, 1);
    }
}
