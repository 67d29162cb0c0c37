package org.stockscope.workbench.internal;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/** Lets in only the workbench's own page. Other sites that the browser has open, and other users of the machine, lack the token. */
final class Gate implements HttpHandler {
    private static final String POLICY =
            "default-src 'none'; script-src 'self'; connect-src 'self'; style-src 'self' 'unsafe-inline'; img-src data:; frame-ancestors 'none'; base-uri 'none'; form-action 'none'";

    private final int port;
    private final String prefix;
    private final Function<Request, Answer> routes;

    Gate(int port, Function<Request, Answer> routes) {
        this.port = port;
        this.routes = routes;
        byte[] token = new byte[16];
        new SecureRandom().nextBytes(token);
        prefix = "/" + HexFormat.of().formatHex(token) + "/";
    }

    URI address() {
        return URI.create("http://127.0.0.1:" + port + prefix);
    }

    @Override
    public void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            String path = String.valueOf(exchange.getRequestURI().getRawPath());
            Answer answer = isOwn(exchange.getRequestHeaders()) && hasToken(path)
                    ? routes.apply(new Request(
                            exchange.getRequestMethod(),
                            path.substring(prefix.length()),
                            Objects.requireNonNullElse(exchange.getRequestURI().getRawQuery(), ""),
                            exchange.getRequestBody()))
                    : Answer.text(403, "Open the address that stockscope serve has printed.");
            Headers headers = exchange.getResponseHeaders();
            headers.set("Content-Type", answer.type() + "; charset=utf-8");
            headers.set("Content-Security-Policy", POLICY);
            headers.set("X-Content-Type-Options", "nosniff");
            headers.set("Referrer-Policy", "same-origin");
            headers.set("Cache-Control", "no-store");
            byte[] body = answer.body().bytes();
            exchange.sendResponseHeaders(answer.status(), body.length);
            exchange.getResponseBody().write(body);
        }
    }

    /** A foreign name for this address is how a site would get round the browser's own rules. */
    private boolean isOwn(Headers headers) {
        List<String> hosts = headers.getOrDefault("Host", List.of());
        return hosts.size() == 1
                && List.of("127.0.0.1:" + port, "localhost:" + port).contains(hosts.get(0))
                && headers.getOrDefault("Origin", List.of()).stream().allMatch(("http://" + hosts.get(0))::equals);
    }

    private boolean hasToken(String path) {
        return MessageDigest.isEqual(
                prefix.getBytes(StandardCharsets.UTF_8),
                path.substring(0, Math.min(path.length(), prefix.length())).getBytes(StandardCharsets.UTF_8));
    }
}
