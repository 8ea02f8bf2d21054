package org.herald.http;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every route, with the keys that its query may have. A test holds openapi.json against this table. */
enum Route {
    DESIGN("POST", "/v1/designs", "top certify wait"),
    SWEEP("POST", "/v1/sweeps", "top certify wait"),
    FRONT("POST", "/v1/fronts", "wait"),
    TOLERANCE("POST", "/v1/tolerances", "wait"),
    SIMULATION(
            "POST",
            "/v1/simulations",
            "hardware signalTransmission heraldTransmission cellTransmission phaseNoise squeezingNoise samples seed wait"),
    OUTCOMES("POST", "/v1/outcomes", "hardware maxPhotons upToRotation wait"),
    APPLY("POST", "/v1/applies", "hardware instrument write tolerance settle margin wait"),
    RESTORE("POST", "/v1/restores", "instrument write tolerance settle wait"),
    EXPORT("POST", "/v1/exports", "format hardware margin"),
    JOBS("GET", "/v1/jobs", "results"),
    JOB("GET", "/v1/jobs/{id}", "wait"),
    STOP("DELETE", "/v1/jobs/{id}", "wait"),
    JOB_EXPORT("GET", "/v1/jobs/{id}/export", "format hardware margin"),
    JOB_REPORT("GET", "/v1/jobs/{id}/report", "hardware margin"),
    STATUS("GET", "/v1/status", ""),
    OPENAPI("GET", "/v1/openapi.json", "");

    final String method;
    final String path;
    final List<String> keys;
    private final Pattern pattern;

    Route(String method, String path, String keys) {
        this.method = method;
        this.path = path;
        this.keys = keys.isEmpty() ? List.of() : List.of(keys.split(" "));
        pattern = Pattern.compile(path.replace(".", "\\.").replace("{id}", "([^/]+)") + "/?");
    }

    static List<Route> at(String path) {
        return Stream.of(values())
                .filter(route -> route.pattern.matcher(path).matches())
                .toList();
    }

    static Route of(String method, String path) {
        List<Route> routes = at(path);
        if (routes.isEmpty()) {
            throw new Refusal(Refusal.NOT_FOUND, "there is no such route; " + OPENAPI.path + " lists them");
        }
        return routes.stream()
                .filter(route -> route.method.equals(method))
                .findAny()
                .orElseThrow(() -> new Refusal(Refusal.WRONG_METHOD, "this route takes " + methodsAt(path)));
    }

    static String methodsAt(String path) {
        return at(path).stream().map(route -> route.method).collect(Collectors.joining(", "));
    }

    String jobIn(String requested) {
        return pattern.matcher(requested).replaceFirst("$1");
    }
}
