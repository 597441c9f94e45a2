package dev.rille.loader.internal;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** A file on an asset host, or with a URL of its own. */
public record Address(String host, String path) {
    private static final String PLAIN = "-._~/!$&'()*,=:@";

    /** A URL whose scheme and authority end at an index. */
    public static Address ofUrl(String url, int pathStart) {
        return new Address(
                url.substring(0, pathStart), escape(url.substring(pathStart).replaceFirst("(?s)#.*", ""), "%?+;"));
    }

    public static Address onHost(String host, String normalPath) {
        return new Address(host, "/" + escape(normalPath, ""));
    }

    /** A host's own query, such as a token, goes with each file. */
    public URI uri() throws IOException {
        int query = host.contains("?") ? host.indexOf('?') : host.length();
        return web(host.substring(0, query) + path + host.substring(query));
    }

    public static URI web(String url) throws IOException {
        try {
            URI uri = new URI(escape(url, "%?+;#[]"));
            if (!String.valueOf(uri.getScheme()).matches("(?i)https?")
                    || uri.getAuthority() == null
                    || uri.getPort() > 65535) {
                throw new IOException("not an http or https URL");
            }
            return uri;
        } catch (URISyntaxException e) {
            throw new IOException("not a valid URL", e);
        }
    }

    private static String escape(String text, String alsoPlain) {
        StringBuilder escaped = new StringBuilder();
        for (byte b : text.getBytes(StandardCharsets.UTF_8)) {
            if (b > 0 && (Character.isLetterOrDigit(b) || PLAIN.indexOf(b) >= 0 || alsoPlain.indexOf(b) >= 0)) {
                escaped.append((char) b);
            } else {
                escaped.append('%').append(HexFormat.of().withUpperCase().toHexDigits(b));
            }
        }
        return escaped.toString();
    }
}
