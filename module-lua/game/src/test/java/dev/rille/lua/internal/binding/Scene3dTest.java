package dev.rille.lua.internal.binding;

import dev.rille.lua.testing.GameTest;
import dev.rille.runtime.platform.Screenshot;

/** Draws through {@code front}, for which a unit is 20 pixels and the origin is at 100, 100. */
abstract class Scene3dTest extends GameTest {
    private static final String CAMERA = """
            front = create_camera3d(0, 0, 10, 0, 0, 0, 0, 1, 0, 10, CAMERA_ORTHOGRAPHIC) set_active_camera3d(front)
            """;

    Screenshot scene(String topLevel, String drawing) {
        startHeadless(CAMERA + topLevel + "\nfunction draw() " + drawing + " end");
        tick(1);
        return host.screenshot();
    }
}
