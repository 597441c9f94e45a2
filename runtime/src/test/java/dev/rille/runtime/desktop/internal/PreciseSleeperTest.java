package dev.rille.runtime.desktop.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PreciseSleeperTest {
    /** Wakes on ticks, as HotSpot does on Windows. */
    private static final class WindowsTimer implements PreciseSleeper.Timer {
        private static final long TICK = 15_625_000;

        long now;
        long spun;

        @Override
        public long now() {
            return now;
        }

        @Override
        public void park(long nanos) {
            wake(nanos, TICK);
        }

        @Override
        public void sleep(long millis) {
            wake(millis * 1_000_000, millis % 10 == 0 ? TICK : 1_000_000);
        }

        @Override
        public void spin() {
            now += 10_000;
            spun += 10_000;
        }

        private void wake(long nanos, long tick) {
            now = (now + nanos) / tick * tick + tick;
        }
    }

    private final WindowsTimer timer = new WindowsTimer();

    @ParameterizedTest
    @ValueSource(ints = {1, 30, 50, 60, 144, 240})
    void onWindowsEachFrameIsOnTimeWithLittleSpinning(int fps) {
        PreciseSleeper sleeper = new PreciseSleeper(timer, "Windows 11");
        long period = 1_000_000_000L / fps;
        for (int frame = 1; frame <= 100; frame++) {
            timer.now += period * frame / 101;
            timer.spun = 0;
            sleeper.sleepUntil(frame * period);
            assertThat(timer.now - frame * period).isBetween(0L, 10_000L);
            assertThat(timer.spun).isLessThanOrEqualTo(2_000_000);
        }
    }

    @Test
    void elsewhereItNeverSpins() {
        new PreciseSleeper(timer, "Linux").sleepUntil(1_500_000);
        assertThat(timer.now).isGreaterThanOrEqualTo(1_500_000);
        assertThat(timer.spun).isZero();
    }

    @Test
    void anInterruptEndsTheWaitAndStays() {
        Thread.currentThread().interrupt();
        new PreciseSleeper(timer, "Windows 11").sleepUntil(1_000_000_000);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(timer.now).isZero();
    }
}
