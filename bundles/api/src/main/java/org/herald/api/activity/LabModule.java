package org.herald.api.activity;

import java.util.List;

/**
 * A lab's bundle.
 *
 * @param name its symbolic name
 * @param problems why it or a component of it is not running, each as the rest of a sentence that begins with its name,
 *     such as "waits for the package org.lab.driver"
 */
public record LabModule(String name, String version, List<String> problems) {
    public LabModule {
        problems = List.copyOf(problems);
    }
}
