package org.stockscope.app.internal;

import jakarta.inject.Inject;
import jakarta.inject.Provider;
import java.util.List;
import org.stockscope.engine.internal.binding.Registry;
import org.stockscope.spi.Plugin;

/** The declarations of the plugins, for the commands that describe them and run nothing. */
final class PluginTypes {
    private final Provider<List<Plugin>> plugins;

    @Inject
    PluginTypes(Provider<List<Plugin>> plugins) {
        this.plugins = plugins;
    }

    Registry registry() {
        return new Registry(plugins.get());
    }
}
