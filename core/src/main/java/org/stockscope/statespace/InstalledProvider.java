package org.stockscope.statespace;

import java.util.ServiceLoader;

/** Looks for the provider once, when it is first needed. */
final class InstalledProvider {
    static final StateSpaceModel.Provider INSTANCE = ServiceLoader.load(
                    StateSpaceModel.Provider.class, InstalledProvider.class.getClassLoader())
            .findFirst()
            .orElseThrow(() -> new IllegalStateException("the jar stockscope-observers is not on the class path"));

    private InstalledProvider() {}
}
