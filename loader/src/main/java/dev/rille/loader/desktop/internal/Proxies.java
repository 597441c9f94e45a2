package dev.rille.loader.desktop.internal;

import java.io.IOException;
import java.net.Authenticator;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Opens connections through the proxy that the environment names. The JDK reads only its own properties. */
record Proxies(Map<String, String> environment) {
    HttpURLConnection open(URI uri) throws IOException {
        Optional<URI> named = proxyFor(uri);
        if (named.isEmpty()) {
            return (HttpURLConnection) uri.toURL().openConnection();
        }
        URI proxy = named.get();
        boolean socks = proxy.getScheme().toLowerCase(Locale.ROOT).startsWith("socks");
        int port = proxy.getPort() >= 0 ? proxy.getPort() : socks ? 1080 : 80;
        HttpURLConnection connection = (HttpURLConnection) uri.toURL()
                .openConnection(new Proxy(
                        socks ? Proxy.Type.SOCKS : Proxy.Type.HTTP,
                        InetSocketAddress.createUnresolved(proxy.getHost(), port)));
        if (proxy.getUserInfo() != null) {
            connection.setAuthenticator(new ProxyLogin(proxy.getUserInfo()));
        }
        return connection;
    }

    /** Empty leaves the choice to the JDK, whose properties come first. */
    Optional<URI> proxyFor(URI uri) throws Refusal {
        String scheme = uri.getScheme().toLowerCase(Locale.ROOT);
        Optional<String> value = variable(scheme + "_proxy").or(() -> variable("all_proxy"));
        if (value.isEmpty() || System.getProperty(scheme + ".proxyHost") != null || isExempt(uri)) {
            return Optional.empty();
        }
        // The value may hold a password, so no message repeats it.
        Refusal unusable =
                new Refusal(scheme + "_proxy or all_proxy is not like http://HOST:PORT or socks5://HOST:PORT");
        try {
            URI proxy = new URI(value.get().contains("://") ? value.get() : "http://" + value.get());
            if (proxy.getHost() != null
                    && proxy.getPort() <= 65535
                    && String.valueOf(proxy.getScheme()).matches("(?i)http|socks(5h?)?")) {
                return Optional.of(proxy);
            }
        } catch (URISyntaxException e) {
            throw unusable;
        }
        throw unusable;
    }

    private Optional<String> variable(String name) {
        return Stream.of(name, name.toUpperCase(Locale.ROOT))
                .map(spelling -> environment.getOrDefault(spelling, "").strip())
                .filter(value -> !value.isEmpty())
                .findFirst();
    }

    private boolean isExempt(URI uri) {
        // A name with an underscore has an authority and no host.
        String authority = uri.getAuthority().toLowerCase(Locale.ROOT).replaceFirst(".*@", "");
        String host = authority.replaceFirst(":\\d*$", "");
        return host.matches("localhost|127(\\.\\d+){3}|\\[::1]")
                || Stream.of(variable("no_proxy")
                                .orElse("")
                                .toLowerCase(Locale.ROOT)
                                .split("[,\\s]+", -1))
                        .map(entry -> entry.replaceFirst("^\\*?\\.", ""))
                        .anyMatch(entry -> entry.equals("*")
                                || (!entry.isEmpty()
                                        && Stream.of(host, authority)
                                                .anyMatch(name -> ("." + name).endsWith("." + entry))));
    }

    private static final class ProxyLogin extends Authenticator {
        private final String[] userAndPassword;

        ProxyLogin(String userInfo) {
            userAndPassword = (userInfo.contains(":") ? userInfo : userInfo + ":").split(":", 2);
        }

        @Override
        protected @Nullable PasswordAuthentication getPasswordAuthentication() {
            return getRequestorType() == RequestorType.PROXY
                    ? new PasswordAuthentication(userAndPassword[0], userAndPassword[1].toCharArray())
                    : null;
        }
    }
}
