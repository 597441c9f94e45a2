package dev.rille.runtime.testing;

import dev.rille.runtime.error.StartException;
import dev.rille.runtime.host.Devices;
import dev.rille.runtime.host.Host;
import dev.rille.runtime.host.HostConfig;
import dev.rille.testing.Needs;

/** Opens hosts, and skips the test where {@link Needs} would: on a machine with no OpenGL or no display. */
public final class TestHosts {
    private static volatile boolean hasGraphics;

    private TestHosts() {}

    public static Host open(HostConfig config) {
        try {
            return Host.open(config);
        } catch (StartException e) {

            Needs.that(
                    e.reason() != StartException.Reason.NO_OPENGL && e.reason() != StartException.Reason.NO_DISPLAY,
                    e.getMessage());
            throw e;
        }
    }

    public static void needGraphics() {
        Needs.that(!System.getProperty("os.name").startsWith("Mac"), "macOS allows GLFW only on the first thread");
        if (!hasGraphics) {
            open(new HostConfig().devices(Devices.HEADLESS)).close();
            hasGraphics = true;
        }
    }
}
