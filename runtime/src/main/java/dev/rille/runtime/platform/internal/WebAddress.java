package dev.rille.runtime.platform.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rille.runtime.error.ArgumentException;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes an address safe to hand to another program as one argument. */
final class WebAddress {
    private static final int MAX_LENGTH = 8000;
    private static final Pattern SHAPE =
            Pattern.compile("(?is)http(s?)://([\\p{L}\\p{N}\\[][^/?#\\s\\\\\"]*(?:[/?#].*)?)");
    /** What RFC 3986 allows. A quote, a space or a backslash could end the argument on Windows. */
    private static final String PUNCTUATION = "-._~:/?#[]@!$&'()*+,;=%";

    private WebAddress() {}

    /** Returns the address in plain ASCII. It starts with its scheme, so no program can take it for an option. */
    static String check(String url) {
        if (url.length() > MAX_LENGTH) {
            throw new ArgumentException("url", "is longer than the limit of 8,000 characters");
        }
        if (url.chars().anyMatch(Character::isISOControl)) {
            throw new ArgumentException("url", "cannot hold a control character");
        }
        Matcher parts = SHAPE.matcher(url);
        if (!parts.matches()) {
            throw new ArgumentException("url", "must start with http:// or https:// and a host's name");
        }
        StringBuilder plain = new StringBuilder(parts.group(1).isEmpty() ? "http://" : "https://");
        for (byte unit : parts.group(2).getBytes(UTF_8)) {
            if (unit > 0 && (Character.isLetterOrDigit(unit) || PUNCTUATION.indexOf(unit) >= 0)) {
                plain.append((char) unit);
            } else {
                plain.append('%').append(HexFormat.of().withUpperCase().toHexDigits(unit));
            }
        }
        return plain.toString();
    }
}
