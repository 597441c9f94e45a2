package dev.rille.runtime.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.stream.Collectors;

/** One font in the three forms of BMFont. A is on the page a.png and B on b.png. Each is 2 by 2 pixels, and AB is kerned. */
public final class BmFontSamples {
    public static final String TEXT = """
            info face="Two letters" size=3 padding=0,0,0,0
            common lineHeight=3 base=2 scaleW=2 scaleH=2 pages=2 packed=0
            page id=0 file="a.png"
            page id=1 file="b.png"
            chars count=2
            char id=65 x=0 y=0 width=2 height=2 xoffset=0 yoffset=0 xadvance=3 page=0 chnl=15
            char id=66 x=0 y=0 width=2 height=2 xoffset=1 yoffset=1 xadvance=4 page=1 chnl=15
            kernings count=1
            kerning first=65 second=66 amount=-2
            """;

    private BmFontSamples() {}

    /** The form is text, xml or binary. */
    public static byte[] of(String form) {
        return form.equals("binary") ? binary() : (form.equals("xml") ? xml() : TEXT).getBytes(UTF_8);
    }

    private static String xml() {
        return TEXT.lines()
                .map(line -> "  <" + line.replaceAll("=([^\" ]+)", "=\"$1\"") + "/>\n")
                .collect(Collectors.joining("", "<?xml version=\"1.0\"?>\n<font>\n", "</font>\n"));
    }

    private static byte[] binary() {
        ByteBuffer file = ByteBuffer.allocate(200).order(ByteOrder.LITTLE_ENDIAN);
        file.put("BMF\3\1".getBytes(UTF_8)).putInt(15).put(new byte[15]);
        shorts(file.put((byte) 2).putInt(15), 3, 2, 2, 2, 2).put(new byte[5]);
        file.put((byte) 3).putInt(12).put("a.png\0b.png\0".getBytes(UTF_8));
        shorts(file.put((byte) 4).putInt(40).putInt('A'), 0, 0, 2, 2, 0, 0, 3).put(new byte[] {0, 15});
        shorts(file.putInt('B'), 0, 0, 2, 2, 1, 1, 4).put(new byte[] {1, 15});
        shorts(file.put((byte) 5).putInt(10).putInt('A').putInt('B'), -2);
        return Arrays.copyOf(file.array(), file.position());
    }

    private static ByteBuffer shorts(ByteBuffer file, int... values) {
        Arrays.stream(values).forEach(value -> file.putShort((short) value));
        return file;
    }
}
