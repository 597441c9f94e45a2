package dev.rille.runtime.input.internal;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Mapping files, from their text to the events of a fake controller. */
class GamepadMappingsTest {
    private static final String GUID = "03000000aa5500000101000011010000";

    private final List<String> bad = new ArrayList<>();
    private final JoystickReading controls = new JoystickReading();
    private final InputRecorder feed = new InputRecorder(new PendingInput(), true);
    private boolean plugged = true;

    private final JoystickPoller poller = new JoystickPoller(
            new JoystickDevice() {
                @Override
                public boolean read(int joystick, JoystickReading into) {
                    into.axisCount = 2;
                    into.buttonCount = 3;
                    into.hatCount = 1;
                    System.arraycopy(controls.axes, 0, into.axes, 0, 2);
                    System.arraycopy(controls.buttons, 0, into.buttons, 0, 3);
                    into.hats[0] = controls.hats[0];
                    return plugged && joystick == 5;
                }

                @Override
                public boolean readGamepad(int joystick, JoystickReading into) {
                    return false;
                }

                @Override
                public String name(int joystick) {
                    return "Odd pad";
                }

                @Override
                public String guid(int joystick) {
                    return GUID;
                }
            },
            feed);

    private GamepadMappings parse(byte[] file) {
        return GamepadMappings.parse(file, "linux", (reason, line) -> bad.add(line + ": " + reason));
    }

    private List<String> poll() {
        poller.poll();
        return feed.lines(1).lines().map(line -> line.substring(2)).toList();
    }

    @Test
    void aJoystickBecomesAGamepadOnceItHasAMapping() {
        controls.buttons[2] = 1;
        controls.hats[0] = 1 + 8;
        assertThat(poll())
                .containsExactly(
                        "joystick_connect 5 " + GUID + " 2 3 1 \"Odd pad\"",
                        "joystick_down 5 2",
                        "joystick_hat 5 0 -1 -1");
        poller.setMappings(parse((GUID + ",Odd,a:b2,b:b0,dpup:h0.1,dpdown:h0.4,paddle1:b1,x:b99,").getBytes(UTF_8)));
        assertThat(poll()).containsExactly("gamepad_connect 0", "gamepad_down 0 A", "gamepad_down 0 DPAD_UP");
        assertThat(poll()).isEmpty();
        plugged = false;
        assertThat(poll()).containsExactly("gamepad_disconnect 0", "joystick_disconnect 5");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            leftx:a0                  | 0.5  | gamepad_axis 0 LEFT_X 0.5
            lefty:a0~                 | 0.5  | gamepad_axis 0 LEFT_Y -0.5
            lefttrigger:a0            | 0.5  | gamepad_axis 0 LEFT_TRIGGER 0.75
            lefttrigger:-a0           | -0.5 | gamepad_axis 0 LEFT_TRIGGER 0.5
            lefttrigger:-a0           | 0.5  |
            righttrigger:b1           | 0    | gamepad_axis 0 RIGHT_TRIGGER 1.0
            dpleft:-a0,dpright:+a0    | -1   | gamepad_down 0 DPAD_LEFT
            dpleft:-a0,dpright:+a0    | 0.25 |
            -rightx:b1,+rightx:b2     | 0    | gamepad_axis 0 RIGHT_X -1.0
            -rightx:-a0,+rightx:+a0   | 0.25 | gamepad_axis 0 RIGHT_X 0.25
            """)
    void axesCanBeHalvedAndInverted(String fields, float position, String event) {
        poller.setMappings(parse((GUID + ",Odd," + fields).getBytes(UTF_8)));
        controls.axes[0] = position;
        controls.buttons[1] = 1;
        assertThat(poll().stream().filter(line -> line.matches("gamepad_(axis|down).*")))
                .containsExactlyElementsOf(event == null ? List.of() : List.of(event));
    }

    @Test
    void badLinesAreNamedAndOtherSystemsAreSkipped() {
        String file = String.join(
                "\r\n",
                "# A comment",
                "xinput,XInput Controller,a:b0,",
                "0300ABCDAA5500000101000011010000,With a checksum,a:b0,crc:abcd,hint:!SOME_HINT:=1,platform:Linux,",
                "1".repeat(32) + ",Elsewhere,a:b0,platform:Mac OS X,",
                "0300,Short,a:b0",
                GUID + ",Bad source,a:c0",
                GUID + ",No colon,b0",
                GUID + ",Nothing");
        GamepadMappings mappings = parse(file.getBytes(UTF_16));
        assertThat(mappings.size()).isOne();
        assertThat(mappings.find(GUID)).isNotNull();
        assertThat(bad)
                .containsExactly(
                        "5: a mapping starts with a GUID of 32 hexadecimal digits, and a comma",
                        "6: 'a' needs a button, an axis or a hat, such as b0, a1 or h0.4",
                        "7: field 3 has no colon; a field looks like a:b0",
                        "8: the mapping has no button or axis after its GUID and its name");
    }

    @Test
    void aDamagedLineIsReportedOrStaysInRange() {
        Random random = new Random(1);
        String alphabet = "abh0123456789+-~.:,";
        for (int round = 0; round < 2000; round++) {
            byte[] line = (GUID + ",Odd,a:b0,-leftx:h0.8,lefty:a1~,lefttrigger:+a0,").getBytes(UTF_8);
            for (int changes = 0; changes < 3; changes++) {
                line[32 + random.nextInt(line.length - 32)] = (byte) alphabet.charAt(random.nextInt(alphabet.length()));
            }
            bad.clear();
            GamepadMapping mapping = parse(line).find(GUID);
            assertThat(bad).hasSize(mapping == null ? 1 : 0);
            if (mapping != null) {
                mapping.apply(controls);
                for (float value : controls.gamepad) {
                    assertThat(value).isBetween(-1f, 1f);
                }
            }
        }
    }
}
